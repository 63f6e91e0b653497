package org.pivotlp.integer.cuts;

import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.SparseVector;

/**
 * A sum of rows as {@code sum(coefficient * t) <= side}, where each t is the distance of a variable
 * from one of its bounds (Marchand and Wolsey 2001). Continuous terms that are positive are left
 * out. A family rounds this to a cut over the same t, which is then turned back into columns.
 */
final class MixedKnapsack {
  /** A coefficient below this share of the largest is moved into the side, if its bound allows. */
  private static final double NEGLIGIBLE = 1e-10;

  /** Dividing by less than this share of the largest term would magnify its rounding too much. */
  private static final double LEAST_UNIT = 1e-6;

  /** A sum of so few variables is itself a variable bound, which would cancel it. */
  private static final int ONE_DOUBLETON = 3;

  /** The side is relaxed by this share of its terms, for their rounding. */
  private static final double ROUNDING = 1e-14;

  /** A bound beyond this cannot be substituted without losing the side's fraction. */
  static final double FAR = 1e9;

  /** The item is {@code direction * (variable - origin - slope * integer)}. */
  private final int[] variable;

  private final double[] direction;
  private final double[] origin;
  private final VariableBounds.@Nullable Bound[] variableBound;
  private final CutPoint point;
  private final SparseVector integerPart;
  private final CutCleaner cleaner;
  private double terms;

  final double[] coefficient;
  final double[] value;
  final double[] range;

  /** What a family makes of each coefficient. */
  final double[] rounded;

  /** The items up to here are continuous, and the rest integer. */
  int firstInteger;

  int count;
  double side;

  /** The least size of a coefficient that a family may round by. */
  double leastUnit;

  MixedKnapsack(CutPoint point) {
    this.point = point;
    int size = point.value.length;
    variable = new int[size];
    direction = new double[size];
    origin = new double[size];
    variableBound = new VariableBounds.Bound[size];
    coefficient = new double[size];
    value = new double[size];
    range = new double[size];
    rounded = new double[size];
    integerPart = new SparseVector(size);
    cleaner = new CutCleaner(point.problem, point.domain);
  }

  /** Takes {@code sign * sum <= 0}; returns false if a variable has no bound to measure from. */
  boolean load(TermSum rows, int sign) {
    SparseVector sum = rows.entries;
    leastUnit = LEAST_UNIT * rows.largestTerm;
    count = 0;
    side = 0;
    terms = 0;
    integerPart.clear();
    point.work += 12L * sum.count;

    for (int k = 0; k < sum.count; k++) {
      int each = sum.indices[k];
      double factor = sign * sum.values[each];
      double loosest = factor > 0 ? point.lower[each] : point.upper[each];
      boolean isColumn = each < point.columnCount;
      if (point.lower[each] == point.upper[each]
          || (isColumn
              && Math.abs(factor) <= NEGLIGIBLE * rows.largestTerm
              && Math.abs(loosest) <= FAR)) {
        moveToSide(factor * loosest);
      } else if (isColumn && Math.abs(factor) <= rows.noise()) {
        moveToSide(factor * point.value[each]);
      } else if (point.integer[each]) {
        integerPart.add(each, factor);
      } else if (!addContinuous(each, factor, sum.count > ONE_DOUBLETON)) {
        return false;
      }
    }
    firstInteger = count;
    for (int k = 0; k < integerPart.count; k++) {
      int each = integerPart.indices[k];
      boolean fromUpper =
          point.upper[each] - point.value[each] < point.value[each] - point.lower[each];
      if (!add(each, integerPart.values[each], fromUpper, null)) {
        return false;
      }
    }
    side += ROUNDING * terms;
    return count > firstInteger;
  }

  /** Measures an integer item from its other bound, which must be finite. */
  void complement(int item) {
    side -= coefficient[item] * range[item];
    coefficient[item] = -coefficient[item];
    value[item] = range[item] - value[item];
    origin[item] += direction[item] * range[item];
    direction[item] = -direction[item];
  }

  /**
   * Returns {@code sum(rounded * t) <= roundedSide} in the columns, or null if that is of no use.
   */
  @Nullable Row toCut(double roundedSide) {
    TermSum cut = cleaner.start();
    double upper = roundedSide;
    double size = Math.abs(upper);
    for (int item = 0; item < count; item++) {
      double factor = rounded[item] * direction[item];
      if (factor != 0) {
        upper += factor * origin[item];
        size += Math.abs(factor * origin[item]);
        if (variable[item] < point.columnCount) {
          cut.add(variable[item], factor);
        } else {
          point.addTerms(variable[item] - point.columnCount, factor, cut);
        }
        VariableBounds.Bound bound = variableBound[item];
        if (bound != null) {
          cut.add(bound.integer(), -factor * bound.slope());
        }
      }
    }
    point.work += 10L * cut.entries.count;
    return cleaner.finish(upper, size, point.value);
  }

  /** Where both bounds are as near, the one is taken that lets the term be left out. */
  private boolean addContinuous(int each, double factor, boolean usesVariableBounds) {
    double below =
        usesVariableBounds ? point.distance(each, false) : point.plainDistance(each, false);
    double above =
        usesVariableBounds ? point.distance(each, true) : point.plainDistance(each, true);
    boolean fromUpper = Math.abs(below - above) <= CutPoint.ON_BOUND ? factor < 0 : above < below;
    VariableBounds.Bound bound =
        usesVariableBounds ? point.nearerVariableBound(each, fromUpper) : null;
    if (!add(each, factor, fromUpper, bound)) {
      return false;
    }
    if (bound != null) {
      integerPart.add(bound.integer(), factor * bound.slope());
    }
    count -= coefficient[count - 1] > 0 ? 1 : 0;
    return true;
  }

  private boolean add(
      int each, double factor, boolean fromUpper, VariableBounds.@Nullable Bound bound) {
    double from =
        bound != null ? bound.constant() : fromUpper ? point.upper[each] : point.lower[each];
    if (Math.abs(from) > FAR) {
      return false;
    }
    moveToSide(factor * from);
    variable[count] = each;
    direction[count] = fromUpper ? -1 : 1;
    origin[count] = from;
    variableBound[count] = bound;
    coefficient[count] = factor * direction[count];
    value[count] =
        bound != null ? bound.distance(point.value) : direction[count] * (point.value[each] - from);
    range[count++] = point.upper[each] - point.lower[each];
    return true;
  }

  private void moveToSide(double term) {
    side -= term;
    terms += Math.abs(term);
  }
}
