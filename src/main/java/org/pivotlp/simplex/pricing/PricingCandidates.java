package org.pivotlp.simplex.pricing;

import java.util.Arrays;
import org.pivotlp.simplex.state.SimplexState;

/**
 * A merit (squared violation over edge weight) for each candidate, and the largest of them. When
 * few merits change at a pivot, scanning all would cost more than the pivot itself, so the best are
 * kept on a shortlist: whatever is not on it is at most the threshold.
 */
final class PricingCandidates {
  /** Long enough to outlast many pivots, and short enough to scan at each. */
  private static final int SHORTLIST = 48;

  /** Fewer candidates than this are scanned faster than a shortlist is kept. */
  private static final int SHORTLIST_FROM_SIZE = 8 * SHORTLIST;

  /** Newcomers may swell the shortlist to this length, so that cutting it back is rare. */
  private static final int LONGEST_SHORTLIST = 4 * SHORTLIST;

  /** The weight of the last pivot in the running count of changes. */
  private static final double SMOOTHING = 0.1;

  /** A scan is the cheaper way when more than one merit in so many changes at each pivot. */
  private static final int SCAN_FROM_ONE_IN = 16;

  final double[] merit;
  private final boolean[] listed;
  private final int[] shortlist;
  private final double[] best = new double[SHORTLIST];
  private int length;

  /** Infinite while there is no shortlist. */
  private double threshold = Double.POSITIVE_INFINITY;

  private int changes;
  private double recentChanges;

  PricingCandidates(int size) {
    merit = new double[size];
    listed = new boolean[size];
    shortlist = new int[size];
  }

  /** Returns the value if it exceeds the tolerance and else zero, without a branch. */
  static double ifAbove(double value, double tolerance) {
    long mask = Double.doubleToRawLongBits(tolerance - value) >> 63;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & mask);
  }

  /** Sets a merit; zero for what is not a candidate. */
  void set(int index, double value) {
    merit[index] = value;
    changes++;
    if (value > threshold && !listed[index]) {
      listed[index] = true;
      shortlist[length++] = index;
    }
  }

  /** Drops the shortlist, before all merits are set anew. */
  void reset() {
    dropShortlist();
    changes = -merit.length;
  }

  /** Returns the candidate with the largest positive merit, or {@link SimplexState#NONE}. */
  int largest() {
    recentChanges += SMOOTHING * (changes - recentChanges);
    changes = 0;
    if (merit.length < SHORTLIST_FROM_SIZE || recentChanges * SCAN_FROM_ONE_IN > merit.length) {
      dropShortlist();
      return scan();
    }
    int found = scanShortlist();
    if (found == SimplexState.NONE && threshold > 0) {
      for (int index = 0; index < merit.length; index++) {
        shortlist[length] = index;
        length += merit[index] > 0 ? 1 : 0;
      }
      threshold = 0;
      shorten();
      return scanShortlist();
    }
    if (length > LONGEST_SHORTLIST) {
      shorten();
    }
    return found;
  }

  private int scan() {
    int found = SimplexState.NONE;
    double largest = 0;
    for (int index = 0; index < merit.length; index++) {
      if (merit[index] > largest) {
        largest = merit[index];
        found = index;
      }
    }
    return found;
  }

  private int scanShortlist() {
    int found = SimplexState.NONE;
    double largest = 0;
    int kept = 0;
    for (int k = 0; k < length; k++) {
      int index = shortlist[k];
      double value = merit[index];
      if (value >= threshold && value > 0) {
        shortlist[kept++] = index;
        if (value > largest) {
          largest = value;
          found = index;
        }
      } else {
        listed[index] = false;
      }
    }
    length = kept;
    return found;
  }

  /** Raises the threshold until about {@link #SHORTLIST} candidates are left. */
  private void shorten() {
    Arrays.fill(best, threshold);
    for (int k = 0; k < length; k++) {
      double value = merit[shortlist[k]];
      if (value > best[0]) {
        replaceLeast(value);
      }
    }
    threshold = best[0];
    int kept = 0;
    int ties = 0;
    for (int k = 0; k < length; k++) {
      int index = shortlist[k];
      listed[index] = merit[index] > threshold || (merit[index] == threshold && ties++ < SHORTLIST);
      if (listed[index]) {
        shortlist[kept++] = index;
      }
    }
    length = kept;
  }

  /** Sifts a value down from the root of {@link #best}, a heap with its least on top. */
  private void replaceLeast(double value) {
    int parent = 0;
    for (int child = 1; child < SHORTLIST; child = 2 * parent + 1) {
      if (child + 1 < SHORTLIST && best[child + 1] < best[child]) {
        child++;
      }
      if (best[child] >= value) {
        break;
      }
      best[parent] = best[child];
      parent = child;
    }
    best[parent] = value;
  }

  private void dropShortlist() {
    for (int k = 0; k < length; k++) {
      listed[shortlist[k]] = false;
    }
    length = 0;
    threshold = Double.POSITIVE_INFINITY;
  }
}
