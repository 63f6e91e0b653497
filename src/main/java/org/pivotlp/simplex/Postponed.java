package org.pivotlp.simplex;

/**
 * Candidates that were set aside because their pivot was small or inaccurate. They come back after
 * the next pivot; when only they are left, small pivots are accepted until then.
 */
final class Postponed {
  private final boolean[] isMember;
  private final int[] members;
  private int count;
  private boolean lastResort;

  Postponed(int size) {
    isMember = new boolean[size];
    members = new int[size];
  }

  void add(int candidate) {
    isMember[candidate] = true;
    members[count++] = candidate;
  }

  boolean contains(int candidate) {
    return isMember[candidate];
  }

  boolean isEmpty() {
    return count == 0;
  }

  boolean acceptsSmallPivots() {
    return lastResort;
  }

  /** Releases all, for a second try that accepts small pivots; false if this was that try. */
  boolean retry() {
    boolean first = !lastResort;
    release();
    lastResort = true;
    return first;
  }

  /** Releases all, and returns whether there were any. */
  boolean release() {
    boolean any = count > 0;
    while (count > 0) {
      isMember[members[--count]] = false;
    }
    lastResort = false;
    return any;
  }
}
