package org.pivotlp.linalg;

import static org.pivotlp.linalg.SparseVector.TINY;
import static org.pivotlp.linalg.SparseVector.oneIfAbove;

import java.util.Arrays;

/**
 * A vector in slot order on its way through the triangular factors.
 *
 * <p>A hypersparse solve must find the few slots that it touches without visiting all (Hall and
 * McKinnon 2005). Since slots are numbered in the order of elimination, a bit set does that at 64
 * slots a step, and replaces the depth-first search of Gilbert and Peierls.
 *
 * <p>Once a vector fills up, the bits are dropped and every slot is visited. Where the lines are
 * short, even the test for zero goes: a mispredicted branch costs more than the few products that
 * it saves.
 */
final class HypersparseSolve {
  /** With more nonzeros than this share going in, keeping track of them cannot pay. */
  private static final double SPARSE_UP_TO_DENSITY = 0.08;

  /** Marks are given up once they have cost this much work a slot. */
  private static final double MARKING_BUDGET = 2;

  /** A vector whose results are always full gets a budget this many times smaller. */
  private static final double FILL_PENALTY = 5;

  /** The density assumed for a vector that has outgrown its marks. */
  private static final double OUTGROWN_DENSITY = 0.25;

  /** GrowableLines are short if their mean length is below this times the expected density. */
  private static final double SHORT_LINE = 25;

  /** So many neighbouring lines are judged short or long together. */
  private static final int RUN = 32;

  final double[] values;
  private final long[] marks;
  private boolean sparse;
  private int shortRun;
  private long markUntilWork;

  long work;

  HypersparseSolve(int slotLimit) {
    values = new double[slotLimit];
    marks = new long[slotLimit / 64 + 2];
  }

  /** Takes in a vector whose index i belongs to {@code slotOf[i]}. */
  void load(SparseVector vector, int[] slotOf, double[] scale) {
    double expectedDensity = Math.max(vector.recentDensity, vector.count / (slotOf.length + 1.0));
    sparse = vector.count <= SPARSE_UP_TO_DENSITY * slotOf.length + 1;
    shortRun = (int) (RUN * SHORT_LINE * Math.max(expectedDensity, OUTGROWN_DENSITY));
    markUntilWork =
        work + (long) (MARKING_BUDGET * slotOf.length / (1 + FILL_PENALTY * vector.recentDensity));
    for (int k = 0; k < vector.count; k++) {
      int index = vector.indices[k];
      int slot = slotOf[index];
      values[slot] = vector.values[index] * scale[slot];
      if (sparse) {
        marks[slot >> 6] |= 1L << slot;
      }
    }
    work += 2L * vector.count + 20;
  }

  boolean isSparse() {
    return sparse;
  }

  /** Returns about how many nonzeros a sparse vector has. */
  int markCount() {
    int count = 0;
    for (long word : marks) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** Marks the nonzeros that were written straight into {@link #values}. */
  void markNonzeros(int from, int to) {
    if (sparse) {
      for (int slot = from; slot < to; slot++) {
        marks[slot >> 6] |= (long) oneIfAbove(Math.abs(values[slot]), 0) << slot;
      }
    }
  }

  /** Substitutes forward with a range of lines, each of which reaches only later slots. */
  void ascend(TriangularMatrix lines, int from, int to) {
    int[] start = lines.start;
    for (int first = sparse ? ascendMarks(lines, from, to) : from; first < to; first += RUN) {
      int last = Math.min(first + RUN, to);
      if (start[last] - start[first] <= shortRun) {
        ascendEntries(lines, start[first], start[last]);
      } else {
        for (int slot = first; slot < last; slot++) {
          subtract(lines, slot);
        }
      }
    }
  }

  /** Substitutes backward with a range of lines, each of which reaches only earlier slots. */
  void descend(TriangularMatrix lines, int from, int to) {
    int[] start = lines.start;
    for (int last = sparse ? descendMarks(lines, from, to) : to; last > from; last -= RUN) {
      int first = Math.max(last - RUN, from);
      if (start[last] - start[first] <= shortRun) {
        descendEntries(lines, start[first], start[last]);
      } else {
        for (int slot = last - 1; slot >= first; slot--) {
          subtract(lines, slot);
        }
      }
    }
  }

  /** Substitutes a sparse vector forward with lines that grow; retired slots become zero. */
  void ascend(GrowableLines lines, boolean[] retired, int to) {
    long ahead = -1L;
    for (int word = 0; word << 6 < to; word++, ahead = -1L) {
      for (long bits = marks[word]; bits != 0; bits = marks[word] & ahead) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        ahead = -2L << slot;
        if (retired[slot]) {
          values[slot] = 0;
        }
        subtractAndMark(lines.index, lines.value, lines.start[slot], lines.end[slot], slot);
      }
    }
  }

  /** Substitutes forward by dot products, with lines that reach only earlier slots. */
  void gather(TriangularMatrix lines, int from, int to) {
    double[] x = values;
    int[] index = lines.index;
    double[] value = lines.value;
    for (int slot = from; slot < to; slot++) {
      int entry = lines.start[slot];
      int end = lines.start[slot + 1];
      // Two sums halve the chain of additions that each must wait for.
      double even = 0;
      double odd = 0;
      for (; entry + 1 < end; entry += 2) {
        even += value[entry] * x[index[entry]];
        odd += value[entry + 1] * x[index[entry + 1]];
      }
      if (entry < end) {
        even += value[entry] * x[index[entry]];
      }
      x[slot] -= even + odd;
    }
    markNonzeros(from, to);
    work += lines.start[to] - lines.start[from] + 6L * (to - from);
  }

  /** Copies the nonzeros among the first slots. */
  void pack(int to, PackedVector copy) {
    double[] x = values;
    int count = 0;
    if (sparse) {
      for (int word = 0; word << 6 < to; word++) {
        for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
          int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
          copy.index[count] = slot;
          copy.value[count] = x[slot];
          count += oneIfAbove(Math.abs(x[slot]), TINY);
        }
      }
    } else {
      for (int slot = 0; slot < to; slot++) {
        copy.index[count] = slot;
        copy.value[count] = x[slot];
        count += oneIfAbove(Math.abs(x[slot]), TINY);
      }
    }
    copy.count = count;
    work += sparse ? to / 64 + 2L * count : to;
  }

