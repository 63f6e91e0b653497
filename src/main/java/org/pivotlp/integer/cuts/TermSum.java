package org.pivotlp.integer.cuts;

import org.pivotlp.linalg.SparseVector;

/**
 * A sparse sum that knows its largest term, and so which of its entries are only rounding errors.
 */
final class TermSum {
  /** Some hundred roundings of the largest term. */
  private static final double NOISE = 1e-13;

  final SparseVector entries;
  double largestTerm;

  TermSum(int size) {
    entries = new SparseVector(size);
  }

  void clear() {
    entries.clear();
    largestTerm = 0;
  }

  void add(int index, double term) {
    entries.add(index, term);
    if (Math.abs(term) > largestTerm) {
      largestTerm = Math.abs(term);
    }
  }

  /** Returns the size up to which an entry may be a zero. */
  double noise() {
    return NOISE * largestTerm;
  }
}
