package org.pivotlp.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.Source;

/**
 * Numbers names in the order of their arrival. A name is a stretch of the text, so looking one up
 * allocates nothing. Open addressing with linear probing, at most half full.
 */
public final class NameTable {
  /** 2^64 divided by the golden ratio: multiplying by it spreads a key over the high bits. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Differs between runs, so that no set of names always collides. No result depends on it. */
  private static final long SEED = System.nanoTime() * SPREAD;

  private final Source source;
  private final byte[] text;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;

  /** The names from this number on are not in the slots yet. */
  private int indexed;

  private boolean ascending = true;

  /** By slot: a name's key, and its number plus one; 0 when the slot is empty. */
  private long[] keys = new long[32];

  private int[] numbers = new int[32];

  /** Creates an empty table for names in this text. */
  public NameTable(Source source) {
    this.source = source;
    this.text = source.bytes();
  }

  /** Returns how many names there are. */
  public int count() {
    return count;
  }

  /** Returns the number of a name, or -1. */
  public int find(int start, int end) {
    if (indexed < count) {
      // While names only ascend, as generated ones do, a greater one is new without being hashed.
      if (ascending && followsLast(start, end)) {
        return -1;
      }
      while (indexed < count) {
        place(key(starts[indexed], ends[indexed]), indexed + 1);
        indexed++;
      }
    }
    long key = key(start, end);
    int mask = keys.length - 1;
    for (int slot = home(key); numbers[slot] != 0; slot = (slot + 1) & mask) {
      if (keys[slot] == key && ((byte) key != 0 || matches(numbers[slot] - 1, start, end))) {
        return numbers[slot] - 1;
      }
    }
    return -1;
  }

  /** Adds a name that is not in the table, and returns its number. */
  public int add(int start, int end) throws ReadException {
    Limits.checkName(source, start, end, count);
    if (count == starts.length) {
      grow();
    }
    ascending = ascending && (count == 0 || followsLast(start, end));
    starts[count] = start;
    ends[count++] = end;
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

  private boolean followsLast(int start, int end) {
    int longer = (end - start) - (ends[count - 1] - starts[count - 1]);
    return longer == 0
        ? Arrays.compare(text, start, end, text, starts[count - 1], ends[count - 1]) > 0
        : longer > 0;
  }

  private void grow() {
    starts = Arrays.copyOf(starts, 2 * count);
    ends = Arrays.copyOf(ends, 2 * count);
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[2 * oldKeys.length];
    numbers = new int[keys.length];
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldNumbers[slot] != 0) {
        place(oldKeys[slot], oldNumbers[slot]);
      }
    }
  }

  private void place(long key, int number) {
    int mask = keys.length - 1;
    int slot = home(key);
    while (numbers[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    keys[slot] = key;
    numbers[slot] = number;
  }

  /**
   * A name of up to eight bytes is its own key, and needs no second look at the text. A longer
   * one's key is a hash with a last byte of zero, which no text holds.
   */
  private long key(int start, int end) {
    long key = 0;
    if (end - start <= Long.BYTES) {
      for (int offset = start; offset < end; offset++) {
        key = key << Byte.SIZE | (text[offset] & 0xFF);
      }
      return key;
    }
    key = SEED;
    for (int offset = start; offset < end; offset++) {
      key = mix(key ^ text[offset]);
    }
    return key & ~0xFFL;
  }

  /** Taking the high bits keeps the slots in order as the table grows, which suits the cache. */
  private int home(long key) {
    return (int) (mix(mix(key ^ SEED)) >>> (Long.numberOfLeadingZeros(keys.length) + 1));
  }

  private static long mix(long key) {
    return (key ^ (key >>> Integer.SIZE)) * SPREAD;
  }
}
