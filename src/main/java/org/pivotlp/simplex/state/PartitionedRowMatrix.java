package org.pivotlp.simplex.state;

import org.pivotlp.linalg.SparseMatrix;

/**
 * The matrix by rows, each row split so that the columns that can enter the basis come first. A row
 * of the tableau then costs nothing for basic and fixed columns.
 */
final class PartitionedRowMatrix {
  private final SparseMatrix matrix;
  final int[] start;
  final int[] end;
  final int[] column;
  final double[] value;

  /** For each entry of the matrix its place here, and the inverse of that. */
  private final int[] placeOf;

  private final int[] entryAt;
  private final boolean[] included;

  PartitionedRowMatrix(SparseMatrix matrix, Variables variables) {
    this.matrix = matrix;
    int count = matrix.nonzeroCount();
    start = new int[matrix.rowCount + 1];
    column = new int[count];
    value = new double[count];
    placeOf = new int[count];
    entryAt = new int[count];
    included = new boolean[matrix.columnCount];
    for (int entry = 0; entry < count; entry++) {
      start[matrix.index[entry] + 1]++;
    }
    for (int row = 0; row < matrix.rowCount; row++) {
      start[row + 1] += start[row];
    }
    end = start.clone();
    int[] back = start.clone();
    for (int each = 0; each < matrix.columnCount; each++) {
      included[each] = variables.canEnter(each);
      for (int entry = matrix.start[each], stop = matrix.start[each + 1]; entry < stop; entry++) {
        int row = matrix.index[entry];
        write(included[each] ? end[row]++ : --back[row + 1], entry, each, matrix.value[entry]);
      }
    }
  }

  /** Moves a variable to the part where it now belongs. */
  void follow(int variable, boolean canEnter) {
    if (variable >= matrix.columnCount || included[variable] == canEnter) {
      return;
    }
    included[variable] = canEnter;
    for (int entry = matrix.start[variable], stop = matrix.start[variable + 1];
        entry < stop;
        entry++) {
      int row = matrix.index[entry];
      int border = canEnter ? end[row]++ : --end[row];
      write(placeOf[entry], entryAt[border], column[border], value[border]);
      write(border, entry, variable, matrix.value[entry]);
    }
  }

  private void write(int place, int entry, int entryColumn, double entryValue) {
    column[place] = entryColumn;
    value[place] = entryValue;
    entryAt[place] = entry;
    placeOf[entry] = place;
  }
}
