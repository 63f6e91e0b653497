package org.pivotlp.certificate.modular;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.PlaceIndex;

/** A sparse line of factors of a {@link PrimeField}, in no order, that can grow and shrink. */
public final class ModularLine {
  private static final int FIRST_CAPACITY = 4;

  /** Building an index costs about as much as this many searches. */
  private static final int SEARCHES_BEFORE_INDEX = 2 * PlaceIndex.LOOKUP_WORK;

  int[] indices = new int[FIRST_CAPACITY];
  long[] values = new long[FIRST_CAPACITY];
  int count;
  private int longSearches;
  private @Nullable PlaceIndex places;

  /** Appends an entry whose index is not yet present. */
  public void add(int index, long value) {
    if (count == indices.length) {
      indices = Arrays.copyOf(indices, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    indices[count] = index;
    values[count++] = value;
    if (places != null) {
      places.append(index);
    }
  }

  /** Returns the place of an index, or ABSENT. A long line that is asked often gets an index. */
  int lookUp(int index) {
    if (places == null
        && count >= PlaceIndex.WORTHWHILE_LENGTH
        && ++longSearches > SEARCHES_BEFORE_INDEX) {
      places = new PlaceIndex(indices, 0, count);
    }
    return find(index);
  }

  private int find(int index) {
    if (places != null) {
      return places.placeOf(index);
    }
    for (int place = 0; place < count; place++) {
      if (indices[place] == index) {
        return place;
      }
    }
    return PlaceIndex.ABSENT;
  }

  /** Removes an index that is present, and returns its value. */
  long remove(int index) {
    return removeAt(find(index));
  }

  /** Returns the value removed. The last entry takes its place. */
  long removeAt(int place) {
    long value = values[place];
    count--;
    if (places != null) {
      places.remove(indices[place], indices[count]);
    }
    indices[place] = indices[count];
    values[place] = values[count];
    return value;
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
