package org.pivotlp.certificate.exact;

import java.util.Arrays;

/** A sparse line of factors of a {@link PrimeField}, in no order, that can grow and shrink. */
final class ModularLine {
  private static final int FIRST_CAPACITY = 4;

  int[] indices = new int[FIRST_CAPACITY];
  long[] values = new long[FIRST_CAPACITY];
  int count;

  void add(int index, long value) {
    if (count == indices.length) {
      indices = Arrays.copyOf(indices, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    indices[count] = index;
    values[count++] = value;
  }

  /** Removes an index that is present, and returns its value. */
  long remove(int index) {
    int place = 0;
    while (indices[place] != index) {
      place++;
    }
    long value = values[place];
    removeAt(place);
    return value;
  }

  /** The last entry takes the place of the one removed. */
  void removeAt(int place) {
    count--;
    indices[place] = indices[count];
    values[place] = values[count];
  }

  /** Subtracts a multiple of this line from a vector of residues. */
  void subtractFrom(long[] vector, long multiple, PrimeField field) {
    for (int k = 0; multiple != 0 && k < count; k++) {
      vector[indices[k]] = field.subtract(vector[indices[k]], field.multiply(values[k], multiple));
    }
  }

  /** Returns a residue less the product of this line and a vector. */
  long subtractDot(long from, long[] vector, PrimeField field) {
    long rest = from;
    for (int k = 0; k < count; k++) {
      rest = field.subtract(rest, field.multiply(values[k], vector[indices[k]]));
    }
    return rest;
  }
}
