package org.pivotlp.simplex.pricing;

/**
 * Candidates that were set aside because their pivot was small or inaccurate. They come back after
 * the next pivot; when only they are left, small pivots are accepted until then.
 */
public final class RejectedPivots {
  private final boolean[] isMember;
  private final int[] members;
  private int count;
  private boolean lastResort;

  RejectedPivots(int size) {
    isMember = new boolean[size];
    members = new int[size];
  }

  public void add(int candidate) {
    isMember[candidate] = true;
    members[count++] = candidate;
  }

  boolean contains(int candidate) {
    return isMember[candidate];
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public boolean acceptsSmallPivots() {
    return lastResort;
  }

  /** Releases all, for a second try that accepts small pivots; false if this was that try. */
  public boolean retry() {
    boolean first = !lastResort;
    release();
    lastResort = true;
    return first;
  }

  /** Releases all, and returns whether there were any. */
  public boolean release() {
    boolean any = count > 0;
    while (count > 0) {
      isMember[members[--count]] = false;
    }
    lastResort = false;
    return any;
  }
}
