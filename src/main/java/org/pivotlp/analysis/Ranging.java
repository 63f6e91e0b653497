package org.pivotlp.analysis;

import java.time.Duration;
import java.util.Optional;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;
import org.pivotlp.program.LimitReached;

/**
 * How far each cost and each right side may move, one at a time, while the basis stays optimal.
 * Within a cost's range the values stay as they are, and within a right side's range the duals do.
 * An end may be infinite. Immutable, and safe to share between threads.
 *
 * <p>A degenerate optimum has several bases, and each has its own ranges.
 */
public final class Ranging {
  private final Model model;
  private final RangingRatioTests tests;

  private Ranging(Solution solution, WorkMeter meter) {
    model = solution.model();
    tests = new RangingRatioTests(solution, meter);
  }

  /**
   * Computes all ranges, with one solve for each row of the basis.
   *
   * @throws IllegalArgumentException unless the solution is optimal and has values, duals and a
   *     nonsingular basis
   */
  public static Ranging of(Solution solution) {
    return compute(solution, WorkMeter.unlimited());
  }

  /**
   * Like {@link #of}, but gives up after a time, counted from this call, or when the thread is
   * interrupted, whose flag stays set. The result is then empty.
   */
  public static Optional<Ranging> within(Solution solution, Duration timeLimit) {
    try {
      return Optional.of(compute(solution, new Deadline(timeLimit).newMeter()));
    } catch (LimitReached limit) {
      return Optional.empty();
    }
  }

  private static Ranging compute(Solution solution, WorkMeter meter) {
    if (solution.status() != Status.OPTIMAL) {
      throw new IllegalArgumentException("ranging needs an optimum, not " + solution.status());
    }
    if (solution.basis().isEmpty() || !solution.hasValues() || !solution.hasDuals()) {
      throw new IllegalArgumentException("ranging needs values, duals and a basis");
    }
    return new Ranging(solution, meter);
  }

  /** Returns the least cost of a column at which the basis is optimal. */
  public double costLower(int column) {
    return model.cost(column) - (minimizes() ? tests.costFall : tests.costRise)[column];
  }

  /** Returns the greatest cost of a column at which the basis is optimal. */
  public double costUpper(int column) {
    return model.cost(column) + (minimizes() ? tests.costRise : tests.costFall)[column];
  }

  /**
   * Returns the bound of a row that is ranged: the one it is held at, or else the one nearest to
   * its activity. The two bounds of an equation move together. A row without bounds gives positive
   * infinity.
   */
  public double rightSide(int row) {
    return tests.rightSides[row];
  }

  /** Returns the least {@link #rightSide} of a row at which the basis is optimal. */
  public double rightSideLower(int row) {
    return tests.rightSideLower[row];
  }

  /** Returns the greatest {@link #rightSide} of a row at which the basis is optimal. */
  public double rightSideUpper(int row) {
    return tests.rightSideUpper[row];
  }

  private boolean minimizes() {
    return model.sense() == Sense.MINIMIZE;
  }
}
