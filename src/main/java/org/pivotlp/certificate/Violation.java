package org.pivotlp.certificate;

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

  /** Says what is wrong, as part of a sentence. */
  public String describe() {
    return switch (aspect) {
      case ROW -> "row " + name + " misses its bound by " + amount();
      case BOUND -> "column " + name + " misses its bound by " + amount();
      case OBJECTIVE -> "the values give the objective " + wanted + ", not " + found;
      case ROW_DUAL -> "the dual of row " + name + " has the wrong sign: " + found;
      case COLUMN_DUAL -> "column " + name + " can still improve, at " + found;
      case ROW_GAP -> "row " + name + " leaves a duality gap, being " + amount() + " off its bound";
      case COLUMN_GAP ->
          "column " + name + " leaves a duality gap, being " + amount() + " off its bound";
      case ACTIVITY -> "the values give row " + name + " the activity " + wanted + ", not " + found;
      case REDUCED_COST ->
          "the duals give column " + name + " the reduced cost " + wanted + ", not " + found;
      case OPTIMUM -> "the optimum is " + wanted + ", not " + found;
    };
  }
}
