package org.pivotlp.integer.problem;

/** A set of small numbers that lists its members in the order in which they came. */
public final class IndexSet {
  private final boolean[] isMember;
  private final int[] members;
  private int size;

  /** Creates an empty set for the numbers below a limit. */
  public IndexSet(int limit) {
    isMember = new boolean[limit];
    members = new int[limit];
  }

  /** Adds a number, and returns whether it is new. */
  public boolean add(int index) {
    if (isMember[index]) {
      return false;
    }
    isMember[index] = true;
    members[size++] = index;
    return true;
  }

  /** Returns whether a number is a member. */
  public boolean contains(int index) {
    return isMember[index];
  }

  /** Returns the member at a place. */
  public int get(int place) {
    return members[place];
  }

  /** Returns the number of members. */
  public int size() {
    return size;
  }

  /** Removes all members. */
  public void clear() {
    while (size > 0) {
      isMember[members[--size]] = false;
    }
  }
}
