package org.pivotlp.integer.cuts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.SparseVector;

/**
 * Makes a cut fit for the relaxation, by weakening it where its numbers are unsafe, or drops it.
 */
final class CutCleaner {
  /** No coefficient of a cut is below this share of its largest. */
  private static final double NARROWEST = 1e-6;

  /** A cut whose numbers are not all whole is relaxed by this share of its terms. */
  private static final double SAFETY = 1e-11;

  /** Numbers this near to whole, relative to their size or to 1, are made so. */
  private static final double NEARLY_WHOLE = 1e-10;

  /** A cut must move the point by at least this distance. */
  static final double LEAST_EFFICACY = 1e-4;

  private final IntegerProgram problem;
  private final Domain domain;
  private final TermSum terms;

  CutCleaner(IntegerProgram problem, Domain domain) {
    this.problem = problem;
    this.domain = domain;
    terms = new TermSum(problem.columnCount);
  }

  /** Returns a zero vector for the terms of the next cut. */
  TermSum start() {
    terms.clear();
    return terms;
  }

  /** Returns the terms as a row up to a side that was summed from numbers of a size, or null. */
  @Nullable Row finish(double side, double sideTerms, double[] point) {
    SparseVector sum = terms.entries;
    double largest = 0;
    for (int k = 0; k < sum.count; k++) {
      largest =
          Math.max(
              largest, domain.isFixed(sum.indices[k]) ? 0 : Math.abs(sum.values[sum.indices[k]]));
    }
    if (largest < NARROWEST * terms.largestTerm) {
      return null;
    }
    int[] index = new int[sum.count];
    double[] value = new double[sum.count];
    int count = 0;
    double upper = side;
    for (int k = 0; k < sum.count; k++) {
      int column = sum.indices[k];
      double entry = sum.values[column];
      double loosest = entry > 0 ? domain.lower[column] : domain.upper[column];
      if (Math.abs(entry) >= NARROWEST * largest && !domain.isFixed(column)) {
        index[count] = column;
        value[count++] = entry;
      } else if (Double.isFinite(loosest)) {
        upper -= entry * loosest;
      } else if (Math.abs(entry) > terms.noise()) {
        return null;
      }
    }
    index = Arrays.copyOf(index, count);
    value = Arrays.copyOf(value, count);
    upper += SAFETY * (sideTerms + largest);
    upper = roundIfWhole(index, value, tighten(index, value, upper));
    Row cut = Row.atMost(index, value, upper);
    return count > 0 && cut.efficacy(point) >= LEAST_EFFICACY ? cut : null;
  }

  /**
   * No integer coefficient need exceed the most by which the cut can be missed. Returns the side.
   */
  private double tighten(int[] index, double[] value, double side) {
    double excess = -side;
    double largest = 0;
    for (int k = 0; k < index.length; k++) {
      excess += value[k] * (value[k] > 0 ? domain.upper : domain.lower)[index[k]];
      largest = Math.max(largest, Math.abs(value[k]));
    }
    double upper = side;
    for (int k = 0; k < index.length && excess > Math.sqrt(NARROWEST) * largest; k++) {
      if (problem.integer[index[k]] && Math.abs(value[k]) > excess) {
        double change = Math.copySign(excess, value[k]) - value[k];
        upper += change * (value[k] > 0 ? domain.upper : domain.lower)[index[k]];
        value[k] += change;
      }
    }
    return upper;
  }

  /** A cut of whole terms can have a whole side, and then serves as an integer in later rounds. */
  private double roundIfWhole(int[] index, double[] value, double side) {
    double smallest = Double.POSITIVE_INFINITY;
    for (double entry : value) {
      smallest = Math.min(smallest, Math.abs(entry));
    }
    double upper = side / smallest;
    for (int k = 0; k < index.length; k++) {
      double ratio = value[k] / smallest;
      double change = Math.rint(ratio) - ratio;
      upper += change == 0 ? 0 : change * (change > 0 ? domain.upper : domain.lower)[index[k]];
      if (!problem.integer[index[k]]
          || Math.abs(change) > NEARLY_WHOLE * (1 + Math.abs(ratio))
          || Double.isInfinite(upper)) {
        return side;
      }
    }
    for (int k = 0; k < index.length; k++) {
      value[k] = Math.rint(value[k] / smallest);
    }
    return Math.floor(upper + IntegerProgram.INTEGRALITY);
  }
}
