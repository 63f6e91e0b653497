package org.pivotlp;

import java.util.Arrays;
import org.pivotlp.certificate.exact.Vertex;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.presolve.Scaling;
import org.pivotlp.program.Deadline;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.strategy.Strategy;

/**
 * Iterative refinement for linear programs (Gleixner, Steffy and Wolter 2016). The origin moves to
 * an exact vertex, the reduced costs become the costs, and both are magnified until what is wrong
 * is of size 1. The floating-point simplex method can then see it, and pivots it away.
 */
final class ExactRefinement {
  private static final double TOLERANCE = 1e-9;

  /** A round gains about nine digits; a model that needs more rounds is going in circles. */
  private static final int MOST_ROUNDS = 12;

  /** The rounding errors of larger costs would exceed the tolerance. */
  private static final double LARGEST_COST = 1e6;

  /** A correction of size 1 is not expected to reach a bound beyond this, which is dropped. */
  private static final double FARTHEST_BOUND = 1e10;

  /** A solve with more pivots per variable than this has lost its way. */
  private static final long PIVOTS_PER_VARIABLE = 20;

  private static final int NO_VIOLATION = Integer.MIN_VALUE;

  private final Deadline deadline;
  private final int rowCount;
  private final int variableCount;

  /** The scaled {@code [A, -I]}: the activities are columns here, because they have costs. */
  private final SparseMatrix matrix;

  /** Scaling multiplies each variable by two to this power. */
  private final int[] scale;

  /** The magnifications, as powers of two. */
  private int primalZoom;

  private int dualZoom;

  private ExactRefinement(Model model, Deadline deadline) {
    this.deadline = deadline;
    Program program = Program.of(model);
    rowCount = program.rowCount;
    variableCount = program.variableCount();
    // Bounds of 1 come back as the factors of the variables.
    double[] ones = new double[variableCount];
    double[] open = new double[variableCount];
    Arrays.fill(ones, 1);
    Arrays.fill(open, Double.POSITIVE_INFINITY);
    Program scaled = new Scaling(new Program(program.matrix, program.cost, ones, open, 0)).scaled;
    scale = Arrays.stream(scaled.lower).mapToInt(Math::getExponent).toArray();
    matrix = withActivities(scaled.matrix);
  }

  /** Returns an optimal vertex, or the last one if refinement finds none. */
  static Vertex refine(Model model, Vertex start, Deadline deadline) {
    if (start.isOptimal()) {
      return start;
    }
    ExactRefinement refinement = new ExactRefinement(model, deadline);
    Vertex vertex = start;
    for (int round = 0; round < MOST_ROUNDS && !vertex.isOptimal(); round++) {
      Outcome outcome = refinement.correct(vertex);
      BasisStatus[] statuses = refinement.statusesOf(outcome);
      if (Arrays.equals(statuses, vertex.statuses())) {
        break;
      }
      vertex = vertex.movedTo(statuses);
      if (outcome.termination != Termination.OPTIMAL) {
        break;
      }
    }
    return vertex;
  }

  /** Returns options for a floating-point solve that must not keep the exact pivots waiting. */
  static Options limited(int variableCount, Deadline deadline) {
    return Options.defaults()
        .withTimeLimit(deadline.remaining())
        .withIterationLimit(PIVOTS_PER_VARIABLE * variableCount);
  }

  private Outcome correct(Vertex vertex) {
    zoomInOn(vertex);
    double[] cost = new double[variableCount];
    double[] lower = new double[variableCount + rowCount];
    double[] upper = new double[variableCount + rowCount];
    for (int variable = 0; variable < variableCount; variable++) {
      deadline.check();
      double reduced = vertex.reducedCosts().get(variable).toDouble(dualZoom - scale[variable]);
      cost[variable] = Math.max(-LARGEST_COST, Math.min(LARGEST_COST, reduced));
      lower[variable] = shiftedBound(vertex, variable, false);
      upper[variable] = shiftedBound(vertex, variable, true);
    }
    BasisStatus[] start = Arrays.copyOf(vertex.statuses(), lower.length);
    Arrays.fill(start, variableCount, start.length, BasisStatus.AT_LOWER);
    Options options = limited(variableCount, deadline);
    return new Strategy(options, TOLERANCE)
        .solve(new Program(matrix, cost, lower, upper, 0), start, new Limits(options, 1));
  }

  /** A side without violations keeps its magnification, so that earlier gains stay in sight. */
  private void zoomInOn(Vertex vertex) {
    int primal = NO_VIOLATION;
    int dual = NO_VIOLATION;
    for (int variable = 0; variable < variableCount; variable++) {
      boolean above = vertex.violates(variable, true);
      if (above || vertex.violates(variable, false)) {
        primal = Math.max(primal, vertex.distanceTo(variable, above).exponent() + scale[variable]);
      }
      if (vertex.improves(variable)) {
        dual = Math.max(dual, vertex.reducedCosts().get(variable).exponent() - scale[variable]);
      }
    }
    primalZoom = primal == NO_VIOLATION ? primalZoom : -primal;
    dualZoom = dual == NO_VIOLATION ? dualZoom : -dual;
  }

  private double shiftedBound(Vertex vertex, int variable, boolean upper) {
    if (vertex.hasBound(variable, upper)) {
      double distance = vertex.distanceTo(variable, upper).toDouble(primalZoom + scale[variable]);
      if (Math.abs(distance) <= FARTHEST_BOUND) {
        return distance;
      }
    }
    return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /** The slack of one of the correction's equations is parallel to that row's activity. */
  private BasisStatus[] statusesOf(Outcome outcome) {
    BasisStatus[] statuses = Arrays.copyOf(outcome.basis, variableCount);
    for (int row = 0; row < rowCount; row++) {
      if (outcome.basis[variableCount + row] == BasisStatus.BASIC) {
        statuses[variableCount - rowCount + row] = BasisStatus.BASIC;
      }
    }
    return statuses;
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
