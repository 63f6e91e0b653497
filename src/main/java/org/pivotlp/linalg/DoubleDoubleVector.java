package org.pivotlp.linalg;

/** A vector of about 31 digits: each entry is a double and a tail below its last place. */
public final class DoubleDoubleVector {
  public final double[] value;
  public final double[] tail;

  /** Wraps an array of doubles, whose tails are zero. */
  public DoubleDoubleVector(double[] value) {
    this.value = value;
    tail = new double[value.length];
  }

  /** Returns a vector with arrays of its own. */
  public DoubleDoubleVector copy() {
    DoubleDoubleVector copy = new DoubleDoubleVector(value.clone());
    System.arraycopy(tail, 0, copy.tail, 0, tail.length);
    return copy;
  }

  /** Replaces an entry. */
  public void set(int index, double newValue, double newTail) {
    value[index] = newValue;
    tail[index] = newTail;
  }

  /** Adds a double to an entry. */
  public void add(int index, double amount) {
    double old = value[index];
    double sum = old + amount;
    double part = sum - old;
    double rest = ((old - (sum - part)) + (amount - part)) + tail[index];
    value[index] = sum + rest;
    tail[index] = rest - (value[index] - sum);
  }

  /** Returns an entry less {@code other + otherTail}, which may be infinite. */
  public double minus(int index, double other, double otherTail) {
    return (value[index] - other) + (tail[index] - otherTail);
  }
}
