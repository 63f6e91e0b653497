package org.pivotlp.presolve;

import java.util.BitSet;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/**
 * Pins the columns with a prohibitive cost, such as 1e15 for "never", at their cheap bound. Beside
 * such a cost no other has a digit left in the reduced costs. Mostly the program does without these
 * columns, and the optimum of the rest is then its own.
 */
public final class Penalties {
  /** From here on a double cannot hold the 1e-7 to which a reduced cost is met. */
  private static final double PROHIBITIVE = 1e9;

  /** A large cost is the model's own scale unless the ordinary ones are so many times smaller. */
  private static final double FAR_FROM_OTHERS = 1e4;

  private final Program original;
  private final BitSet columns = new BitSet();

  /** The program with those columns fixed; the original itself if there are none. */
  public final Program pinned;

  /** Finds the penalties. */
  public Penalties(Program program) {
    original = program;
    double ordinary = 0;
    for (double cost : program.cost) {
      double size = Math.abs(cost);
      ordinary = size < PROHIBITIVE && size > ordinary ? size : ordinary;
    }
    double least = Math.max(PROHIBITIVE, FAR_FROM_OTHERS * ordinary);
    for (int column = 0; column < program.columnCount && ordinary > 0; column++) {
      if (Math.abs(program.cost[column]) >= least && Double.isFinite(cheapBound(column))) {
        columns.set(column);
      }
    }
    pinned = columns.isEmpty() ? program : pin();
  }

  /**
   * Returns whether an outcome of the pinned program holds for the original, and if so makes it one
   * of the original. It does not if the columns are needed, or worth their cost after all.
   */
  public boolean carryOver(Outcome outcome) {
    if (columns.isEmpty() || outcome.termination.isLimit()) {
      return true;
    }
    boolean holds =
        outcome.termination == Termination.OPTIMAL || outcome.termination == Termination.UNBOUNDED;
    for (int column = columns.nextSetBit(0);
        holds && column >= 0;
        column = columns.nextSetBit(column + 1)) {
      double cost = original.cost[column];
      double reducedCost = cost - original.matrix.dot(column, outcome.duals);
      holds = (reducedCost > 0) == (cost > 0) && outcome.basis[column] != BasisStatus.BASIC;
      outcome.basis[column] = cost > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
    }
    return holds;
  }

  private double cheapBound(int column) {
    return original.cost[column] > 0 ? original.lower[column] : original.upper[column];
  }

  private Program pin() {
    double[] cost = original.cost.clone();
    double[] lower = original.lower.clone();
    double[] upper = original.upper.clone();
    double constant = original.constant;
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      lower[column] = cheapBound(column);
      upper[column] = lower[column];
      constant += cost[column] * lower[column];
      cost[column] = 0;
    }
    return new Program(original.matrix, cost, lower, upper, constant);
  }
}
