package org.pivotlp.verification.internal.check;

/**
 * A number that is not what it should be.
 *
 * @param name the row or the column
 * @param wanted the bound that is missed, or what the stated number should be
 */
public record Violation(Aspect aspect, String name, double found, double wanted) {
  /** Returns the distance between the two numbers. */
  public double amount() {
    return Math.abs(found - wanted);
  }
}
