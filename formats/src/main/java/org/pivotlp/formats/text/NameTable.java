package org.pivotlp.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Numbers names in the order of their arrival. A name is a stretch of the text, so looking one up
 * allocates nothing. Open addressing with linear probing, at most half full.
 */
public final class NameTable {
  /** 2^64 divided by the golden ratio: multiplying by it spreads a key over the high bits. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final byte[] text;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;

  /** A name's hash in the high half and its number plus one in the low half; 0 when empty. */
  private long[] slots = new long[32];

  /** Creates an empty table for names in this text. */
  public NameTable(byte[] text) {
    this.text = text;
  }

  /** Returns how many names there are. */
  public int count() {
    return count;
  }

  /** Returns the number of a name, or -1. */
  public int find(int start, int end) {
    int hash = hash(start, end);
    int mask = slots.length - 1;
    for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      int index = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> Integer.SIZE) == hash && matches(index, start, end)) {
        return index;
      }
    }
    return -1;
  }

  /** Adds a name that is not in the table, and returns its number. */
  public int add(int start, int end) {
    if (count == starts.length) {
      grow();
    }
    starts[count] = start;
    ends[count++] = end;
    place((long) hash(start, end) << Integer.SIZE | count);
    return count - 1;
  }

  /** Returns whether a stretch of the text spells the name with this number. */
  public boolean matches(int index, int start, int end) {
    int known = starts[index];
    if (ends[index] - known != end - start) {
      return false;
    }
    for (int offset = start; offset < end; offset++) {
      if (text[offset] != text[known++]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the name with this number. */
  public String name(int index) {
    return new String(text, starts[index], ends[index] - starts[index], StandardCharsets.UTF_8);
  }

  /** Returns where the name with this number first stood. */
  public int offset(int index) {
    return starts[index];
  }

  private void grow() {
    starts = Arrays.copyOf(starts, 2 * count);
    ends = Arrays.copyOf(ends, 2 * count);
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        place(entry);
      }
    }
  }

  private void place(long entry) {
    int mask = slots.length - 1;
    int slot = (int) (entry >>> Integer.SIZE) & mask;
    while (slots[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = entry;
  }

  private int hash(int start, int end) {
    long hash = 0;
    for (int offset = start; offset < end; offset++) {
      hash = (hash + text[offset]) * SPREAD;
    }
    return (int) (hash >>> Integer.SIZE);
  }
}