  /**
   * Moves the vector out, scaled, and leaves zeros. The two maps between slots and the result's
   * indices are inverse to each other; a slot that has no index must have scale zero.
   */
  void unload(SparseVector result, int[] slotOf, int[] indexOf, double[] scale, int to) {
    double[] x = values;
    if (sparse) {
      result.clear();
      for (int word = 0; word << 6 < to; word++) {
        for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
          int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
          double value = x[slot] * scale[slot];
          x[slot] = 0;
          if (Math.abs(value) > TINY) {
            result.append(indexOf[slot], value);
          }
        }
        marks[word] = 0;
      }
      work += to / 32 + 6L * result.count;
    } else {
      int count = 0;
      for (int index = 0; index < slotOf.length; index++) {
        int slot = slotOf[index];
        double value = x[slot] * scale[slot];
        int kept = oneIfAbove(Math.abs(value), TINY);
        result.values[index] = Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -kept);
        result.indices[count] = index;
        count += kept;
      }
      result.count = count;
      Arrays.fill(x, 0, to, 0);
      work += 2L * to;
    }
    result.recordDensity();
  }

  private void ascendEntries(TriangularMatrix lines, int from, int to) {
    double[] x = values;
    int[] index = lines.index;
    int[] line = lines.line;
    double[] value = lines.value;
    for (int entry = from; entry < to; entry++) {
      x[index[entry]] -= value[entry] * x[line[entry]];
    }
    work += to - from + 8;
  }

  private void descendEntries(TriangularMatrix lines, int from, int to) {
    double[] x = values;
    int[] index = lines.index;
    int[] line = lines.line;
    double[] value = lines.value;
    for (int entry = to - 1; entry >= from; entry--) {
      x[index[entry]] -= value[entry] * x[line[entry]];
    }
    work += to - from + 8;
  }

  private void subtract(TriangularMatrix lines, int slot) {
    double[] x = values;
    double multiple = x[slot];
    if (Math.abs(multiple) > TINY) {
      int[] index = lines.index;
      double[] value = lines.value;
      int start = lines.start[slot];
      int end = lines.start[slot + 1];
      for (int entry = start; entry < end; entry++) {
        x[index[entry]] -= multiple * value[entry];
      }
      work += end - start + 10;
    }
  }

  /** Returns the slot from which to go on without marks. */
  private int ascendMarks(TriangularMatrix lines, int from, int to) {
    long ahead = -1L << from;
    for (int word = from >> 6; word << 6 < to; word++, ahead = -1L) {
      for (long bits = marks[word] & ahead; bits != 0; bits = marks[word] & ahead) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (slot >= to) {
          return to;
        }
        if (work > markUntilWork) {
          dropMarks();
          return slot;
        }
        ahead = -2L << slot;
        subtractAndMark(lines.index, lines.value, lines.start[slot], lines.start[slot + 1], slot);
      }
    }
    return to;
  }

  /** Returns the slot below which to go on without marks. */
  private int descendMarks(TriangularMatrix lines, int from, int to) {
    long ahead = (1L << to) - 1;
    for (int word = to >> 6; word >= from >> 6; word--, ahead = -1L) {
      for (long bits = marks[word] & ahead; bits != 0; bits = marks[word] & ahead) {
        int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
        if (slot < from) {
          return from;
        }
        if (work > markUntilWork) {
          dropMarks();
          return slot + 1;
        }
        ahead = (1L << slot) - 1;
        subtractAndMark(lines.index, lines.value, lines.start[slot], lines.start[slot + 1], slot);
      }
    }
    return from;
  }

  private void dropMarks() {
    Arrays.fill(marks, 0);
    sparse = false;
  }

  private void subtractAndMark(int[] index, double[] value, int start, int end, int slot) {
    double[] x = values;
    double multiple = x[slot];
    if (start < end && Math.abs(multiple) > TINY) {
      long[] bits = marks;
      for (int entry = start; entry < end; entry++) {
        int target = index[entry];
        x[target] -= multiple * value[entry];
        bits[target >> 6] |= 1L << target;
      }
      work += 2L * (end - start) + 10;
    }
  }
}
