package org.pivotlp.modeling;

/**
 * Bounds on an expression in a {@link LinearProgram}, and a row of its model. It starts without
 * any. The methods that return a constraint change this one, before or after a solve.
 */
public final class Constraint {
  final Line line;

  /** The expression's constant, which the row has in its bounds. */
  final double constant;

  Constraint(Line line, double constant) {
    this.line = line;
    this.constant = constant;
  }

  /** Returns the name that was given, or one that was made up. */
  public String name() {
    return line.name;
  }

  /** Sets the lower bound; {@link Double#NEGATIVE_INFINITY} for none. */
  public Constraint atLeast(double lower) {
    return between(lower, line.upper);
  }

  /** Sets the upper bound; {@link Double#POSITIVE_INFINITY} for none. */
  public Constraint atMost(double upper) {
    return between(line.lower, upper);
  }

  /** Makes it an equation. */
  public Constraint equalTo(double value) {
    return between(value, value);
  }

  /** Sets both bounds. */
  public Constraint between(double lower, double upper) {
    line.program.builder.setRowBounds(
        line.indexIn(line.program), lower - constant, upper - constant);
    line.lower = lower;
    line.upper = upper;
    return this;
  }

  /**
   * Replaces a variable's coefficient, which is zero for a variable that is not in the expression.
   */
  public Constraint set(Variable variable, double coefficient) {
    line.program.builder.setCoefficient(
        line.indexIn(line.program), variable.line.indexIn(line.program), coefficient);
    return this;
  }

  @Override
  public String toString() {
    return name();
  }
}
