package org.pivotlp.linalg;

/** The nonzeros of a vector, side by side with their indices. */
final class PackedVector {
  final int[] index;
  final double[] value;
  int count;

  PackedVector(int size) {
    index = new int[size + 1];
    value = new double[size + 1];
  }
}
