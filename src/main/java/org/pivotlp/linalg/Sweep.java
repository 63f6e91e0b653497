package org.pivotlp.linalg;

import static org.pivotlp.linalg.SparseVector.TINY;

import java.util.Arrays;

/**
 * A vector in slot order on its way through the triangular factors.
 *
 * <p>A hypersparse solve must find the few slots that it touches without visiting all (Hall and
 * McKinnon 2005). Since slots are numbered in the order of elimination, a bit set does that at 64
 * slots a step, and replaces the depth-first search of Gilbert and Peierls. For a vector that is
 * expected to fill up, the bits are not kept and every slot is visited.
 */
final class Sweep {
  final double[] values;
  private final long[] marks;
  private boolean sparse;
  long work;

  Sweep(int slotLimit) {
    values = new double[slotLimit];
    marks = new long[slotLimit / 64 + 2];
  }

  void begin(boolean keepMarks) {
    sparse = keepMarks;
  }

  void set(int slot, double value) {
    values[slot] = value;
    marks[slot >> 6] |= 1L << slot;
  }

  /** Marks the nonzeros that were written straight into {@link #values}. */
  void markNonzeros(int from, int to) {
    if (sparse) {
      for (int slot = from; slot < to; slot++) {
        marks[slot >> 6] |= (long) SparseVector.oneIfAbove(Math.abs(values[slot]), 0) << slot;
      }
    }
  }

  /** Subtracts a multiple of a line. */
  void subtract(Lines lines, int line, double multiple) {
    int start = lines.start[line];
    int end = lines.end[line];
    int[] index = lines.index;
    double[] value = lines.value;
    double[] x = values;
    if (sparse) {
      long[] bits = marks;
      for (int entry = start; entry < end; entry++) {
        int slot = index[entry];
        x[slot] -= multiple * value[entry];
        bits[slot >> 6] |= 1L << slot;
      }
    } else {
      for (int entry = start; entry < end; entry++) {
        x[index[entry]] -= multiple * value[entry];
      }
    }
    work += end - start + 4;
  }

  /** Substitutes forward with a range of lines, each of which reaches only later slots. */
  void ascend(Lines lines, int from, int to) {
    double[] x = values;
    if (!sparse) {
      for (int slot = from; slot < to; slot++) {
        if (Math.abs(x[slot]) > TINY) {
          subtract(lines, slot, x[slot]);
        }
      }
      work += to - from;
      return;
    }
    long ahead = -1L << from;
    for (int word = from >> 6; word << 6 < to; word++, ahead = -1L) {
      for (long bits = marks[word] & ahead; bits != 0; bits = marks[word] & ahead) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (slot >= to) {
          return;
        }
        ahead = -2L << slot;
        if (Math.abs(x[slot]) > TINY) {
          subtract(lines, slot, x[slot]);
        }
      }
    }
  }

  /** Substitutes backward with a range of lines, each of which reaches only earlier slots. */
  void descend(Lines lines, int from, int to) {
    double[] x = values;
    if (!sparse) {
      for (int slot = to - 1; slot >= from; slot--) {
        if (Math.abs(x[slot]) > TINY) {
          subtract(lines, slot, x[slot]);
        }
      }
      work += to - from;
      return;
    }
    long ahead = (1L << to) - 1;
    for (int word = to >> 6; word >= from >> 6; word--, ahead = -1L) {
      for (long bits = marks[word] & ahead; bits != 0; bits = marks[word] & ahead) {
        int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
        if (slot < from) {
          return;
        }
        ahead = (1L << slot) - 1;
        if (Math.abs(x[slot]) > TINY) {
          subtract(lines, slot, x[slot]);
        }
      }
    }
  }

  /** Lists the slots before {@code to} that hold more than noise, and returns their number. */
  int listNonzeros(int to, int[] slots) {
    double[] x = values;
    int count = 0;
    if (sparse) {
      for (int word = 0; word << 6 < to; word++) {
        for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
          int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
          slots[count] = slot;
          count += SparseVector.oneIfAbove(Math.abs(x[slot]), TINY);
        }
      }
      work += to / 64 + count;
    } else {
      for (int slot = 0; slot < to; slot++) {
        slots[count] = slot;
        count += SparseVector.oneIfAbove(Math.abs(x[slot]), TINY);
      }
      work += to;
    }
    return count;
  }

  /** Makes the vector zero. */
  void clear(int to) {
    if (sparse) {
      for (int word = 0; word << 6 < to; word++) {
        for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
          values[(word << 6) + Long.numberOfTrailingZeros(bits)] = 0;
        }
      }
    } else {
      Arrays.fill(values, 0, to, 0);
    }
    Arrays.fill(marks, 0, (to + 63) >> 6, 0);
  }
}
