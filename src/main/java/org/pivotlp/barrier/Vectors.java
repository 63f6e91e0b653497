package org.pivotlp.barrier;

import java.util.Arrays;

/** Operations on whole arrays. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }

  static void addMultiple(double[] target, double multiple, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += multiple * source[k];
    }
  }

  /** Adds a vector to another, and leaves it zero. */
  static void moveInto(double[] target, double[] source) {
    addMultiple(target, 1, source);
    Arrays.fill(source, 0);
  }

  /** Returns the largest size of an entry. */
  static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      double size = Math.abs(entry);
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }
}
