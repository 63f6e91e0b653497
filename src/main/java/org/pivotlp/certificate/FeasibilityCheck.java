package org.pivotlp.certificate;

import static org.pivotlp.certificate.Findings.exceeds;

import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;

/**
 * Checks a point. It is first put inside its columns' bounds, because a bound missed by 5e-9 hides
 * 0.05 in a row where the column's coefficient is 1e7. Any miss then shows in the rows.
 */
final class FeasibilityCheck {
  /** The point within its bounds. */
  final DoubleDoubleVector point;

  final RowSums rows;
  final CompensatedSum objective = new CompensatedSum();
  private final Model model;
  private final Answer answer;
  private final Findings findings;

  FeasibilityCheck(Model model, Answer answer, DoubleDoubleVector values, Findings findings) {
    this.model = model;
    this.answer = answer;
    this.findings = findings;
    point = values.copy();
    objective.add(model.objectiveConstant(), answer.tailOf(model.objectiveConstant()));
    for (int column = 0; column < model.columnCount(); column++) {
      putInsideBounds(column);
      double cost = model.cost(column);
      double value = point.value[column];
      if (cost != 0 && value != 0) {
        objective.addProduct(cost, answer.tailOf(cost), value, point.tail[column]);
        findings.objectiveRounding += Math.abs(cost) * Answer.halfLastDigit(value, answer.digits);
      }
    }
    findings.objective = objective.value();
    findings.objectiveRounding += 2 * Tolerances.DECIMAL_ERROR * objective.terms();
    rows = new RowSums(model, answer, point, answer.hasTails);
    for (int row = 0; row < model.rowCount(); row++) {
      checkRow(row);
    }
    checkStatedNumbers();
  }

  /** A plain violation is left where it is, so that it is reported once and not in every row. */
  private void putInsideBounds(int column) {
    double value = point.value[column];
    double lower = model.columnLower(column);
    double upper = model.columnUpper(column);
    // Only a tail can carry a value that is at its bound beyond it.
    boolean tailed = answer.hasTails || point.tail[column] != 0;
    if (tailed ? value > lower && value < upper : value >= lower && value <= upper) {
      return;
    }
    double bound = value <= lower ? lower : upper;
    double miss = Math.max(lower - value, value - upper);
    double allowed =
        findings.tolerance * Math.max(1, Math.abs(bound))
            + Answer.halfLastDigit(value, answer.digits);
    if (exceeds(miss, allowed)) {
      findings.refute(
          new Violation(
              Aspect.BOUND, model.columnName(column), value, value < lower ? lower : upper));
      return;
    }
    double tail = answer.tailOf(bound);
    double inwards = (bound == lower ? 1 : -1) * point.minus(column, bound, tail);
    if (inwards < 0 || lower == upper) {
      point.set(column, bound, tail);
    }
    if (lower > upper) {
      findings.doubt("the bounds of column " + model.columnName(column) + " cross");
    }
  }

  private void checkRow(int row) {
    CompensatedSum activity = rows.sums[row];
    double lower = model.rowLower(row);
    double upper = model.rowUpper(row);
    if (lower > Double.NEGATIVE_INFINITY) {
      checkSide(row, lower, -activity.minus(lower, answer.tailOf(lower)));
    }
    if (upper < Double.POSITIVE_INFINITY) {
      checkSide(row, upper, activity.minus(upper, answer.tailOf(upper)));
    }
  }

  private void checkSide(int row, double bound, double miss) {
    CompensatedSum activity = rows.sums[row];
    double most = miss + activity.error();
    if (most <= 0 || isWithinProof(most, activity, scaleOf(bound, rows.largestInSum[row]))) {
      return;
    }
    double scale = scaleOf(bound, rows.largestCoefficient(row));
    if (isWithinProof(most, activity, scale)) {
      return;
    }
    Violation violation = new Violation(Aspect.ROW, model.rowName(row), activity.value(), bound);
    double explained =
        Tolerances.forTerms(activity.terms(), scale, findings.tolerance) + rows.rounding[row];
    if (exceeds(miss, findings.tolerance * scale + explained)) {
      findings.refute(violation);
    } else if (findings.isUndoubted()) {
      findings.doubt("row " + model.rowName(row) + " misses its bound by " + miss);
    }
  }

  private static double scaleOf(double bound, double largestCoefficient) {
    return Math.max(Math.abs(bound), Math.min(1, largestCoefficient));
  }

  private boolean isWithinProof(double miss, CompensatedSum activity, double scale) {
    double leeway = findings.leeway * Math.max(activity.terms(), scale);
    return !exceeds(
        miss,
        Math.min(
            Tolerances.ROUNDING * activity.terms() + leeway, Tolerances.LARGEST_ROW_MISS * scale));
  }

  private void checkStatedNumbers() {
    double[] stated = answer.activities;
    for (int row = 0; stated != null && row < stated.length; row++) {
      if (differs(stated[row], answer.digits, rows.sums[row], rows.rounding[row])) {
        findings.refute(
            new Violation(
                Aspect.ACTIVITY, model.rowName(row), stated[row], rows.sums[row].value()));
      }
    }
    if (differs(answer.objective, answer.objectiveDigits, objective, findings.objectiveRounding)) {
      String name = model.objectiveName().isEmpty() ? "objective" : model.objectiveName();
      findings.refute(new Violation(Aspect.OBJECTIVE, name, answer.objective, objective.value()));
    }
  }

  /**
   * Returns whether a stated number, if there is one, is not the sum that it should be. No proof
   * rests on such a number, so large terms may excuse it without a cap.
   */
  boolean differs(double stated, int digits, CompensatedSum sum, double rounding) {
    double size = Math.max(1, Math.abs(stated)) + Tolerances.SHARE_OF_TERMS * sum.terms();
    double allowed =
        findings.tolerance * size
            + Tolerances.OTHERS_ROUNDING * sum.terms()
            + rounding
            + Answer.halfLastDigit(stated, digits);
    return !Double.isNaN(stated) && exceeds(Math.abs(sum.minus(stated, 0)), allowed);
  }
}
