package org.pivotlp.ojalgo;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.structure.Structure1D.IntIndex;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;

/** An ojAlgo model in our form. Fixed variables stay in, so that indices need no mapping. */
final class TranslatedProgram {
  private final ExpressionsBasedModel source;
  private final List<Expression> constraints;
  private final Model model;
  private final Options options;

  TranslatedProgram(ExpressionsBasedModel source, boolean maximize) {
    this.source = source;
    constraints = source.constraints().toList();
    model = translate(source, constraints, maximize);
    options =
        Options.defaults()
            .withTimeLimit(Duration.ofMillis(Math.max(0, source.options.time_abort)))
            .withIterationLimit(Math.max(0, source.options.iterations_abort))
            .withInteger(model.relaxedColumnCount() > 0)
            .withGap(source.options.integer().getGapTolerance().getRelativeError());
  }

  private static Model translate(
      ExpressionsBasedModel source, List<Expression> constraints, boolean maximize) {
    ModelBuilder builder = Model.builder().sense(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE);
    // ojAlgo's names need not be distinct.
    for (Variable variable : source.getVariables()) {
      int column =
          builder.addColumn("x" + builder.columnCount(), 0, lower(variable), upper(variable));
      builder.setKind(column, variable.isInteger() ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS);
    }
    Expression objective = source.objective();
    for (Map.Entry<IntIndex, BigDecimal> term : objective.getLinearEntrySet()) {
      builder.setCost(term.getKey().index, term.getValue().doubleValue());
    }
    Result origin = Result.of(State.UNEXPLORED, new double[builder.columnCount()]);
    builder.objectiveConstant(objective.evaluate(origin).doubleValue());
    for (Expression constraint : constraints) {
      int row = builder.addRow("r" + builder.rowCount(), lower(constraint), upper(constraint));
      for (Map.Entry<IntIndex, BigDecimal> term : constraint.getLinearEntrySet()) {
        builder.addCoefficient(row, term.getKey().index, term.getValue().doubleValue());
      }
    }
    return builder.build();
  }

  Result solve() {
    Solution solution = new SimplexSolver().solve(model, options);
    State state =
        switch (solution.status()) {
          case OPTIMAL -> State.OPTIMAL;
          case INFEASIBLE -> State.INFEASIBLE;
          case UNBOUNDED -> State.UNBOUNDED;
          case TIME_LIMIT, ITERATION_LIMIT, INTERRUPTED, NUMERICAL_FAILURE ->
              solution.isInteger() && solution.hasValues() ? State.FEASIBLE : State.FAILED;
        };
    double[] values = byColumn(column -> solution.hasValues() ? solution.value(column) : 0);
    Result result = Result.of(solution.bestObjective(), state, values);
    return solution.hasDuals()
        ? new Multipliers(source, constraints, solution)
            .addTo(result)
            .withReducedGradient(() -> ArrayR064.wrap(byColumn(solution::reducedCost)))
        : result;
  }

  private double[] byColumn(IntToDoubleFunction part) {
    return IntStream.range(0, model.columnCount()).mapToDouble(part).toArray();
  }

  private static double lower(ModelEntity<?> entity) {
    BigDecimal limit = entity.getLowerLimit();
    return limit == null ? Double.NEGATIVE_INFINITY : limit.doubleValue();
  }

  private static double upper(ModelEntity<?> entity) {
    BigDecimal limit = entity.getUpperLimit();
    return limit == null ? Double.POSITIVE_INFINITY : limit.doubleValue();
  }
}
