package org.pivotlp.linalg;

import java.util.HashMap;
import java.util.Map;

/**
 * Where each index stands in an unordered sparse line. A line that meets every pivot of an
 * elimination, such as a budget row, would otherwise be searched each time, at a quadratic cost.
 */
public final class PlaceIndex {
  public static final int ABSENT = -1;

  /** A shorter line is searched about as fast as it is kept indexed. */
  public static final int WORTHWHILE_LENGTH = 1000;

  /** A look-up costs about as much as scanning so many entries. */
  public static final int LOOKUP_WORK = 32;

  private final Map<Integer, Integer> places = new HashMap<>();

  /** Indexes a stretch of an array; places count from its start. */
  public PlaceIndex(int[] indices, int from, int to) {
    for (int k = from; k < to; k++) {
      append(indices[k]);
    }
  }

  /** Returns the place of an index, or ABSENT. */
  public int placeOf(int index) {
    return places.getOrDefault(index, ABSENT);
  }

  /** Notes a new last entry. */
  public void append(int index) {
    places.put(index, places.size());
  }

  /** Notes that an entry goes, and that the last one takes its place. */
  public void remove(int index, int lastIndex) {
    places.put(lastIndex, placeOf(index));
    places.remove(index);
  }
}
