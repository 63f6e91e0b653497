package org.pivotlp.integer.cuts;

import java.util.function.Consumer;
import org.pivotlp.integer.problem.IndexSet;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.SparseMatrix;

/**
 * Mixed-integer rounding cuts from sums of a few rows (Marchand and Wolsey 2001). Starting from
 * each tight row, the continuous column furthest from its bounds is cancelled by another tight row,
 * until the sum gives a cut. With variable bounds this finds flow covers and lot-sizing cuts too.
 */
final class MirCuts implements Separator {
  /** Longer sums seldom give a cut, and a dense one if they do. */
  private static final int MOST_ROWS = 6;

  /** A multiplier further than this from 1 would mix rows of unlike sizes. */
  private static final double WIDEST_MULTIPLIER = 1e5;

  private static final int NONE = -1;

  private final CutPoint point;
  private final int modelRows;
  private final long workAllowed;
  private final MixedIntegerRounding rounding;
  private final TermSum sum;
  private final IndexSet used;

  /** By row: whether it is one of the program's own, and tight. */
  private final boolean[] usable;

  private final int[] timesUsed;

  MirCuts(CutPoint point, int modelRows, long workAllowed) {
    this.point = point;
    this.modelRows = modelRows;
    this.workAllowed = workAllowed;
    rounding = new MixedIntegerRounding(point);
    sum = new TermSum(point.value.length);
    used = new IndexSet(point.problem.rowCount);
    usable = new boolean[point.problem.rowCount];
    timesUsed = new int[usable.length];
    for (int row = 0; row < modelRows; row++) {
      int variable = point.columnCount + row;
      usable[row] =
          point.distance(variable) <= CutPoint.ON_BOUND * (1 + Math.abs(point.value[variable]));
    }
  }

  @Override
  public void separate(Consumer<Row> cuts) {
    long end = point.work + workAllowed;
    for (int row = 0; row < modelRows && point.work < end; row++) {
      if (usable[row]) {
        startFrom(row, cuts);
      }
    }
  }

  private void startFrom(int row, Consumer<Row> cuts) {
    sum.clear();
    used.clear();
    used.add(row);
    point.addRow(row, 1, sum);
    do {
      boolean found = false;
      for (int sign = 1; sign >= -1; sign -= 2) {
        Row cut = rounding.round(sum, sign);
        if (cut != null) {
          cuts.accept(cut);
          found = true;
        }
      }
      if (found) {
        return;
      }
    } while (used.size() < MOST_ROWS && cancelAColumn());
  }

  private boolean cancelAColumn() {
    SparseMatrix matrix = point.problem.program.matrix;
    double furthest = CutPoint.ON_BOUND;
    int chosenColumn = NONE;
    int chosenEntry = NONE;
    for (int k = 0; k < sum.entries.count; k++) {
      int column = sum.entries.indices[k];
      if (column < point.columnCount
          && !point.integer[column]
          && point.distance(column) > furthest) {
        int entry = bestRowFor(column);
        if (entry != NONE) {
          furthest = point.distance(column);
          chosenColumn = column;
          chosenEntry = entry;
        }
      }
    }
    if (chosenEntry == NONE) {
      return false;
    }
    int row = matrix.index[chosenEntry];
    used.add(row);
    timesUsed[row]++;
    point.addRow(row, -sum.entries.values[chosenColumn] / matrix.value[chosenEntry], sum);
    return true;
  }

  /** Returns the entry of the shortest row, each use of which counts against it. */
  private int bestRowFor(int column) {
    SparseMatrix matrix = point.problem.program.matrix;
    int[] rowStart = point.problem.rows.start;
    int best = NONE;
    long least = Long.MAX_VALUE;
    for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      int row = matrix.index[entry];
      double multiplier = Math.abs(sum.entries.values[column] / matrix.value[entry]);
      long price = rowStart[row + 1] - rowStart[row] + (long) timesUsed[row];
      if (usable[row]
          && price < least
          && !used.contains(row)
          && multiplier < WIDEST_MULTIPLIER
          && multiplier * WIDEST_MULTIPLIER > 1) {
        least = price;
        best = entry;
      }
    }
    point.work += 3L * (matrix.start[column + 1] - matrix.start[column]);
    return best;
  }
}
