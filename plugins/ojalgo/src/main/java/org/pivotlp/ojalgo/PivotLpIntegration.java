package org.pivotlp.ojalgo;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Has PivotLP solve the linear programs of an ojAlgo program. Quadratic models are declined, and so
 * stay with ojAlgo's own solvers. So do integer models, unless the integration comes from {@link
 * #withIntegerModels}.
 *
 * <pre>{@code
 * ExpressionsBasedModel.addIntegration(new PivotLpIntegration());
 * }</pre>
 *
 * <p>The options {@code time_abort} and {@code iterations_abort} are followed; a solve that reaches
 * either ends as {@code FAILED}, or as {@code FEASIBLE} if it has found an integer point.
 */
public final class PivotLpIntegration
    extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
  /** What ojAlgo calls the row of a special ordered set, whose rule only its own search applies. */
  private static final Pattern ORDERED_SET = Pattern.compile("SOS\\d+-\\[");

  private final boolean takesIntegers;

  /** Creates the integration for linear programs. It never changes, so threads may share it. */
  public PivotLpIntegration() {
    this(false);
  }

  private PivotLpIntegration(boolean takesIntegers) {
    this.takesIntegers = takesIntegers;
  }

  /**
   * Returns an integration that takes models with integer variables too, and solves them to the gap
   * tolerance of their {@code options.integer()}. A special ordered set that is linked to an
   * expression of the caller's cannot be seen from here, so such a model must not be given to it.
   */
  public static PivotLpIntegration withIntegerModels() {
    return new PivotLpIntegration(true);
  }

  @Override
  public boolean isCapable(ExpressionsBasedModel model) {
    // Going by the declaration also declines the nodes of ojAlgo's branch and bound, whose cuts
    // need the tableau of its own simplex.
    boolean kindsSuit =
        !model.isAnyVariableDeclaredInteger()
            || (takesIntegers && model.isAnyVariableInteger() && !hasOrderedSet(model));
    return kindsSuit && !model.isAnyExpressionQuadratic();
  }

  /**
   * Returns a solver for the model as it stands.
   *
   * @throws IllegalArgumentException if the model is one that {@link #isCapable} declines
   */
  @Override
  public Optimisation.Solver build(ExpressionsBasedModel model) {
    requireCapable(model);
    TranslatedProgram program =
        new TranslatedProgram(model, model.getOptimisationSense() == Optimisation.Sense.MAX);
    return startingPoint -> program.solve();
  }

  /**
   * Minimises a model without ojAlgo's presolve, which can take far longer than the solve. The
   * variables get their values.
   *
   * @throws IllegalArgumentException if the model is one that {@link #isCapable} declines
   */
  public Optimisation.Result minimise(ExpressionsBasedModel model) {
    return solveDirectly(model, false);
  }

  /** As {@link #minimise}, but maximises. */
  public Optimisation.Result maximise(ExpressionsBasedModel model) {
    return solveDirectly(model, true);
  }

  private Optimisation.Result solveDirectly(ExpressionsBasedModel model, boolean maximize) {
    requireCapable(model);
    Optimisation.Result result = new TranslatedProgram(model, maximize).solve();
    for (int column = 0;
        result.getState().isFeasible() && column < model.countVariables();
        column++) {
      model.getVariable(column).setValue(BigDecimal.valueOf(result.doubleValue(column)));
    }
    return result;
  }

  private void requireCapable(ExpressionsBasedModel model) {
    if (!isCapable(model)) {
      throw new IllegalArgumentException(
          takesIntegers
              ? "PivotLP takes no quadratic or relaxed model, and no special ordered set"
              : "PivotLP takes no quadratic model, and an integer one only by withIntegerModels()");
    }
  }

  private static boolean hasOrderedSet(ExpressionsBasedModel model) {
    return model.getExpressions().stream()
        .anyMatch(row -> ORDERED_SET.matcher(row.getName()).lookingAt());
  }
}
