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
    for (int column = 0; column < model.columnCount(); column++) {
      if (!restsClearly(column)) {
        weighColumn(column, reducedCost);
      }
    }
    double objective = primal.objective.value();
    if (exceeds(
        plainGap, findings.tolerance * Math.max(Math.min(1, largestCost), Math.abs(objective)))) {
      plainShares.forEach(findings::refute);
    }
    findings.gap = lacksBound ? Double.NaN : plainGap;

    gap += uncertainty(primal.objective);
    gap += Double.isNaN(answer.objective) ? 0 : Math.abs(objective - answer.objective);
    // A large constant must not hide the rest of the objective, nor cancel it.
    double size =
        Math.min(
            Math.abs(objective), Math.abs(primal.objective.minus(model.objectiveConstant(), 0)));
    if (exceeds(
        gap,
        (Tolerances.GAP + findings.leeway) * Math.max(size, smallestCost) + Math.ulp(objective))) {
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

    double zero =
        findings.tolerance
            * Math.min(1, largestCost)
            / Math.max(1, primal.rows.largestCoefficient[row]);
    if (!exceeds(Math.abs(dual), zero)) {
      return;
    }
    double explained = primal.rows.rounding[row] + Tolerances.OTHERS_ROUNDING * activity.terms();
    if (!Double.isFinite(dual * bound)) {
      refuteSign(Aspect.ROW_DUAL, model.rowName(row), duals.value[row]);
    } else if (distance > explained) {
      plainGap += Math.abs(dual) * (distance - explained);
      plainShares.add(new Violation(Aspect.ROW_GAP, model.rowName(row), activity.value(), bound));
    }
  }

  /**
   * Returns whether a column stands at the bound that the sign of its reduced cost asks for, with
   * room for any rounding. Most do; they add nothing to the gap, and a plain sum shows it.
   */
  private boolean restsClearly(int column) {
    double value = primal.point.value[column];
    boolean atLower = value == model.columnLower(column);
    boolean atUpper = value == model.columnUpper(column);
    if (!(atLower || atUpper)
        || primal.point.tail[column] != answer.tailOf(value)
        || answer.reducedCosts != null) {
      return false;
    }
    double reducedCost = model.cost(column);
    double terms = Math.abs(reducedCost);
    int start = model.columnStart(column);
    int end = model.columnEnd(column);
    for (int entry = start; entry < end; entry++) {
      double term = model.entryValue(entry) * duals.value[model.entryRow(entry)];
      reducedCost -= term;
      terms += Math.abs(term);
    }
    // A rounding for each addition, and for the decimal, the dual's tail and the product.
    double error = 2 * Tolerances.DECIMAL_ERROR * (end - start + 3) * terms;
    return error < Double.POSITIVE_INFINITY
        && ((atLower && sign * reducedCost >= error) || (atUpper && -sign * reducedCost >= error));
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
