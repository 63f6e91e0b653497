package org.pivotlp.certificate;

/** What can be wrong with an answer. */
public enum Aspect {
  ROW("rows outside their bounds"),
  BOUND("columns outside their bounds"),
  OBJECTIVE("stated objectives that the values do not give"),
  ROW_DUAL("rows whose dual needs a bound that they lack"),
  COLUMN_DUAL("columns whose reduced cost needs a bound that they lack"),
  ROW_GAP("rows with a dual, away from the bound that it needs"),
  COLUMN_GAP("columns with a reduced cost, away from the bound that it needs"),
  ACTIVITY("stated activities that the values do not give"),
  REDUCED_COST("stated reduced costs that the duals do not give"),
  OPTIMUM("objectives that are not the model's optimum");

  private final String description;

  Aspect(String description) {
    this.description = description;
  }

  /** Returns what its violations are, in the plural. */
  public String description() {
    return description;
  }
}
