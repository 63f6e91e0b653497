package org.pivotlp.integer.cuts;

import java.util.function.Consumer;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.integer.search.Relaxation;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.linalg.SparseVector;

/**
 * Gomory's mixed-integer cuts (1960): the rounding of a row of the tableau whose basic column is
 * fractional. Short rows with values near a half come first.
 */
final class GomoryCuts implements Separator {
  /** A value nearer to whole gives no cut that would be kept. */
  private static final double LEAST_FRACTION = 0.005;

  /** A multiplier below this share of the largest is left out, which keeps the sum sparse. */
  private static final double NEGLIGIBLE = 1e-10;

  /** More rows than these only give cuts that are parallel to earlier ones. */
  private static final int MOST_ROWS = 300;

  private final CutPoint point;
  private final Relaxation relaxation;
  private final long workAllowed;

  GomoryCuts(CutPoint point, Relaxation relaxation, long workAllowed) {
    this.point = point;
    this.relaxation = relaxation;
    this.workAllowed = workAllowed;
  }

  @Override
  public void separate(Consumer<Row> cuts) {
    MinHeap positions = fractionalPositions();
    MixedIntegerRounding rounding = new MixedIntegerRounding(point);
    SparseVector multipliers = new SparseVector(point.problem.rowCount);
    TermSum sum = new TermSum(point.value.length);
    long end = point.work + workAllowed;
    for (int tried = 0; tried < MOST_ROWS && !positions.isEmpty() && point.work < end; tried++) {
      relaxation.tableauMultipliers(positions.removeLeast(), multipliers);
      double least = NEGLIGIBLE * Math.sqrt(multipliers.squaredNorm());
      sum.clear();
      for (int k = 0; k < multipliers.count; k++) {
        int row = multipliers.indices[k];
        if (Math.abs(multipliers.values[row]) > least) {
          point.addRow(row, multipliers.values[row], sum);
        }
      }
      Row cut = rounding.round(sum, 1);
      if (cut != null) {
        cuts.accept(cut);
      }
    }
  }

  private MinHeap fractionalPositions() {
    MinHeap positions = new MinHeap(point.problem.rowCount);
    for (int position = 0; position < point.problem.rowCount; position++) {
      int variable = relaxation.variableAt(position);
      double fraction = Math.abs(point.value[variable] - Math.rint(point.value[variable]));
      if (point.integer[variable] && fraction >= LEAST_FRACTION) {
        positions.add(position, relaxation.edgeWeight(position) / (fraction * (1 - fraction)));
      }
    }
    positions.order();
    return positions;
  }
}
