package org.pivotlp.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct names in the order of their arrival, without an object for each: open
 * addressing, at most half full. The last character is added to the slot rather than hashed, so
 * that a run of generated names shares cache lines.
 */
final class NameIndex {
  /** 2^64 divided by the golden ratio: multiplying by it spreads a key over the high bits. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Differs between runs, so that no set of names always collides. No result depends on it. */
  private static final long SEED = System.nanoTime() * SPREAD;

  /** Odd, so that probing reaches every slot, and longer than a run of ten digits. */
  private static final int STRIDE = 11;

  /** The bits of a hash, and of the last character, that are not mixed. */
  private static final int LAST = 0xF;

  private String[] names = new String[16];
  private int count;

  /** A name's hash in the high half and its number plus one in the low half; 0 when empty. */
  private long[] slots = new long[32];

  /** The names from this number on are not in the slots yet. */
  private int indexed;

  /** The name last searched in vain, with its hash and its empty slot; it is mostly added next. */
  private @Nullable String missing;

  private int missingHash;
  private int missingSlot;

  /** Adds a name; false if it is already there. */
  boolean add(String name) {
    if (count == names.length) {
      grow();
    }
    if (!ascends(name)) {
      if (!name.equals(missing) && search(name) >= 0) {
        return false;
      }
      slots[missingSlot] = (long) missingHash << Integer.SIZE | ++indexed;
    }
    missing = null;
    names[count++] = name;
    return true;
  }

  /** As {@link #indexOf}, while names are still being added. */
  int search(String name) {
    if (ascends(name)) {
      return -1;
    }
    catchUp();
    missingHash = hash(name);
    missingSlot = slotOf(name, missingHash);
    int found = (int) slots[missingSlot] - 1;
    missing = found < 0 ? name : null;
    return found;
  }

  /** Names that only ascend, as generated ones do, are distinct without being hashed. */
  private boolean ascends(String name) {
    return indexed == 0 && (count == 0 || follows(name, names[count - 1]));
  }

  private static boolean follows(String name, String last) {
    return name.length() == last.length()
        ? name.compareTo(last) > 0
        : name.length() > last.length();
  }

  /** Returns the number of a name, or -1. */
  int indexOf(String name) {
    catchUp();
    return (int) slots[slotOf(name, hash(name))] - 1;
  }

  private void catchUp() {
    while (indexed < count) {
      String waiting = names[indexed++];
      int hash = hash(waiting);
      slots[slotOf(waiting, hash)] = (long) hash << Integer.SIZE | indexed;
    }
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
      slot = (slot + STRIDE) & (slots.length - 1);
    }
    return slot;
  }

  /** Taking the high bits keeps the slots in order as the table grows, which suits the cache. */
  private int home(int hash) {
    int stem = (hash & ~LAST) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    return (stem + (hash & LAST)) & (slots.length - 1);
  }

  private void grow() {
    missing = null;
    names = Arrays.copyOf(names, 2 * count);
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >>> Integer.SIZE));
        while (slots[slot] != 0) {
          slot = (slot + STRIDE) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  private static int hash(String name) {
    long hash = SEED;
    int last = name.isEmpty() ? 0 : name.charAt(name.length() - 1);
    for (int index = 0; index < name.length() - 1; index++) {
      hash = (hash ^ (hash >>> Integer.SIZE) ^ name.charAt(index)) * SPREAD;
    }
    hash = (hash ^ (hash >>> Integer.SIZE) ^ (last & ~LAST)) * SPREAD;
    return ((int) (hash >>> Integer.SIZE) & ~LAST) | (last & LAST);
  }
}
