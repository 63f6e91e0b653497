package org.pivotlp.model;

import java.util.Arrays;

/**
 * Numbers distinct names in the order of their arrival, without an object for each: open addressing
 * with linear probing, at most half full.
 */
final class NameIndex {
  /** 2^64 divided by the golden ratio: multiplying by it spreads a key over the high bits. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Differs between runs, so that no set of names always collides. No result depends on it. */
  private static final long SEED = System.nanoTime() * SPREAD;

  private String[] names = new String[16];
  private int count;

  /** A name's hash in the high half and its number plus one in the low half; 0 when empty. */
  private long[] slots = new long[32];

  /** The names from this number on are not in the slots yet. */
  private int indexed;

  /** Adds a name; false if it is already there. */
  boolean add(String name) {
    // Names that only ascend, as generated ones do, are distinct without being hashed.
    boolean ascends = indexed == 0 && (count == 0 || follows(name, names[count - 1]));
    if (!ascends && indexOf(name) >= 0) {
      return false;
    }
    if (count == names.length) {
      grow();
    }
    names[count++] = name;
    return true;
  }

  private static boolean follows(String name, String last) {
    return name.length() == last.length()
        ? name.compareTo(last) > 0
        : name.length() > last.length();
  }

  /** Returns the number of a name, or -1. */
  int indexOf(String name) {
    while (indexed < count) {
      String waiting = names[indexed++];
      int hash = hash(waiting);
      slots[slotOf(waiting, hash)] = (long) hash << Integer.SIZE | indexed;
    }
    return (int) slots[slotOf(name, hash(name))] - 1;
  }

  int count() {
    return count;
  }

  String name(int index) {
    return names[index];
  }

  String[] toArray() {
    return Arrays.copyOf(names, count);
  }

  private int slotOf(String name, int hash) {
    int slot = home(hash);
    while (slots[slot] != 0
        && !((int) (slots[slot] >>> Integer.SIZE) == hash
            && names[(int) slots[slot] - 1].equals(name))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Taking the high bits keeps the slots in order as the table grows, which suits the cache. */
  private int home(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }

  private void grow() {
    names = Arrays.copyOf(names, 2 * count);
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >>> Integer.SIZE));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  private static int hash(String name) {
    long hash = SEED;
    for (int index = 0; index < name.length(); index++) {
      hash = (hash ^ (hash >>> Integer.SIZE) ^ name.charAt(index)) * SPREAD;
    }
    return (int) (hash >>> Integer.SIZE);
  }
}
