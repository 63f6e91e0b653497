package org.pivotlp.ojalgo;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Has PivotLP solve the linear programs of an ojAlgo program. Integer and quadratic models are
 * declined, and so stay with ojAlgo's own solvers.
 *
 * <pre>{@code
 * ExpressionsBasedModel.addIntegration(new PivotLpIntegration());
 * }</pre>
 *
 * <p>The options {@code time_abort} and {@code iterations_abort} are followed; a solve that reaches
 * either ends as {@code FAILED}.
 */
public final class PivotLpIntegration
    extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
  /** Creates the integration. It keeps no state, so threads may share it. */
  public PivotLpIntegration() {}

  @Override
  public boolean isCapable(ExpressionsBasedModel model) {
    // Going by the declaration also declines the nodes of ojAlgo's branch and bound, whose cuts
    // need the tableau of its own simplex.
    return !model.isAnyVariableDeclaredInteger() && !model.isAnyExpressionQuadratic();
  }

  /**
   * Returns a solver for the model as it stands.
   *
   * @throws IllegalArgumentException if the model is one that {@link #isCapable} declines
   */
  @Override
  public Optimisation.Solver build(ExpressionsBasedModel model) {
    if (!isCapable(model)) {
      throw new IllegalArgumentException("PivotLP solves no integer or quadratic models");
    }
    TranslatedProgram program = new TranslatedProgram(model);
    return startingPoint -> program.solve();
  }
}
