package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * Two parallel columns act on the rows only through {@code x + ratio * y}. If their costs are in
 * the same ratio they merge into that sum. If not, trading one for the other pays, and where one of
 * them can go on without limit, the other ends at its bound.
 */
final class ParallelColumns extends ParallelLines {
  ParallelColumns() {
    super(false);
  }

  @Override
  void reduce(WorkingProgram program, int kept, int column, double ratio) {
    double gain = WorkingProgram.difference(program.cost[column], ratio * program.cost[kept]);
    if (program.integer[kept] || program.integer[column]) {
      if (program.integer[kept] != program.integer[column] || Math.abs(ratio) != 1) {
        return;
      }
      if (ratio == 1 && excludeEachOther(program, kept, column)) {
        FixedColumn.fix(program, gain >= 0 ? column : kept, BasisStatus.AT_LOWER);
        return;
      }
    }
    if (gain == 0) {
      merge(program, kept, column, ratio);
      return;
    }
    boolean columnFalls = gain > 0;
    boolean keptFalls = columnFalls != (ratio > 0);
    boolean columnStops = Double.isFinite(bound(program, column, columnFalls));
    boolean keptStops = Double.isFinite(bound(program, kept, keptFalls));
    if (columnStops && !keptStops) {
      FixedColumn.fix(program, column, Postsolve.side(columnFalls));
    } else if (keptStops && !columnStops) {
      FixedColumn.fix(program, kept, Postsolve.side(keptFalls));
    }
  }

  /**
   * Returns whether two equal binary columns cannot both be 1, so that the cheaper serves for both.
   */
  private static boolean excludeEachOther(WorkingProgram program, int kept, int column) {
    if (program.columnLower[kept] != 0
        || program.columnLower[column] != 0
        || program.columnUpper[kept] != 1
        || program.columnUpper[column] != 1) {
      return false;
    }
    for (int k = 0; k < program.columnLength(kept); k++) {
      int entry = program.matrix.inColumn(kept, k);
      int row = program.matrix.row[entry];
      double twice = 2 * program.matrix.value[entry];
      if (program.activities.know(row)
          && (twice > 0
              ? WorkingProgram.exceeds(program.activities.least(row) + twice, program.rowUpper[row])
              : WorkingProgram.exceeds(
                  program.rowLower[row], program.activities.greatest(row) + twice))) {
        return true;
      }
    }
    return false;
  }

  private static double bound(WorkingProgram program, int column, boolean lower) {
    return lower ? program.columnLower[column] : program.columnUpper[column];
  }

  private static void merge(WorkingProgram program, int kept, int column, double ratio) {
    Range first = new Range(program.columnLower[kept], program.columnUpper[kept]);
    Range second = new Range(program.columnLower[column], program.columnUpper[column]);
    double lower = first.lower + ratio * second.end(ratio > 0);
    double upper = first.upper + ratio * second.end(ratio < 0);
    // A free sum may end nonbasic at zero, and then both columns must find a rest that adds up to
    // it.
    if (new Range(lower, upper).rest() == BasisStatus.FREE
        && first.at(first.rest()) + ratio * second.at(second.rest()) != 0) {
      return;
    }
    program.undos.add(new Split(kept, first, column, second, ratio));
    program.sums.set(kept);
    program.removeColumn(column, 0);
    program.setColumnBounds(kept, lower, upper);
  }

  private record Range(double lower, double upper) {
    double end(boolean atLower) {
      return atLower ? lower : upper;
    }

    /** Returns a place at which a nonbasic column with this range can stand. */
    BasisStatus rest() {
      return Double.isInfinite(lower) && Double.isInfinite(upper)
          ? BasisStatus.FREE
          : Postsolve.side(Double.isFinite(lower));
    }

    double at(BasisStatus status) {
      return status == BasisStatus.FREE ? 0 : end(status == BasisStatus.AT_LOWER);
    }
  }

  private record Split(int kept, Range first, int column, Range second, double ratio)
      implements Undo {
    @Override
    public void undo(Postsolve solution) {
      BasisStatus status = solution.columnStatus(kept);
      double sum = solution.values[kept];
      if (status == BasisStatus.AT_LOWER || status == BasisStatus.AT_UPPER) {
        BasisStatus side = Postsolve.side((status == BasisStatus.AT_LOWER) == (ratio > 0));
        solution.values[kept] = first.at(status);
        solution.values[column] = second.at(side);
        solution.setColumn(column, side, ratio * solution.reducedCosts[kept]);
        return;
      }
      if (status == BasisStatus.FREE) {
        solution.values[kept] = first.at(first.rest());
        solution.values[column] = second.at(second.rest());
        solution.setColumn(kept, first.rest(), 0);
        solution.setColumn(column, second.rest(), 0);
        return;
      }
      // One of the two rests at a bound, and the other takes what is left of the sum.
      double rest = sum - ratio * second.at(second.rest());
      if (rest >= first.lower && rest <= first.upper) {
        solution.values[kept] = rest;
        solution.values[column] = second.at(second.rest());
        solution.setColumn(column, second.rest(), 0);
      } else {
        boolean atLower = rest < first.lower;
        solution.values[kept] = first.end(atLower);
        solution.values[column] = (sum - first.end(atLower)) / ratio;
        solution.setColumn(kept, Postsolve.side(atLower), 0);
        solution.setColumn(column, status, 0);
      }
    }
  }
}
