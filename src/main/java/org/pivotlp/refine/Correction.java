package org.pivotlp.refine;

import java.util.Arrays;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Options;
import org.pivotlp.presolve.Equilibration;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.strategy.Strategy;

/**
 * One round of iterative refinement for linear programs (Gleixner, Steffy and Wolter 2016). The
 * origin moves to a vertex, the reduced costs become the costs, and both are magnified until what
 * is wrong is of size 1. The floating-point simplex method can then see it, and pivots it away.
 */
public final class Correction {
  /** A round gains about nine digits; a model that needs more rounds is going in circles. */
  public static final int MOST_ROUNDS = 12;

  private static final double TOLERANCE = 1e-9;

  /** The rounding errors of larger costs would exceed the tolerance. */
  private static final double LARGEST_COST = 1e6;

  /** A correction of size 1 is not expected to reach a bound beyond this, which is dropped. */
  private static final double FARTHEST_BOUND = 1e10;

  private final Program program;
  private final Options options;

  /** The scaled {@code [A, -I]}: the activities are columns here, because they have costs. */
  private final SparseMatrix matrix;

  /** What 1 of each scaled variable is in the program. */
  private final double[] unit;

  /** The sizes, in scaled variables, that are magnified to 1. */
  private double primalSize = 1;

  private double dualSize = 1;

  /** Prepares to correct vertices of a program, with the pricing rule of the options. */
  public Correction(Program program, Options options) {
    this.program = program;
    this.options = options.withAlgorithm(Algorithm.AUTO);
    Equilibration factors = new Equilibration(program);
    matrix = withActivities(program.matrix.scaled(factors.rowFactor, factors.columnFactor));
    unit = Arrays.copyOf(factors.columnFactor, program.variableCount());
    for (int row = 0; row < program.rowCount; row++) {
      unit[program.columnCount + row] = 1 / factors.rowFactor[row];
    }
  }

  /**
   * Pivots on from a vertex. Returns the new basis, and the multipliers or the ray if the program
   * then seems to have no optimum; the values and the duals of an optimum are left out.
   */
  public Outcome pivotOn(Residuals vertex, Limits limits) {
    zoomInOn(vertex);
    int count = program.variableCount();
    double[] cost = new double[count];
    double[] lower = new double[count + program.rowCount];
    double[] upper = new double[count + program.rowCount];
    for (int variable = 0; variable < count; variable++) {
      double reduced = vertex.reducedCost[variable] * unit[variable] / dualSize;
      cost[variable] = Math.max(-LARGEST_COST, Math.min(LARGEST_COST, reduced));
      double toLower = vertex.toLower[variable] / unit[variable] / primalSize;
      double toUpper = vertex.toUpper[variable] / unit[variable] / primalSize;
      lower[variable] = toLower < -FARTHEST_BOUND ? Double.NEGATIVE_INFINITY : toLower;
      upper[variable] = toUpper > FARTHEST_BOUND ? Double.POSITIVE_INFINITY : toUpper;
    }
    BasisStatus[] start = Arrays.copyOf(vertex.statuses, lower.length);
    Arrays.fill(start, count, start.length, BasisStatus.AT_LOWER);

    Limits capped = limits.forSideSolve(count);
    Outcome outcome =
        new Strategy(options, TOLERANCE)
            .solve(new Program(matrix, cost, lower, upper, 0), start, capped);
    return inProgram(outcome, limits.resumeAfter(capped, outcome.termination));
  }

  /** A side without violations keeps its magnification, so that earlier gains stay in sight. */
  private void zoomInOn(Residuals vertex) {
    double primal = 0;
    double dual = 0;
    for (int variable = 0; variable < unit.length; variable++) {
      primal = Math.max(primal, vertex.primalViolation(variable) / unit[variable]);
      dual = Math.max(dual, vertex.dualViolation(variable) * unit[variable]);
    }
    primalSize = sizeOf(primal, primalSize);
    dualSize = sizeOf(dual, dualSize);
  }

  private static double sizeOf(double violation, double before) {
    return violation > 0 && Double.isFinite(violation)
        ? Math.scalb(1.0, Math.getExponent(violation))
        : before;
  }

  private Outcome inProgram(Outcome corrected, Termination termination) {
    Outcome outcome = new Outcome(termination, program);
    int count = program.variableCount();
    for (int variable = 0; variable < count; variable++) {
      outcome.basis[variable] = program.restingPlace(variable, corrected.basis[variable]);
    }
    for (int row = 0; row < program.rowCount; row++) {
      // The slack of one of the correction's equations is parallel to that row's activity.
      if (corrected.basis[count + row] == BasisStatus.BASIC) {
        outcome.basis[program.columnCount + row] = BasisStatus.BASIC;
      }
      if (termination == Termination.INFEASIBLE) {
        outcome.duals[row] = corrected.duals[row] / unit[program.columnCount + row];
      }
    }
    for (int column = 0; column < outcome.ray.length; column++) {
      outcome.ray[column] = corrected.ray[column] * unit[column];
    }
    return outcome;
  }

  private static SparseMatrix withActivities(SparseMatrix columns) {
    int rows = columns.rowCount;
    int entries = columns.nonzeroCount();
    int[] start = Arrays.copyOf(columns.start, columns.columnCount + rows + 1);
    int[] index = Arrays.copyOf(columns.index, entries + rows);
    double[] value = Arrays.copyOf(columns.value, entries + rows);
    for (int row = 0; row < rows; row++) {
      index[entries + row] = row;
      value[entries + row] = -1;
      start[columns.columnCount + row + 1] = entries + row + 1;
    }
    return new SparseMatrix(rows, start, index, value);
  }
}
