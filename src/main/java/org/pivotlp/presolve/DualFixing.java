package org.pivotlp.presolve;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.model.BasisStatus;

/**
 * A column that neither its cost nor any row keeps from moving one way goes all the way ("dual
 * fixing"); an empty column is one. If it costs nothing and has no bound that way, it can satisfy
 * all its rows by itself, and takes them with it.
 */
final class DualFixing implements Rule {
  @Override
  public void apply(WorkingProgram program, int column) {
    WorkingMatrix matrix = program.matrix;
    double cost = program.cost[column];
    boolean down = cost >= 0;
    boolean up = cost <= 0;
    for (int k = matrix.openColumn(column), end = matrix.columns.end[column]; k < end; k++) {
      int entry = matrix.columns.entries[k];
      boolean noLower = program.rowLower[matrix.row[entry]] == Double.NEGATIVE_INFINITY;
      boolean noUpper = program.rowUpper[matrix.row[entry]] == Double.POSITIVE_INFINITY;
      down &= matrix.value[entry] > 0 ? noLower : noUpper;
      up &= matrix.value[entry] > 0 ? noUpper : noLower;
      if (!down && !up) {
        return;
      }
    }
    if (down && Double.isFinite(program.columnLower[column])) {
      FixedColumn.fix(program, column, BasisStatus.AT_LOWER);
    } else if (up && Double.isFinite(program.columnUpper[column])) {
      FixedColumn.fix(program, column, BasisStatus.AT_UPPER);
    } else if (cost != 0) {
      program.hasNoOptimum = true;
    } else if (down && up) {
      FixedColumn.fix(program, column, BasisStatus.FREE);
    } else if (!program.integer[column]) {
      removeWithRows(program, column, up);
    }
  }

  private static void removeWithRows(WorkingProgram program, int column, boolean up) {
    SavedLine entries = program.matrix.copyColumn(column);
    program.removeColumn(column, 0);
    List<Demand> demands = new ArrayList<>();
    for (int k = 0; k < entries.length(); k++) {
      int row = entries.index[k];
      boolean atLower = (entries.value[k] > 0) == up;
      double bound = atLower ? program.rowLower[row] : program.rowUpper[row];
      demands.add(new Demand(row, entries.value[k], bound, program.matrix.copyRow(row)));
      program.removeRow(row);
    }
    double start = up ? program.columnLower[column] : program.columnUpper[column];
    program.undos.add(new Restore(column, up, start, demands));
  }

  private record Demand(int row, double coefficient, double bound, SavedLine rest) {}

  /** The column moves from its one bound just as far as the most demanding row needs. */
  private record Restore(int column, boolean up, double start, List<Demand> demands)
      implements Undo {
    @Override
    public void undo(Postsolve solution) {
      double value = start;
      Demand decider = null;
      for (Demand demand : demands) {
        solution.setRow(demand.row, BasisStatus.BASIC, 0);
        double needed = (demand.bound - demand.rest.dot(solution.values)) / demand.coefficient;
        if (up ? needed > value : needed < value) {
          value = needed;
          decider = demand;
        }
      }
      solution.values[column] = value;
      solution.setColumn(column, decider == null ? Postsolve.side(up) : BasisStatus.BASIC, 0);
      if (decider != null) {
        solution.setRow(decider.row, Postsolve.side((decider.coefficient > 0) == up), 0);
      }
    }
  }
}
