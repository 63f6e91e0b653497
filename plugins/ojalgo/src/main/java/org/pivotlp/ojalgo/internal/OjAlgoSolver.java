package org.pivotlp.ojalgo.internal;

import java.time.Duration;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

/**
 * ojAlgo's presolve and simplex with their defaults; of the options only the time limit is
 * followed. As with the other peers, {@link Solution#seconds} leaves out copying the model.
 */
public final class OjAlgoSolver implements Solver {
  /** Named at every solve, lest a registered integration answer in ojAlgo's name. */
  private final ExpressionsBasedModel.Integration<LinearSolver> simplex = LinearSolver.INTEGRATION;

  /** Creates the solver. */
  public OjAlgoSolver() {}

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public Solution solve(Model model, Options options) {
    ExpressionsBasedModel copy = copy(model);
    Duration limit = options.timeLimit().orElse(Duration.ofMillis(copy.options.time_abort));
    copy.options.time_abort = limit.toMillis();
    copy.options.time_suffice = limit.toMillis();

    long began = System.nanoTime();
    Optimisation.Result result =
        model.sense() == Sense.MAXIMIZE ? copy.maximise(simplex) : copy.minimise(simplex);
    Duration taken = Duration.ofNanos(System.nanoTime() - began);

    // ojAlgo's clock counts whole milliseconds, so it may stop up to one early.
    Status status = status(result.getState(), taken.toMillis() + 1 >= limit.toMillis());
    SolutionBuilder solution = Solution.builder(model, status).seconds(taken.toNanos() / 1e9);
    if (status == Status.OPTIMAL) {
      solution.objective(result.getValue() + model.objectiveConstant());
      solution.values(result.toRawCopy1D());
    } else if (!status.isAnswer()) {
      solution.message("ojAlgo ends in the state " + result.getState());
    }
    return solution.build();
  }

  /** A solve that was cut short may end as INFEASIBLE, for want of a feasible point so far. */
  private static Status status(Optimisation.State state, boolean outOfTime) {
    if (state.isOptimal()) {
      return Status.OPTIMAL;
    }
    if (Thread.currentThread().isInterrupted()) {
      return Status.INTERRUPTED;
    }
    if (outOfTime) {
      return Status.TIME_LIMIT;
    }
    return switch (state) {
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.UNBOUNDED;
      default -> Status.NUMERICAL_FAILURE;
    };
  }

  /** Returns the relaxation of a model in the form of ojAlgo, without its constant. */
  public static ExpressionsBasedModel copy(Model model) {
    ExpressionsBasedModel copy = new ExpressionsBasedModel();
    Expression[] rows = new Expression[model.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = copy.addExpression(model.rowName(row));
      bound(rows[row], model.rowLower(row), model.rowUpper(row));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      Variable variable = copy.addVariable(model.columnName(column)).weight(model.cost(column));
      bound(variable, model.columnLower(column), model.columnUpper(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        rows[model.entryRow(entry)].set(variable, model.entryValue(entry));
      }
    }
    return copy;
  }

  private static void bound(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }
}
