package org.pivotlp.model;

/** Explains the index that a mistyped name turns into. */
final class Indices {
  private Indices() {}

  /**
   * Returns the index, unless it is the -1 of a failed look-up; the array that it goes to checks
   * the rest.
   */
  static int found(int index, String noun) {
    if (index == -1) {
      throw new ArrayIndexOutOfBoundsException(
          "there is no %s -1, which is what %sIndex gives for a name that the model lacks"
              .formatted(noun, noun));
    }
    return index;
  }
}
