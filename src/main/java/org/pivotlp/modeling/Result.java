package org.pivotlp.modeling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * The answer to a {@link LinearProgram}, read by handle. Later changes to the program do not affect
 * it. Look at {@link #status} first: asking for a part that it does not have throws {@link
 * IllegalStateException}.
 */
public final class Result {
  private final LinearProgram program;
  private final Solution solution;
  private final long[] variableSerials;
  private final long[] constraintSerials;

  /** Where a limit stopped a linear solve; null if the solution has values, or no point at all. */
  private final double @Nullable [] reached;

  Result(
      LinearProgram program, Solution solution, long[] variableSerials, long[] constraintSerials) {
    this.program = program;
    this.solution = solution;
    this.variableSerials = variableSerials;
    this.constraintSerials = constraintSerials;
    reached = solution.hasValues() ? null : solution.pointReached().orElse(null);
  }

  /** Returns how the solve ended. */
  public Status status() {
    return solution.status();
  }

  /** Returns the optimum, or at a limit the objective of a search's best point; otherwise NaN. */
  public double objective() {
    return solution.bestObjective();
  }

  /**
   * Returns whether {@link #value} gives a point that meets all constraints, as it may at a limit.
   */
  public boolean isFeasible() {
    return solution.isFeasible();
  }

  /**
   * Returns the value of a variable or an expression: at the optimum, or at the point where a limit
   * stopped the solve.
   */
  public double value(Expression expression) {
    if (expression instanceof Variable variable) {
      int column = indexOf(variable.line, variableSerials);
      return reached == null ? solution.value(column) : reached[column];
    }
    double[] sum = {0};
    double constant =
        expression.forEachTerm((variable, coefficient) -> sum[0] += coefficient * value(variable));
    return sum[0] + constant;
  }

  /** Returns the value of each. */
  public double[] values(Expression... expressions) {
    return Arrays.stream(expressions).mapToDouble(this::value).toArray();
  }

  /** Returns the value of a constraint's expression, at the optimum or at a search's best point. */
  public double activity(Constraint constraint) {
    return solution.activity(indexOf(constraint.line, constraintSerials)) + constraint.constant;
  }

  /**
   * Returns the change in the objective per unit rise of the bound that holds. An integer program
   * has no duals.
   */
  public double dual(Constraint constraint) {
    return solution.dual(indexOf(constraint.line, constraintSerials));
  }

  /** Returns the dual of each. */
  public double[] duals(Constraint... constraints) {
    return Arrays.stream(constraints).mapToDouble(this::dual).toArray();
  }

  /** Returns the change in the objective per unit rise of a variable from its bound. */
  public double reducedCost(Variable variable) {
    return solution.reducedCost(indexOf(variable.line, variableSerials));
  }

  /**
   * Returns the whole answer, by index and name: its bound, proofs and basis, and what ranging and
   * solution files take.
   */
  public Solution solution() {
    return solution;
  }

  @Override
  public String toString() {
    return solution.toString();
  }

  private int indexOf(Line line, long[] serials) {
    line.requireOwner(program);
    int index = Arrays.binarySearch(serials, line.serial);
    if (index < 0) {
      throw new IllegalArgumentException(
          "'" + line.name + "' was not in the program when it was solved");
    }
    return index;
  }
}
