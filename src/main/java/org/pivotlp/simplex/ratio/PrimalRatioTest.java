package org.pivotlp.simplex.ratio;

import static org.pivotlp.simplex.state.SimplexState.NONE;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.simplex.degeneracy.StallGuard;
import org.pivotlp.simplex.state.BasicValues;
import org.pivotlp.simplex.state.SimplexState;

/**
 * Chooses the leaving position of the primal method. In phase 2 a basic variable ends the step at
 * the bound ahead of it. In phase 1 any bound may be passed, into the feasible range or out of it,
 * which takes {@code |alpha_i|} off the slope at which the sum of the violations falls.
 */
public final class PrimalRatioTest {
  private final int[] variableAt;
  private final BasicValues values;
  private final SparseVector column;
  private final double tolerance;
  private final StallGuard guard;

  /** Numbered twice the variable, plus one for its upper bound. */
  private final Breakpoints breakpoints;

  /** The position of each variable among the candidates. */
  private final int[] positionOf;

  /** Whether the chosen variable leaves at its upper bound. */
  public boolean leavesAtUpper;

  public PrimalRatioTest(SimplexState state, double tolerance, StallGuard guard) {
    this.tolerance = tolerance;
    this.guard = guard;
    variableAt = state.basis.variableAt;
    values = state.values;
    column = state.column;
    breakpoints = new Breakpoints(2 * variableAt.length, tolerance);
    positionOf = new int[state.variables.count];
  }

  /**
   * Returns the leaving position, or NONE if nothing blocks within the entering variable's range.
   *
   * @param reducedCost the entering variable's, whose sign says which way it moves
   * @param zero the size up to which entries are ignored
   */
  public int choose(double reducedCost, double range, double zero, boolean inPhaseOne) {
    breakpoints.start(Math.abs(reducedCost), range, guard.usesBland());
    double way = -Math.signum(reducedCost);
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      double fall = way * column.values[position];
      double reach = fall * breakpoints.limit;
      double aboveLower = values.value[position] - values.lower[position];
      double belowUpper = values.upper[position] - values.value[position];
      // Mostly neither end of the step is beyond a bound, whatever the sign.
      if (reach >= aboveLower || -reach >= belowUpper || aboveLower < 0 || belowUpper < 0) {
        if (fall > zero) {
          addBounds(position, fall, aboveLower, belowUpper, 0, inPhaseOne);
        } else if (fall < -zero) {
          addBounds(position, -fall, belowUpper, aboveLower, 1, inPhaseOne);
        }
      }
    }
    int chosen =
        guard.usesBland()
            ? breakpoints.chooseSmallestNumber(guard.isStrict())
            : breakpoints.chooseLongestStep();
    if (chosen == NONE || breakpoints.limit >= range) {
      return NONE;
    }
    leavesAtUpper = chosen % 2 == 1;
    return positionOf[chosen / 2];
  }

  /** Returns how many bounds the last step came near. */
  public int candidateCount() {
    return breakpoints.count;
  }

  public int candidatePosition(int candidate) {
    return positionOf[breakpoints.id[candidate] / 2];
  }

  private void addBounds(
      int position, double size, double ahead, double behind, int sideAhead, boolean inPhaseOne) {
    int variable = variableAt[position];
    positionOf[variable] = position;
    if (inPhaseOne && behind < -tolerance && -behind <= size * breakpoints.limit) {
      breakpoints.add(2 * variable + 1 - sideAhead, size, -behind, size);
    }
    if ((!inPhaseOne || ahead >= -tolerance) && ahead <= size * breakpoints.limit) {
      breakpoints.add(
          2 * variable + sideAhead, size, ahead, inPhaseOne ? size : Double.POSITIVE_INFINITY);
    }
  }
}
