package org.pivotlp.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pivotlp.naming.NearestNames;

/**
 * The variables or the constraints of a program, in order. A removed one keeps its place until the
 * next compaction.
 */
final class Lines<T> {
  private final List<T> handles = new ArrayList<>();
  private final Function<T, Line> lineOf;
  private final String prefix;
  private long nextSerial;
  private boolean hasRemoved;
  private long[] liveSerials = new long[16];
  private long @Nullable [] serials;

  Lines(String prefix, Function<T, Line> lineOf) {
    this.prefix = prefix;
    this.lineOf = lineOf;
  }

  /** Returns a name for the next line that is not taken. */
  String freeName(Predicate<String> taken) {
    while (taken.test(prefix + nextSerial)) {
      nextSerial++;
    }
    return prefix + nextSerial;
  }

  long takeSerial() {
    return nextSerial++;
  }

  T add(T handle) {
    if (handles.size() == liveSerials.length) {
      liveSerials = Arrays.copyOf(liveSerials, 2 * liveSerials.length);
    }
    liveSerials[handles.size()] = lineOf.apply(handle).serial;
    handles.add(handle);
    serials = null;
    return handle;
  }

  /** Returns the line that a look-up of the name has found at an index, or else throws. */
  T named(int index, String noun, String name) {
    if (index >= 0 && !isRemoved(index)) {
      return handles.get(index);
    }
    List<String> names =
        handles.stream()
            .map(lineOf)
            .filter(line -> line.index != Line.REMOVED)
            .map(line -> line.name)
            .toList();
    throw new IllegalArgumentException(
        "there is no "
            + noun
            + " named '"
            + name
            + "'"
            + NearestNames.hint(name, names.size(), names::get));
  }

  int size() {
    return handles.size();
  }

  private boolean isRemoved(int index) {
    return lineOf.apply(handles.get(index)).index == Line.REMOVED;
  }

  void remove(int index) {
    lineOf.apply(handles.get(index)).index = Line.REMOVED;
    hasRemoved = true;
  }

  boolean hasRemoved() {
    return hasRemoved;
  }

  /** Closes the gaps, and returns each line's new index by its old one. */
  int[] compact() {
    int[] moved = new int[handles.size()];
    int next = 0;
    for (int index = 0; index < moved.length; index++) {
      Line line = lineOf.apply(handles.get(index));
      if (line.index != Line.REMOVED) {
        liveSerials[next] = line.serial;
        line.index = next++;
      }
      moved[index] = line.index;
    }
    handles.removeIf(handle -> lineOf.apply(handle).index == Line.REMOVED);
    hasRemoved = false;
    serials = null;
    return moved;
  }

  /** Returns the serial numbers, ascending, in an array that nobody may change. */
  long[] serials() {
    if (serials == null) {
      serials = Arrays.copyOf(liveSerials, handles.size());
    }
    return serials;
  }
}
