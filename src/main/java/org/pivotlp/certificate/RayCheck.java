package org.pivotlp.certificate;

import static org.pivotlp.certificate.Findings.exceeds;

import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/**
 * Checks the direction in a proof of unboundedness: it improves the objective, and moves no column
 * and no row towards a bound.
 */
final class RayCheck {
  private RayCheck() {}

  static void run(Model model, Answer answer, DoubleDoubleVector ray, Findings findings) {
    CompensatedSum change = new CompensatedSum();
    for (int column = 0; column < model.columnCount(); column++) {
      double rate = ray.value[column];
      if (rate != 0
          && Double.isFinite(rate > 0 ? model.columnUpper(column) : model.columnLower(column))) {
        findings.refute("the ray runs into a bound of column " + model.columnName(column));
      }
      change.addProduct(
          model.cost(column), DecimalTail.of(model.cost(column)), rate, ray.tail[column]);
    }

    RowSums rows = new RowSums(model, answer, ray, true);
    VanishingSums vanishing = new VanishingSums(model, answer.basis, findings.deadline);
    double margin = change.error();
    for (int row = 0; row < model.rowCount(); row++) {
      CompensatedSum rate = rows.sums[row];
      boolean bounded =
          Double.isFinite(model.rowLower(row)) || Double.isFinite(model.rowUpper(row));
      vanishing.record(model.columnCount() + row, rate, bounded);
      double rise = Double.isFinite(model.rowUpper(row)) ? rate.value() + rate.error() : 0;
      double fall = Double.isFinite(model.rowLower(row)) ? rate.error() - rate.value() : 0;
      double miss = Math.max(0, Math.max(rise, fall));
      margin += miss * Tolerances.HORIZON;
      if (miss != 0 && exceeds(miss, Tolerances.CANCELLATION * rate.terms())) {
        String reason = "the ray runs into a bound of row " + model.rowName(row);
        double explained = Tolerances.OTHERS_CANCELLATION * rate.terms() + rows.rounding[row];
        if (exceeds(miss - rate.error(), explained)) {
          findings.refute(reason);
        }
        findings.doubt(reason);
      }
    }

    double improvement = model.sense() == Sense.MINIMIZE ? -change.value() : change.value();
    if (!(improvement > 0)
        && !(improvement < 0 && -improvement < Tolerances.OTHERS_CANCELLATION * change.terms())) {
      findings.refute("the ray does not improve the objective");
    } else if (!(improvement > margin)) {
      findings.doubt("the improvement is within the rounding of the ray");
    } else {
      vanishing.confirm(ray, false, findings);
    }
  }
}
