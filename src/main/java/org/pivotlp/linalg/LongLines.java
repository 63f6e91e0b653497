package org.pivotlp.linalg;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * A {@link PlaceIndex} for each of the few lines of a nucleus that are far longer than the rest.
 */
final class LongLines {
  private final GrowableLines lines;
  private final BitSet members = new BitSet();
  private final Map<Integer, PlaceIndex> indexes = new HashMap<>();
  private boolean any;

  LongLines(GrowableLines lines) {
    this.lines = lines;
  }

  /** Starts afresh with the long ones among some lines, which hold so many entries in all. */
  void select(int[] candidates, int count, long entryCount) {
    members.clear();
    indexes.clear();
    long least =
        Math.max(PlaceIndex.WORTHWHILE_LENGTH, PlaceIndex.LOOKUP_WORK * entryCount / (count + 1));
    for (int k = 0; k < count && count >= least; k++) {
      int line = candidates[k];
      if (lines.length(line) >= least) {
        members.set(line);
        indexes.put(line, new PlaceIndex(lines.index, lines.start[line], lines.end[line]));
      }
    }
    any = !members.isEmpty();
  }

  boolean has(int line) {
    return any && members.get(line);
  }

  /** Returns the entry of a long line that has this index, or NONE. */
  int find(int line, int index) {
    int place = indexOf(line).placeOf(index);
    return place == PlaceIndex.ABSENT ? LuFactors.NONE : lines.start[line] + place;
  }

  /** Follows the addition of an entry to any line. */
  void noteAdded(int line, int index) {
    if (has(line)) {
      indexOf(line).append(index);
    }
  }

  /** Returns the entry of a long line that is about to give its place to the last one. */
  int release(int line, int index) {
    int entry = find(line, index);
    indexOf(line).remove(index, lines.index[lines.end[line] - 1]);
    return entry;
  }

  private PlaceIndex indexOf(int line) {
    return Objects.requireNonNull(indexes.get(line));
  }
}
