package org.pivotlp.presolve;

/**
 * A column whose bounds follow from its rows and the other columns' bounds is as good as free, and
 * is substituted out of the program through one of its equations, if that adds few entries
 * ("aggregation"; Achterberg, Bixby, Gu, Rothberg and Weninger 2020). If it has a single entry, in
 * an inequality, the sign of its cost says which side of that row binds.
 */
final class ImpliedFreeColumn implements Rule {
  /** The least pivot relative to its row or its column, as in a sparse LU factorisation. */
  private static final double PIVOT_THRESHOLD = 0.01;

  /** Longer columns hardly ever pass the limit on fill, and are slow to look at. */
  private static final int LONGEST_COLUMN = 20;

  private final int fillLimit;

  /** Creates the rule; a substitution may make the matrix larger by this many entries. */
  ImpliedFreeColumn(int fillLimit) {
    this.fillLimit = fillLimit;
  }

  @Override
  public void apply(WorkingProgram program, int column) {
    int length = program.columnLength(column);
    if (length == 0 || length > LONGEST_COLUMN) {
      return;
    }
    int entry =
        length == 1 ? program.matrix.inColumn(column, 0) : shortestEquation(program, column);
    if (entry == WorkingMatrix.NONE
        || !isImpliedFree(program, column)
        || !isSound(program, entry)
        || !program.mayEliminate(entry)) {
      return;
    }
    int row = program.matrix.row[entry];
    if (!program.isEquation(row)) {
      double dual = program.cost[column] / program.matrix.value[entry];
      TightRow.apply(program, row, dual == 0 ? Double.isFinite(program.rowLower[row]) : dual > 0);
    }
    if (!program.hasNoOptimum) {
      Substitution.apply(program, entry);
    }
  }

  private static int shortestEquation(WorkingProgram program, int column) {
    WorkingMatrix matrix = program.matrix;
    int best = WorkingMatrix.NONE;
    int shortest = Integer.MAX_VALUE;
    for (int k = matrix.openColumn(column), end = matrix.columns.end[column]; k < end; k++) {
      int entry = matrix.columns.entries[k];
      int row = matrix.row[entry];
      if (program.isEquation(row) && program.rowLength(row) < shortest) {
        shortest = program.rowLength(row);
        best = entry;
      }
    }
    return best;
  }

  private static boolean isImpliedFree(WorkingProgram program, int column) {
    WorkingMatrix matrix = program.matrix;
    double lower = program.columnLower[column];
    double upper = program.columnUpper[column];
    boolean lowerHolds = Double.isInfinite(lower);
    boolean upperHolds = Double.isInfinite(upper);
    for (int k = matrix.openColumn(column), end = matrix.columns.end[column];
        k < end && !(lowerHolds && upperHolds);
        k++) {
      int entry = matrix.columns.entries[k];
      int row = matrix.row[entry];
      if (program.activities.know(row)) {
        double value = matrix.value[entry];
        double least =
            WorkingProgram.difference(
                program.rowLower[row], program.activities.greatestWithout(entry));
        double most =
            WorkingProgram.difference(
                program.rowUpper[row], program.activities.leastWithout(entry));
        lowerHolds |= WorkingProgram.difference((value > 0 ? least : most) / value, lower) >= 0;
        upperHolds |= WorkingProgram.difference(upper, (value > 0 ? most : least) / value) >= 0;
      }
    }
    return lowerHolds && upperHolds;
  }

  /** Returns whether the pivot is large enough and the fill small enough. */
  private boolean isSound(WorkingProgram program, int pivot) {
    WorkingMatrix matrix = program.matrix;
    int row = matrix.row[pivot];
    int column = matrix.column[pivot];
    if (!program.activities.know(row)
        || (Double.isInfinite(program.rowLower[row]) && Double.isInfinite(program.rowUpper[row]))) {
      return false;
    }
    double largest = 0;
    for (int k = matrix.openColumn(column), end = matrix.columns.end[column]; k < end; k++) {
      largest = Math.max(largest, Math.abs(matrix.value[matrix.columns.entries[k]]));
    }
    largest = Math.min(largest, program.activities.largest[row]);
    return Math.abs(matrix.value[pivot]) >= PIVOT_THRESHOLD * largest
        && fitsFillLimit(program, row, column);
  }

  private boolean fitsFillLimit(WorkingProgram program, int row, int column) {
    WorkingMatrix matrix = program.matrix;
    int rowLength = program.rowLength(row);
    int columnLength = program.columnLength(column);
    int allowed = fillLimit + rowLength + columnLength - 1;
    if ((rowLength - 1L) * (columnLength - 1) <= allowed) {
      return true;
    }
    // A shorter row gains at least the difference, which spares a walk along a long equation.
    long certainFill = 0;
    for (int i = 0; i < columnLength; i++) {
      int other = matrix.row[matrix.inColumn(column, i)];
      certainFill += Math.max(0, rowLength - program.rowLength(other));
    }
    if (certainFill > allowed) {
      return false;
    }
    for (int i = 0; i < columnLength; i++) {
      int other = matrix.row[matrix.inColumn(column, i)];
      for (int k = 0; k < rowLength && other != row; k++) {
        if (matrix.find(other, matrix.column[matrix.inRow(row, k)]) == WorkingMatrix.NONE
            && --allowed < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
