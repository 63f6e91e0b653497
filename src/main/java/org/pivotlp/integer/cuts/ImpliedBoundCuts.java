package org.pivotlp.integer.cuts;

import java.util.List;
import java.util.function.Consumer;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.Row;

/**
 * A bound that probing found for one value of a binary column, drawn as a line to the column's own.
 */
final class ImpliedBoundCuts implements Separator {
  private final CutPoint point;
  private final List<Implication> implications;

  ImpliedBoundCuts(CutPoint point, List<Implication> implications) {
    this.point = point;
    this.implications = implications;
  }

  @Override
  public void separate(Consumer<Row> cuts) {
    CutCleaner cleaner = new CutCleaner(point.problem, point.domain);
    for (Implication implication : implications) {
      if (point.domain.isBinary(implication.binary())
          && IntegerProgram.isFractional(point.value[implication.binary()])) {
        VariableBounds.Bound bound = VariableBounds.of(implication, point.domain);
        if (Double.isFinite(bound.slope())
            && bound.distance(point.value) < -CutCleaner.LEAST_EFFICACY) {
          int sign = bound.isUpper() ? 1 : -1;
          TermSum terms = cleaner.start();
          terms.add(bound.column(), sign);
          terms.add(bound.integer(), -sign * bound.slope());
          Row cut =
              cleaner.finish(sign * bound.constant(), Math.abs(bound.constant()), point.value);
          if (cut != null) {
            cuts.accept(cut);
          }
        }
      }
    }
    point.work += 4L * implications.size();
  }
}
