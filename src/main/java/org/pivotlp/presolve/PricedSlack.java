package org.pivotlp.presolve;

/**
 * A column with one entry, in an inequality, whose cost pushes it until that row stops it. If the
 * row always does so before the column's own bound can, that bound is dropped and the row binds in
 * every optimum. The switch y of a relaxed fixed charge, {@code x <= M y}, is the common case.
 */
final class PricedSlack implements Rule {
  @Override
  public void apply(WorkingProgram program, int column) {
    double cost = program.cost[column];
    if (program.columnLength(column) != 1 || cost == 0 || program.integer[column]) {
      return;
    }
    int entry = program.matrix.inColumn(column, 0);
    int row = program.matrix.row[entry];
    if (program.isEquation(row) || !program.activities.know(row)) {
      return;
    }
    double value = program.matrix.value[entry];
    boolean atLower = (cost > 0) == (value > 0);
    double stop =
        (atLower
                ? WorkingProgram.difference(
                    program.rowLower[row], program.activities.greatestWithout(entry))
                : WorkingProgram.difference(
                    program.rowUpper[row], program.activities.leastWithout(entry)))
            / value;
    double lower = program.columnLower[column];
    double upper = program.columnUpper[column];
    if (Double.isFinite(stop) && (cost > 0 ? stop >= lower : stop <= upper)) {
      program.setColumnBounds(
          column,
          cost > 0 ? Double.NEGATIVE_INFINITY : lower,
          cost > 0 ? upper : Double.POSITIVE_INFINITY);
      TightRow.apply(program, row, atLower);
    }
  }
}
