package org.pivotlp.certificate;

import static org.pivotlp.certificate.Findings.exceeds;

import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;

/**
 * Checks a proof of infeasibility (Farkas 1902). The rows' bounds, weighted by the multipliers y,
 * say how small {@code y'Ax} can be; the columns' bounds say how large. The proof holds if the
 * first exceeds the second. Scaling y changes nothing here, and cancelling parts of it only add to
 * the errors that the contradiction must exceed.
 */
final class FarkasCheck {
  private final Model model;
  private final Answer answer;
  private final DoubleDoubleVector multipliers;
  private final Findings findings;
  private final VanishingSums vanishing;
  private final CompensatedSum contradiction = new CompensatedSum();

  /** What the contradiction must exceed to be a proof. */
  private double margin;

  /** How much of it the rounding of the multipliers can have taken away. */
  private double lostToRounding;

  FarkasCheck(Model model, Answer answer, DoubleDoubleVector multipliers, Findings findings) {
    this.model = model;
    this.answer = answer;
    this.multipliers = multipliers;
    this.findings = findings;
    vanishing = new VanishingSums(model, answer.basis, findings.deadline);
  }

  void run() {
    for (int row = 0; row < model.rowCount(); row++) {
      double multiplier = multipliers.value[row];
      if (multiplier != 0) {
        double bound = multiplier > 0 ? model.rowLower(row) : model.rowUpper(row);
        if (Double.isInfinite(bound)) {
          findings.refute(
              "the proof uses a bound that row " + model.rowName(row) + " does not have");
          return;
        }
        contradiction.addProduct(bound, DecimalTail.of(bound), multiplier, multipliers.tail[row]);
        lostToRounding += Math.abs(bound) * rounding(multiplier);
      }
    }
    CompensatedSum sum = new CompensatedSum();
    for (int column = 0; column < model.columnCount(); column++) {
      weighColumn(column, sum);
    }
    double value = contradiction.value();
    if (!(value > 0) && !(value < 0 && -value < lostToRounding)) {
      findings.refute("the proof ends in no contradiction");
    } else if (!(value > margin + contradiction.error())) {
      findings.doubt("the contradiction is within the rounding of the proof");
    } else {
      vanishing.confirm(multipliers, true, findings);
    }
  }

  private void weighColumn(int column, CompensatedSum sum) {
    double rounding = 0;
    sum.clear();
    for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
      int row = model.entryRow(entry);
      if (multipliers.value[row] != 0) {
        double coefficient = model.entryValue(entry);
        sum.addProduct(
            coefficient,
            DecimalTail.of(coefficient),
            multipliers.value[row],
            multipliers.tail[row]);
        rounding += Math.abs(coefficient) * rounding(multipliers.value[row]);
      }
    }
    double lower = model.columnLower(column);
    double upper = model.columnUpper(column);
    double reach = Math.max(Math.abs(lower), Math.abs(upper));
    vanishing.record(column, sum, reach > Tolerances.HORIZON);
    double size = Math.abs(sum.value()) + sum.error();
    if (size == 0) {
      return;
    }
    double bound = sum.value() > 0 ? upper : lower;
    if (!exceeds(size, Tolerances.CANCELLATION * sum.terms())) {
      margin += size * Math.min(reach, Tolerances.HORIZON);
    } else if (Double.isFinite(bound)) {
      contradiction.addProduct(-bound, -DecimalTail.of(bound), sum.value(), sum.tail());
      margin += sum.error() * (Math.abs(sum.value()) > sum.error() ? Math.abs(bound) : reach);
      lostToRounding += rounding * Math.abs(bound);
    } else {
      String reason =
          "the proof uses a bound that column " + model.columnName(column) + " does not have";
      if (exceeds(Math.abs(sum.value()), rounding)) {
        findings.refute(reason);
      }
      findings.doubt(reason);
    }
  }

  private double rounding(double multiplier) {
    return Answer.halfLastDigit(multiplier, answer.digits)
        + Tolerances.OTHERS_CANCELLATION * Math.abs(multiplier);
  }
}
