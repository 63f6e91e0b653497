package org.pivotlp.verification.internal.mpsolver;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.time.Duration;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;

/**
 * One model in the hands of one OR-Tools back end. It may be solved several times; the runs share
 * the limits. A solution carries the iterations and time of the first run, since later ones only
 * question its verdict. Only the back end's solve is timed, not the copying of the model or of the
 * answer.
 */
public final class PeerSession {
  /** A peer reads its own clock, and so may stop a little before ours reaches the limit. */
  private static final double EARLY_STOP_SHARE = 0.9;

  private final BackEnd backEnd;
  private final Model model;
  private final MPModelProto proto;
  private final double secondsAllowed;
  private final long iterationsAllowed;
  private final double gap;
  private long iterations;
  private double seconds;
  private int runs;
  private long firstIterations;
  private double firstSeconds;

  /** Prepares a model for a back end, once {@link NativeLibrary#require} has returned. */
  public PeerSession(BackEnd backEnd, Model model, Options options) {
    this.backEnd = backEnd;
    this.model = model;
    MPModelProto relaxation = ModelProtos.of(model);
    proto = backEnd.isInteger() ? ColumnKindProtos.addTo(relaxation, model) : relaxation;
    gap = options.gap();
    secondsAllowed =
        options.timeLimit().map(PeerSession::toSeconds).orElse(Double.POSITIVE_INFINITY);
    iterationsAllowed = options.iterationLimit();
  }

  /** Returns how many iterations the next run may take. */
  public long iterationsLeft() {
    return Math.max(0, iterationsAllowed - iterations);
  }

  /** Solves from scratch with the back end's own parameters, taking its status at its word. */
  public Solution solve(String parameters) {
    return run(parameters, true);
  }

  /**
   * Solves, and settles a claim that there is no optimum by looking for a feasible point: a
   * presolve often knows only that the model is infeasible or unbounded.
   */
  public Solution solveAndSettle(String parameters) {
    Solution first = solve(parameters);
    if (first.status() != Status.INFEASIBLE && first.status() != Status.UNBOUNDED) {
      return first;
    }
    return switch (findFeasiblePoint(parameters).status()) {
      case OPTIMAL -> conclude(Status.UNBOUNDED, "");
      case INFEASIBLE -> conclude(Status.INFEASIBLE, "");
      case INTERRUPTED -> conclude(Status.INTERRUPTED, "");
      default -> undecided();
    };
  }

  /** Returns the failure to tell why a model has no optimum. */
  public Solution undecided() {
    return conclude(Status.NUMERICAL_FAILURE, backEnd + " cannot tell infeasible from unbounded");
  }

  /** Solves without the objective. OPTIMAL then means only that a feasible point exists. */
  public Solution findFeasiblePoint(String parameters) {
    return run(parameters, false);
  }

  /** Returns a bare status with the work of the first run. */
  public Solution conclude(Status status, String message) {
    return start(status).message(message).build();
  }

  private Solution run(String parameters, boolean withObjective) {
    if (Thread.currentThread().isInterrupted()) {
      return conclude(Status.INTERRUPTED, "");
    }
    if (proto.getGeneralConstraintCount() > 0 && backEnd != BackEnd.SCIP) {
      return conclude(
          Status.NUMERICAL_FAILURE,
          backEnd + " takes no semi-continuous column with an infinite bound");
    }
    MPSolver solver = MPSolver.createSolver(backEnd.name());
    if (solver == null) {
      throw new IllegalArgumentException("OR-Tools has no solver named " + backEnd);
    }
    try {
      String refusal = solver.loadModelFromProto(proto);
      if (!refusal.isEmpty()) {
        return conclude(Status.NUMERICAL_FAILURE, backEnd + " refused the model: " + refusal);
      }
      if (!withObjective) {
        solver.objective().clear();
      }
      // OR-Tools would log the fault and solve with its defaults.
      if (!solver.setSolverSpecificParametersAsString(parameters) && backEnd.checksParameters()) {
        throw new IllegalArgumentException(backEnd + " does not take " + parameters);
      }
      if (secondsAllowed == 0) {
        // The least limit that OR-Tools takes is a millisecond, in which a peer may finish.
        return conclude(Status.TIME_LIMIT, "");
      }
      if (Double.isFinite(secondsAllowed)) {
        // Zero would mean no limit.
        solver.setTimeLimit(Math.max(1, (long) Math.ceil(1e3 * (secondsAllowed - seconds))));
      }
      solver.suppressOutput();
      MPSolver.ResultStatus result = timedSolve(solver);
      return switch (result) {
        case OPTIMAL -> withPoint(Status.OPTIMAL, solver);
        case FEASIBLE ->
            backEnd.isInteger()
                ? withPoint(whyUnfinished(), solver)
                : conclude(whyUnfinished(), backEnd + " ended " + result);
        case INFEASIBLE -> conclude(Status.INFEASIBLE, "");
        case UNBOUNDED -> conclude(Status.UNBOUNDED, "");
        default -> conclude(whyUnfinished(), backEnd + " ended " + result);
      };
    } finally {
      solver.delete();
    }
  }

  private MPSolver.ResultStatus timedSolve(MPSolver solver) {
    MPSolver.ResultStatus result;
    MPSolverParameters common = new MPSolverParameters();
    common.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    Runnable endRelay = InterruptRelay.start(solver);
    long began = System.nanoTime();
    try {
      result = backEnd.isInteger() ? solver.solve(common) : solver.solve();
    } catch (IllegalArgumentException unknownStatus) {
      // At a limit HiGHS ends with a status for which the Java wrapper has no constant.
      result = MPSolver.ResultStatus.NOT_SOLVED;
    } finally {
      seconds += (System.nanoTime() - began) / 1e9;
      endRelay.run();
      common.delete();
    }
    iterations += backEnd.countsIterations() ? Math.max(0, solver.iterations()) : 0;
    if (runs++ == 0) {
      firstIterations = iterations;
      firstSeconds = seconds;
    }
    return result;
  }

  private Status whyUnfinished() {
    if (Thread.currentThread().isInterrupted()) {
      return Status.INTERRUPTED;
    }
    if (backEnd == BackEnd.GLOP && iterationsLeft() == 0) {
      return Status.ITERATION_LIMIT;
    }
    return seconds >= EARLY_STOP_SHARE * secondsAllowed
        ? Status.TIME_LIMIT
        : Status.NUMERICAL_FAILURE;
  }

  private Solution withPoint(Status status, MPSolver solver) {
    MPSolutionResponse response = solver.createSolutionResponseProto();
    double[] values = new double[model.columnCount()];
    for (int column = 0; column < values.length; column++) {
      values[column] = response.getVariableValue(column);
    }
    SolutionBuilder solution = start(status).objective(response.getObjectiveValue()).values(values);
    if (backEnd.isInteger()) {
      solution.search(backEnd.countsIterations() ? Math.max(0, solver.nodes()) : 0, Double.NaN);
    }
    if (backEnd.givesDuals() && response.getDualValueCount() >= model.rowCount()) {
      double[] duals = new double[model.rowCount()];
      for (int row = 0; row < duals.length; row++) {
        duals[row] = response.getDualValue(row);
      }
      solution.duals(duals);
    }
    return solution.build();
  }

  private SolutionBuilder start(Status status) {
    return Solution.builder(model, status).iterations(firstIterations).seconds(firstSeconds);
  }

  private static double toSeconds(Duration duration) {
    return duration.toSeconds() + duration.toNanosPart() / 1e9;
  }
}
