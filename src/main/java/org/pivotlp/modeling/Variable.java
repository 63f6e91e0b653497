package org.pivotlp.modeling;

import org.pivotlp.model.ColumnKind;

/**
 * A variable of a {@link LinearProgram}, and a column of its model. It starts continuous, with the
 * bounds 0 and infinity. The methods that return a variable change this one, before or after a
 * solve.
 */
public final class Variable extends Expression {
  final Line line;

  Variable(Line line) {
    this.line = line;
  }

  /** Returns the name that was given, or one that was made up. */
  public String name() {
    return line.name;
  }

  /** Sets the lower bound; {@link Double#NEGATIVE_INFINITY} for none. */
  public Variable atLeast(double lower) {
    return between(lower, line.upper);
  }

  /** Sets the upper bound; {@link Double#POSITIVE_INFINITY} for none. */
  public Variable atMost(double upper) {
    return between(line.lower, upper);
  }

  /** Sets both bounds. */
  public Variable between(double lower, double upper) {
    line.program.builder.setColumnBounds(index(), lower, upper);
    line.lower = lower;
    line.upper = upper;
    return this;
  }

  /** Removes both bounds. */
  public Variable free() {
    return between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Allows whole numbers only. */
  public Variable integer() {
    return kind(ColumnKind.INTEGER);
  }

  /** Allows 0 and 1 only. */
  public Variable binary() {
    return between(0, 1).integer();
  }

  /** Makes it of any kind, such as semi-continuous, or continuous again. */
  public Variable kind(ColumnKind kind) {
    line.program.builder.setKind(index(), kind);
    return this;
  }

  /** Sets its coefficient in the objective. */
  public Variable cost(double cost) {
    line.program.builder.setCost(index(), cost);
    return this;
  }

  @Override
  public String toString() {
    return name();
  }

  private int index() {
    return line.indexIn(line.program);
  }
}
