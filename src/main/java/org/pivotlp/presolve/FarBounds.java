package org.pivotlp.presolve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/**
 * Leaves out bounds such as 1e15 that stand for "no limit". They would set the scale, and a
 * nonbasic column that starts at one wipes out the digits of all its rows. An optimum within them
 * and a proof of infeasibility hold for the whole program; a bound that the answer does reach is
 * put back, however large it is.
 */
public final class FarBounds {
  /** From here on a double cannot hold the 1e-7 to which a row is met. */
  private static final double FAR = 1e9;

  /** A large bound is the model's own scale unless another is so many times smaller. */
  private static final double FAR_FROM_OTHERS = 1e4;

  /** An answer that keeps finding further bounds gets them all. */
  private static final int MOST_ROUNDS = 4;

  private final Program original;
  private Program relaxed;
  private int rounds;

  /** Finds the far bounds, apart from those at which a starting basis has a variable. */
  public FarBounds(Program program, BasisStatus @Nullable [] start) {
    original = program;
    relaxed = program;
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (double[] bounds : List.of(program.lower, program.upper)) {
      for (double bound : bounds) {
        double size = Math.abs(bound);
        smallest = size != 0 && size < smallest ? size : smallest;
        largest = size > largest && size < Double.POSITIVE_INFINITY ? size : largest;
      }
    }
    double far = Math.max(FAR, FAR_FROM_OTHERS * smallest);
    if (largest < far) {
      return;
    }
    double[] lower = program.lower.clone();
    double[] upper = program.upper.clone();
    for (int variable = 0; variable < lower.length; variable++) {
      BasisStatus status = start == null ? BasisStatus.BASIC : start[variable];
      boolean fixed = lower[variable] == upper[variable];
      if (lower[variable] <= -far && !fixed && status != BasisStatus.AT_LOWER) {
        lower[variable] = Double.NEGATIVE_INFINITY;
      }
      if (upper[variable] >= far && !fixed && status != BasisStatus.AT_UPPER) {
        upper[variable] = Double.POSITIVE_INFINITY;
      }
    }
    relaxed = withBounds(lower, upper);
  }

  /** Returns the program without the bounds that are left out so far. */
  public Program relaxed() {
    return relaxed;
  }

  /** Puts back the bounds that a point passes or a ray runs into; returns whether there are any. */
  public boolean restoreThoseReachedBy(Outcome outcome) {
    boolean unbounded = outcome.termination == Termination.UNBOUNDED;
    if (relaxed == original || (outcome.termination != Termination.OPTIMAL && !unbounded)) {
      return false;
    }
    double[] values = withActivities(outcome.values);
    double[] rates = unbounded ? withActivities(outcome.ray) : new double[values.length];
    double[] lower = relaxed.lower.clone();
    double[] upper = relaxed.upper.clone();
    for (int variable = 0; variable < values.length; variable++) {
      if (values[variable] < original.lower[variable] || rates[variable] < 0) {
        lower[variable] = original.lower[variable];
      }
      if (values[variable] > original.upper[variable] || rates[variable] > 0) {
        upper[variable] = original.upper[variable];
      }
    }
    if (Arrays.equals(lower, relaxed.lower) && Arrays.equals(upper, relaxed.upper)) {
      return false;
    }
    relaxed = ++rounds < MOST_ROUNDS ? withBounds(lower, upper) : original;
    return true;
  }

  private double[] withActivities(double[] byColumn) {
    double[] activities = new double[original.rowCount];
    for (int column = 0; column < byColumn.length; column++) {
      original.matrix.addTo(activities, column, byColumn[column]);
    }
    double[] all = Arrays.copyOf(byColumn, original.variableCount());
    System.arraycopy(activities, 0, all, byColumn.length, activities.length);
    return all;
  }

  private Program withBounds(double[] lower, double[] upper) {
    return new Program(original.matrix, original.cost, lower, upper, original.constant);
  }
}
