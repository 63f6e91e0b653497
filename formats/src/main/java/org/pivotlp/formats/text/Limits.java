package org.pivotlp.formats.text;

/** What no reader goes beyond. Each limit lies far above real files. */
public final class Limits {
  /** The text is held in one array, and offsets into it are ints with room to spare. */
  public static final int TEXT_BYTES = 2_000_000_000;

  /** Keeps exact decimal arithmetic cheap; the full expansion of a double needs under 1100. */
  public static final int NUMBER_BYTES = 2000;

  private Limits() {}
}
