package org.pivotlp.certificate;

import static org.pivotlp.certificate.Findings.exceeds;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/**
 * Checks optimality by weak duality. For any duals y and reduced costs {@code d = c - A'y}, the
 * objective is {@code d'x + y'Ax}. So no feasible point is better than this one by more than the
 * <i>gap</i>: the sum of each multiplier times the distance to the bound that its sign points at.
 * Every term belongs in that sum, however small its multiplier (Neumaier and Shcherbina 2004).
 */
final class OptimalityCheck {
  /** The errors of plain sums may use up this share of the gap that a proof is allowed. */
  private static final double ROUGH_SHARE_OF_GAP = 0.25;

  private final Model model;
  private final Answer answer;
  private final FeasibilityCheck primal;
  private final Findings findings;
  private final DoubleDoubleVector duals;
  private final double sign;
  private double largestCost;

  /**
   * The smallest cost that is not zero, or 1 if that is less: what the objective can tell apart.
   */
  private double smallestCost = 1;

  /** The gap of the proof, with every term and every rounding error in it. */
  private double gap;

  /** The part of the gap that neither the tolerance nor printing explains, and who causes it. */
  private double plainGap;

  private final List<Violation> plainShares = new ArrayList<>();
  private boolean lacksBound;

  OptimalityCheck(
      Model model,
      Answer answer,
      DoubleDoubleVector duals,
      FeasibilityCheck primal,
      Findings findings) {
    this.model = model;
    this.answer = answer;
    this.duals = duals;
    this.primal = primal;
    this.findings = findings;
    sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    for (int column = 0; column < model.columnCount(); column++) {
      double cost = Math.abs(model.cost(column));
      largestCost = cost > largestCost ? cost : largestCost;
      smallestCost = cost != 0 && cost < smallestCost ? cost : smallestCost;
    }
    largestCost = largestCost == 0 ? 1 : largestCost;
  }

  void run() {
    for (int row = 0; row < model.rowCount(); row++) {
      if (duals.value[row] != 0) {
        weighRow(row);
      }
    }
    CompensatedSum reducedCost = new CompensatedSum();
    double objective = primal.objective.value();
    // A large constant must not hide the rest of the objective, nor cancel it.
    double size =
        Math.min(
            Math.abs(objective), Math.abs(primal.objective.minus(model.objectiveConstant(), 0)));
    double allowedGap = (Tolerances.GAP + findings.leeway) * Math.max(size, smallestCost);
    double roughCharge = ROUGH_SHARE_OF_GAP * allowedGap / model.columnCount();
    for (int column = 0; column < model.columnCount(); column++) {
      if (answer.reducedCosts != null || !weighRoughly(column, roughCharge)) {
        weighColumn(column, reducedCost);
      }
    }
    if (exceeds(
        plainGap, findings.tolerance * Math.max(Math.min(1, largestCost), Math.abs(objective)))) {
      plainShares.forEach(findings::refute);
    }
    findings.gap = lacksBound ? Double.NaN : plainGap;

    gap += uncertainty(primal.objective);
    gap += Double.isNaN(answer.objective) ? 0 : Math.abs(objective - answer.objective);
    if (exceeds(gap, allowedGap + Math.ulp(objective))) {
      findings.doubt("the duality gap may be " + gap);
    }
  }

  /** A row that is missed counts too: the dual is what the miss is worth to the objective. */
  private void weighRow(int row) {
    double dual = sign * duals.value[row];
    double bound = dual > 0 ? model.rowLower(row) : model.rowUpper(row);
    CompensatedSum activity = primal.rows.sums[row];
    double distance = Math.abs(activity.minus(bound, answer.tailOf(bound)));
    gap += Math.abs(dual) * (distance + uncertainty(activity));

    double explained = primal.rows.rounding[row] + Tolerances.OTHERS_ROUNDING * activity.terms();
    if (distance <= explained && Double.isFinite(dual * bound)) {
      return;
    }
    double zero =
        findings.tolerance
            * Math.min(1, largestCost)
            / Math.max(1, primal.rows.largestCoefficient(row));
    if (!exceeds(Math.abs(dual), zero)) {
      return;
    }
    if (!Double.isFinite(dual * bound)) {
      refuteSign(Aspect.ROW_DUAL, model.rowName(row), duals.value[row]);
    } else if (distance > explained) {
      plainGap += Math.abs(dual) * (distance - explained);
      plainShares.add(new Violation(Aspect.ROW_GAP, model.rowName(row), activity.value(), bound));
    }
  }

