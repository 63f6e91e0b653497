package org.pivotlp.integer.cuts;

import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.Row;

/**
 * Rounds a mixed knapsack that is divided by some number (Nemhauser and Wolsey 1990). With f the
 * fraction of the side, an integer coefficient g becomes {@code floor(g) + max(0, frac(g) - f) / (1
 * - f)} and a continuous one is divided by {@code 1 - f}. The divisor, and the bound from which
 * each integer is measured, are searched for as by Marchand and Wolsey (2001).
 */
final class MixedIntegerRounding {
  /** A side nearer to whole gives a weak cut, or one that magnifies its rounding errors. */
  private static final double LEAST_FRACTION = 0.002;

  /** A larger side has too few digits left for its fraction. */
  private static final double LARGEST_SIDE = 1e7;

  /** More divisors than these seldom give a better cut. */
  private static final int MOST_DIVISORS = 8;

  /** The best divisor is also tried halved, up to so many times. */
  private static final int HALVINGS = 3;

  /** So many integers are tried from their other bound. */
  private static final int MOST_COMPLEMENTS = 12;

  private final CutPoint point;
  private final MixedKnapsack knapsack;

  /** The integer items that are off their bound; the others do not change the violation. */
  private final IntList active = new IntList();

  private final double[] tried = new double[MOST_DIVISORS + 1];
  private double continuousSum;
  private double continuousSquares;
  private double bestDivisor;
  private double bestEfficacy;

  MixedIntegerRounding(CutPoint point) {
    this.point = point;
    knapsack = new MixedKnapsack(point);
  }

  /** Returns the best cut from {@code sign * sum <= 0}, or null. */
  @Nullable Row round(TermSum sum, int sign) {
    if (!knapsack.load(sum, sign)) {
      return null;
    }
    measure();
    bestEfficacy = CutCleaner.LEAST_EFFICACY;
    bestDivisor = 0;
    tryCoefficientsAsDivisors();
    if (bestDivisor == 0) {
      return null;
    }
    double divisor = bestDivisor;
    for (int halving = 0; halving < HALVINGS; halving++) {
      divisor /= 2;
      tryDivisor(divisor);
    }
    for (int k = 0; k < Math.min(MOST_COMPLEMENTS, active.size()); k++) {
      int item = active.get(k);
      if (knapsack.range[item] <= LARGEST_SIDE) {
        knapsack.complement(item);
        if (!tryDivisor(bestDivisor)) {
          knapsack.complement(item);
        }
      }
    }
    return cut();
  }

  private void measure() {
    continuousSum = 0;
    continuousSquares = 0;
    for (int item = 0; item < knapsack.firstInteger; item++) {
      continuousSum += knapsack.coefficient[item] * knapsack.value[item];
      continuousSquares += knapsack.coefficient[item] * knapsack.coefficient[item];
    }
    active.clear();
    for (int item = knapsack.firstInteger; item < knapsack.count; item++) {
      if (knapsack.value[item] > CutPoint.ON_BOUND) {
        active.add(item);
      }
    }
  }

  private void tryCoefficientsAsDivisors() {
    int count = 0;
    double largest = 0;
    for (int k = 0; k < active.size(); k++) {
      double size = Math.abs(knapsack.coefficient[active.get(k)]);
      largest = Math.max(largest, size);
      boolean known = count == MOST_DIVISORS;
      for (int other = 0; other < count && !known; other++) {
        known = Math.abs(tried[other] - size) <= CutPoint.ON_BOUND * size;
      }
      if (!known) {
        tried[count++] = size;
        tryDivisor(size);
      }
    }
    if (count > 0) {
      tryDivisor(largest + 1);
    }
  }

  private boolean tryDivisor(double divisor) {
    double side = knapsack.side / divisor;
    double fraction = side - Math.floor(side);
    if (!(Math.abs(side) <= LARGEST_SIDE)
        || divisor < knapsack.leastUnit
        || fraction < LEAST_FRACTION
        || fraction > 1 - LEAST_FRACTION) {
      return false;
    }
    double inverse = 1 / divisor;
    double stretch = 1 / (1 - fraction);
    double violation = continuousSum * inverse * stretch - Math.floor(side);
    double squares = continuousSquares * inverse * stretch * inverse * stretch;
    for (int k = 0; k < active.size(); k++) {
      int item = active.get(k);
      double rounded = rounded(knapsack.coefficient[item] * inverse, fraction, stretch);
      violation += rounded * knapsack.value[item];
      squares += rounded * rounded;
    }
    point.work += 6L * active.size();
    if (violation <= bestEfficacy * Math.sqrt(squares) * (1 + CutPoint.ON_BOUND) || squares == 0) {
      return false;
    }
    bestEfficacy = violation / Math.sqrt(squares);
    bestDivisor = divisor;
    return true;
  }

  private @Nullable Row cut() {
    double side = knapsack.side / bestDivisor;
    double fraction = side - Math.floor(side);
    double stretch = 1 / (1 - fraction);
    for (int item = 0; item < knapsack.count; item++) {
      double divided = knapsack.coefficient[item] / bestDivisor;
      knapsack.rounded[item] =
          item < knapsack.firstInteger ? divided * stretch : rounded(divided, fraction, stretch);
    }
    return knapsack.toCut(Math.floor(side));
  }

  private static double rounded(double coefficient, double fraction, double stretch) {
    double whole = Math.floor(coefficient);
    double beyond = coefficient - whole - fraction;
    return beyond > 0 ? whole + beyond * stretch : whole;
  }
}
