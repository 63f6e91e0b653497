package org.pivotlp.formats.text;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Numbers names in the order of their arrival. A name is a stretch of the text, so looking one up
 * allocates nothing. Open addressing, at most half full.
 *
 * <p>Generated names come in runs that differ in their last byte. That byte is added to the slot
 * rather than hashed, so that a run shares cache lines; collisions stride past the run.
 */
public final class NameTable {
  /** 2^64 divided by the golden ratio: multiplying by it spreads a key over the high bits. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Differs between runs, so that no set of names always collides. No result depends on it. */
  private static final long SEED = System.nanoTime() * SPREAD;

  /** Odd, so that probing reaches every slot, and longer than a run of ten digits. */
  private static final int STRIDE = 11;

  private final SourceText source;
  private final ByteBuffer words;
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
  public NameTable(SourceText source) {
    this.source = source;
    this.text = source.bytes();
    words = ByteBuffer.wrap(text);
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
      catchUp();
    }
    long key = key(start, end);
    int mask = keys.length - 1;
    for (int slot = home(key); numbers[slot] != 0; slot = (slot + STRIDE) & mask) {
      if (keys[slot] == key
          && (end - start <= Long.BYTES || matches(numbers[slot] - 1, start, end))) {
        return numbers[slot] - 1;
      }
    }
    return -1;
  }

  /** Adds a name that is not in the table, and returns its number. */
  public int add(int start, int end) throws InputException {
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
    return end - start <= Long.BYTES
        ? packed(known, ends[index]) == packed(start, end)
        : Arrays.equals(text, known, ends[index], text, start, end);
  }

  /** Returns the name with this number. */
  public String name(int index) {
    return new String(text, starts[index], ends[index] - starts[index], StandardCharsets.UTF_8);
  }

  /** Returns where the name with this number first stood. */
  public int offset(int index) {
    return starts[index];
  }

  /** Returns where the name with this number first ended. */
  public int end(int index) {
    return ends[index];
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
  }

  /** Puts the waiting names in slots. A table that nobody searches never gets any. */
  private void catchUp() {
    if (2 * count > keys.length) {
      keys = new long[4 * Integer.highestOneBit(count)];
      numbers = new int[keys.length];
      indexed = 0;
    }
    while (indexed < count) {
      place(key(starts[indexed], ends[indexed]), indexed + 1);
      indexed++;
    }
  }

  private void place(long key, int number) {
    int mask = keys.length - 1;
    int slot = home(key);
    while (numbers[slot] != 0) {
      slot = (slot + STRIDE) & mask;
    }
    keys[slot] = key;
    numbers[slot] = number;
  }

  /**
   * A name of up to eight bytes is its own key, and needs no second look at the text. A longer
   * one's key is a hash, then a line feed, which no name holds, and then its last byte.
   */
  private long key(int start, int end) {
    if (end - start <= Long.BYTES) {
      return packed(start, end);
    }
    long key = SEED;
    for (int offset = start; offset < end - 1; offset += Long.BYTES) {
      key = mix(mix(key ^ packed(offset, Math.min(offset + Long.BYTES, end - 1))));
    }
    return (key & ~0xFFFFL) | ('\n' << Byte.SIZE) | packed(end - 1, end);
  }

  /** Returns up to eight bytes as a number, the last one lowest. */
  private long packed(int start, int end) {
    if (start < end && text.length - start >= Long.BYTES) {
      return words.getLong(start) >>> (Long.SIZE - Byte.SIZE * (end - start));
    }
    long bytes = 0;
    for (int offset = start; offset < end; offset++) {
      bytes = bytes << Byte.SIZE | (text[offset] & 0xFF);
    }
    return bytes;
  }

  /** The high bits of a product are its best mixed. */
  private int home(long key) {
    long stem = mix(((key >>> Byte.SIZE) ^ SEED) * SPREAD);
    return (int) ((stem >>> (Long.numberOfLeadingZeros(keys.length) + 1)) + key)
        & (keys.length - 1);
  }

  private static long mix(long key) {
    return (key ^ (key >>> Integer.SIZE)) * SPREAD;
  }
}