  /**
   * Returns whether a plain sum, with room for any rounding, settles a column. Most stand at the
   * bound that the sign of their reduced cost asks for, and add nothing to the gap. Nearly all
   * others have a mere remainder, which is charged as in {@link #addToGap} if that costs no more
   * than this.
   */
  private boolean weighRoughly(int column, double largestCharge) {
    double cost = model.cost(column);
    double reducedCost = cost;
    double terms = Math.abs(cost);
    double dualSizes = 0;
    int start = model.columnStart(column);
    int end = model.columnEnd(column);
    for (int entry = start; entry < end; entry++) {
      double dual = duals.value[model.entryRow(entry)];
      double term = model.entryValue(entry) * dual;
      reducedCost -= term;
      terms += Math.abs(term);
      dualSizes += Math.abs(dual);
    }
    if (terms < CompensatedSum.NEAR_UNDERFLOW && dualSizes != 0) {
      return false;
    }
    // A rounding for each addition, and for the decimal, the dual's tail and the product.
    double error = 2 * Tolerances.DECIMAL_ERROR * (end - start + 3) * terms;
    double value = primal.point.value[column];
    double rate = sign * reducedCost;
    if (!exceeds(error, Math.abs(rate))
        && value == (rate > 0 ? model.columnLower(column) : model.columnUpper(column))
        && primal.point.tail[column] == answer.tailOf(value)) {
      return true;
    }
    double size = Math.abs(rate) + error;
    // The coefficients' mean, weighted by the duals, is at most the largest of them.
    double costScale =
        cost != 0
            ? Math.abs(cost)
            : terms >= dualSizes ? smallestCost : smallestCost * terms / dualSizes;
    double charge = size * Math.abs(value);
    if (exceeds(size, Tolerances.ROUNDING * terms)
        || exceeds(size, Tolerances.LARGEST_COST_MISS * costScale)
        || exceeds(charge, largestCharge)) {
      return false;
    }
    gap += charge;
    return true;
  }

  private void weighColumn(int column, CompensatedSum reducedCost) {
    double cost = model.cost(column);
    double largestCoefficient = 0;
    double rounding = 0;
    reducedCost.clear();
    reducedCost.add(cost, answer.tailOf(cost));
    for (int entry = model.columnStart(column), end = model.columnEnd(column);
        entry < end;
        entry++) {
      int row = model.entryRow(entry);
      double dual = duals.value[row];
      if (dual != 0) {
        double coefficient = model.entryValue(entry);
        double size = Math.abs(coefficient);
        reducedCost.addProduct(-coefficient, -answer.tailOf(coefficient), dual, duals.tail[row]);
        largestCoefficient = size > largestCoefficient ? size : largestCoefficient;
        rounding += size * Answer.halfLastDigit(dual, answer.digits);
      }
    }
    double costScale = cost != 0 ? Math.abs(cost) : smallestCost * Math.min(1, largestCoefficient);
    addToGap(column, reducedCost, Tolerances.LARGEST_COST_MISS * costScale);
    addToPlainGap(column, reducedCost, rounding);
    double[] stated = answer.reducedCosts;
    if (stated != null && primal.differs(stated[column], answer.digits, reducedCost, rounding)) {
      findings.refute(
          new Violation(
              Aspect.REDUCED_COST, model.columnName(column), stated[column], reducedCost.value()));
    }
  }

  /**
   * The reduced cost of a basic column is zero but for rounding, and its bound may be absent. Such
   * a remainder is taken as a change of the cost, which is paid for at the point.
   */
  private void addToGap(int column, CompensatedSum reducedCost, double largestMiss) {
    double rate = sign * reducedCost.value();
    double unknown = uncertainty(reducedCost);
    double size = Math.abs(rate) + unknown;
    if (size == 0) {
      return;
    }
    double distance = distanceToBound(column, rate > 0);
    if (Math.abs(rate) <= unknown) {
      distance = Math.max(distance, distanceToBound(column, rate <= 0));
    }
    if (!exceeds(
        size,
        Math.min((Tolerances.ROUNDING + findings.leeway) * reducedCost.terms(), largestMiss))) {
      distance = Math.min(distance, Math.abs(primal.point.value[column]));
    } else if (Double.isInfinite(distance) && findings.isUndoubted()) {
      findings.doubt(
          "column " + model.columnName(column) + " may still improve, at " + reducedCost.value());
    }
    gap += size * distance;
  }

  private void addToPlainGap(int column, CompensatedSum reducedCost, double rounding) {
    double rate = sign * reducedCost.value();
    double distance = distanceToBound(column, rate > 0);
    if (distance == 0 && Double.isFinite(rate)) {
      return;
    }
    double zero =
        findings.tolerance * Math.min(1, largestCost)
            + Tolerances.forTerms(reducedCost.terms(), largestCost, findings.tolerance)
            + rounding;
    if (!exceeds(Math.abs(rate), zero)) {
      return;
    }
    double value = primal.point.value[column];
    double explained =
        Answer.halfLastDigit(value, answer.digits) + Tolerances.OTHERS_ROUNDING * Math.abs(value);
    double bound = rate > 0 ? model.columnLower(column) : model.columnUpper(column);
    if (!Double.isFinite(rate) || Double.isInfinite(bound)) {
      refuteSign(Aspect.COLUMN_DUAL, model.columnName(column), reducedCost.value());
    } else if (distance > explained) {
      plainGap += Math.abs(rate) * (distance - explained);
      plainShares.add(new Violation(Aspect.COLUMN_GAP, model.columnName(column), value, bound));
    }
  }

  private void refuteSign(Aspect aspect, String name, double multiplier) {
    findings.refute(new Violation(aspect, name, multiplier, 0));
    lacksBound = true;
  }

  private double distanceToBound(int column, boolean lower) {
    double bound = lower ? model.columnLower(column) : model.columnUpper(column);
    double value = primal.point.value[column];
    return value == bound
        ? Math.abs(primal.point.minus(column, bound, answer.tailOf(bound)))
        : Math.abs(value - bound) + Math.ulp(value) + Math.ulp(bound);
  }

  /** Without their tails, the model's numbers are not quite the decimals that were written. */
  private double uncertainty(CompensatedSum sum) {
    return sum.error() + (answer.hasTails ? 0 : 2 * Tolerances.DECIMAL_ERROR * sum.terms());
  }
}
