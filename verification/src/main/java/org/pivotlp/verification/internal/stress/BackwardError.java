package org.pivotlp.verification.internal.stress;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;

/**
 * Tests whether a solution is the answer of a model as near to the given one as docs/solver.md
 * allows. It adds exactly, and shares no code with the solver's own check, which it is to test.
 */
final class BackwardError {
  /** How far a row or a cost may be from the model's. */
  enum Allowance {
    /** That of every answer: the 14th digit. */
    ROUNDING,
    /** That of an answer with a note: the ninth digit. */
    TOLERANCE
  }

  /** The share of its terms by which a sum of any answer may miss. */
  private static final double SHARE_OF_TERMS = 3e-14;

  /** However large its terms, a row then misses by no more than this share of its scale. */
  private static final double LARGEST_ROW_MISS = 1e-8;

  /** Nor is a cost off by more than this share of itself. */
  private static final double LARGEST_COST_MISS = 1e-9;

  /** The further share by which an answer with a note may miss. */
  private static final double NOTED_MISS = 1e-9;

  /** The proved numbers were rounded to doubles, which moves a sum by this share of its terms. */
  private static final double LAST_BIT = 0x1p-52;

  /** A sum of products of shortest decimals, with the sizes of what went into it. */
  private static final class Sum {
    BigDecimal value = BigDecimal.ZERO;
    double terms;
    double largestCoefficient;

    void add(double coefficient, double factor) {
      value = value.add(BigDecimal.valueOf(coefficient).multiply(BigDecimal.valueOf(factor)));
      terms += Math.abs(coefficient * factor);
      largestCoefficient = Math.max(largestCoefficient, Math.abs(coefficient));
    }

    double minus(double bound) {
      return Double.isInfinite(bound)
          ? -bound
          : value.subtract(BigDecimal.valueOf(bound)).doubleValue();
    }
  }

  private final Model model;
  private final Solution solution;
  private final Sum[] activities;
  private final int sign;

  /** The solution must have finite values. */
  BackwardError(Model model, Solution solution) {
    this.model = model;
    this.solution = solution;
    activities = rowSums(solution::value);
    sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
  }

  /** Returns whether the point is within its bounds, and misses no row by more than is allowed. */
  boolean isFeasible(Allowance allowance) {
    for (int column = 0; column < model.columnCount(); column++) {
      double value = solution.value(column);
      if (value < model.columnLower(column) || value > model.columnUpper(column)) {
        return false;
      }
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double lower = model.rowLower(row);
      double upper = model.rowUpper(row);
      if (-activities[row].minus(lower) > allowedMiss(row, lower, allowance)
          || activities[row].minus(upper) > allowedMiss(row, upper, allowance)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the stated objective is the point's, and the duals show by weak duality that no
   * point of the neighbour is better by more than a gap.
   */
  boolean isOptimal(Allowance allowance, double allowedGap) {
    Sum objective = new Sum();
    objective.add(model.objectiveConstant(), 1);
    double gap = 0;
    double smallestCost =
        IntStream.range(0, model.columnCount())
            .mapToDouble(column -> Math.abs(model.cost(column)))
            .filter(cost -> cost > 0)
            .reduce(1, Math::min);
    for (int column = 0; column < model.columnCount(); column++) {
      objective.add(model.cost(column), solution.value(column));
      gap += columnGap(column, allowance, smallestCost);
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double dual = sign * solution.dual(row);
      double bound = dual > 0 ? model.rowLower(row) : model.rowUpper(row);
      if (dual != 0 && Double.isInfinite(bound)) {
        return false;
      }
      // Without a note, a miss is charged at the price of its dual.
      double free =
          allowance == Allowance.TOLERANCE
              ? allowedMiss(row, bound, allowance)
              : LAST_BIT * activities[row].terms;
      if (dual != 0) {
        gap += Math.abs(dual) * Math.max(0, Math.abs(activities[row].minus(bound)) - free);
      }
    }
    double misstated = Math.abs(objective.minus(solution.objective())) - LAST_BIT * objective.terms;
    return gap + Math.max(0, misstated) <= allowedGap;
  }

  /**
   * Returns whether the ray improves the objective and meets no bound, but for its own rounding.
   */
  boolean hasImprovingRay() {
    Sum change = new Sum();
    for (int column = 0; column < model.columnCount(); column++) {
      double rate = solution.ray(column);
      if (rate != 0
          && Double.isFinite(rate > 0 ? model.columnUpper(column) : model.columnLower(column))) {
        return false;
      }
      change.add(sign * model.cost(column), rate);
    }
    Sum[] rates = rowSums(solution::ray);
    for (int row = 0; row < model.rowCount(); row++) {
      double rate = rates[row].minus(0);
      if (Math.abs(rate) > LAST_BIT * rates[row].terms
          && Double.isFinite(rate > 0 ? model.rowUpper(row) : model.rowLower(row))) {
        return false;
      }
    }
    return change.minus(0) < LAST_BIT * change.terms;
  }

  private double allowedMiss(int row, double bound, Allowance allowance) {
    Sum activity = activities[row];
    double scale = Math.max(Math.abs(bound), Math.min(1, activity.largestCoefficient));
    double noted =
        allowance == Allowance.TOLERANCE ? NOTED_MISS * Math.max(activity.terms, scale) : 0;
    return Math.min(SHARE_OF_TERMS * activity.terms + noted, LARGEST_ROW_MISS * scale)
        + LAST_BIT * activity.terms;
  }

  /** What a column could still gain, unless an allowed change of its cost takes the gain away. */
  private double columnGap(int column, Allowance allowance, double smallestCost) {
    double cost = model.cost(column);
    Sum reducedCost = new Sum();
    reducedCost.add(cost, 1);
    for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
      reducedCost.add(-model.entryValue(entry), solution.dual(model.entryRow(entry)));
    }
    double costScale = cost == 0 ? smallestCost : Math.abs(cost);
    double allowed =
        allowance == Allowance.TOLERANCE
            ? (SHARE_OF_TERMS + NOTED_MISS) * reducedCost.terms
            : Math.min(SHARE_OF_TERMS * reducedCost.terms, LARGEST_COST_MISS * costScale);
    double rate = sign * reducedCost.minus(0);
    double excess = Math.abs(rate) - allowed - LAST_BIT * reducedCost.terms;
    double bound = rate > 0 ? model.columnLower(column) : model.columnUpper(column);
    return excess <= 0 ? 0 : excess * Math.abs(solution.value(column) - bound);
  }

  private Sum[] rowSums(IntToDoubleFunction vector) {
    Sum[] sums =
        IntStream.range(0, model.rowCount()).mapToObj(row -> new Sum()).toArray(Sum[]::new);
    for (int column = 0; column < model.columnCount(); column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        sums[model.entryRow(entry)].add(model.entryValue(entry), vector.applyAsDouble(column));
      }
    }
    return sums;
  }
}
