package org.pivotlp.simplex.ratio;

import org.pivotlp.simplex.degeneracy.StallGuard;
import org.pivotlp.simplex.state.PivotRow;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * Chooses the entering variable of the dual method. As the duals move, the reduced cost of each
 * candidate j reaches zero at {@code |d_j / alpha_j|}. The dual objective rises at first with the
 * leaving variable's violation as its slope. A boxed candidate can be passed by flipping it to its
 * other bound, which takes {@code |alpha_j|} times its range off the slope (Koberstein 2008).
 */
public final class DualRatioTest {
  private final Variables variables;
  private final double[] reducedCost;
  private final PivotRow row;
  private final StallGuard guard;

  /** Numbered by variable; those passed are to be flipped. */
  public final Breakpoints breakpoints;

  public DualRatioTest(SimplexState state, double tolerance, StallGuard guard) {
    variables = state.variables;
    reducedCost = state.costs.value;
    row = state.pivotRow;
    this.guard = guard;
    breakpoints = new Breakpoints(variables.count, tolerance);
  }

  /**
   * Returns the entering variable, or NONE if the dual is unbounded.
   *
   * @param excess the leaving value minus the bound that it violates
   * @param zero the size up to which entries are ignored
   */
  public int choose(double excess, double zero) {
    breakpoints.start(Math.abs(excess), Double.POSITIVE_INFINITY, guard.usesBland());
    double sign = Math.signum(excess);
    double reach = sign * breakpoints.limit;
    int[] variable = row.variable;
    double[] entry = row.entry;
    byte[] direction = variables.direction;
    for (int k = 0, count = row.count; k < count; k++) {
      int each = variable[k];
      double way = direction[each];
      // One rarely true test rules out both the wrong sign and a breakpoint beyond the limit.
      if (way * (entry[k] * reach - reducedCost[each]) >= 0) {
        double size = way == 0 ? Math.abs(entry[k]) : way * sign * entry[k];
        if (size > zero) {
          breakpoints.add(each, size, way * reducedCost[each], size * variables.range(each));
          reach = sign * breakpoints.limit;
        }
      }
    }
    return guard.usesBland()
        ? breakpoints.chooseSmallestNumber(guard.isStrict())
        : breakpoints.chooseLongestStep();
  }
}
