package org.pivotlp.simplex.state;

/** Numbers that look random but depend on the variable alone, so that every run pivots alike. */
public final class RepeatableRandom {
  private RepeatableRandom() {}

  /** Returns 64 well-mixed bits (the finaliser of SplitMix64). */
  public static long bits(int variable) {
    long mixed = (variable + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  /** Returns a number from 1 up to 2. */
  public static double factor(int variable) {
    return 1 + (bits(variable) >>> 11) * 0x1p-53;
  }
}
