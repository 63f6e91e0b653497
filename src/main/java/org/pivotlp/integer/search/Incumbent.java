package org.pivotlp.integer.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.IntegerProgram;

/**
 * The best point as one program of a solve sees it, and the parts of the search that it rules out.
 */
public final class Incumbent {
  /** A step of the objective is trusted to this share, beyond the tolerance. */
  private static final double STEP_MARGIN = 1e-3;

  /** A relaxation's objective is right to about this share, its own tolerance. */
  private static final double RELAXATION_ERROR = 1e-7;

  /** Checks points on the original model, and keeps the best. */
  public interface Judge {
    /**
     * Returns the objective of a feasible point with these integers; infinite if there is none.
     *
     * @param best whether the other columns must be solved for even if they are feasible as they
     *     are
     */
    double offer(double[] point, boolean best);
  }

  private final IntegerProgram problem;
  private final Scoreboard board;
  private final Judge judge;
  private final double step;

  /** A sub-search proves nothing about the bound. */
  private final boolean proves;

  private double cutoffFor = Double.POSITIVE_INFINITY;
  private double cutoff = Double.POSITIVE_INFINITY;

  /**
   * The best point in this program's columns, if it is known there. It may be outside the domain.
   */
  public double @Nullable [] point;

  /** Creates the view from a program whose objective is that of the whole solve. */
  public Incumbent(IntegerProgram problem, Scoreboard board, Judge judge, boolean proves) {
    this.problem = problem;
    this.board = board;
    this.judge = judge;
    this.proves = proves;
    step = problem.objectiveStep();
  }

  /** Returns the best objective; infinite without a point. */
  public double objective() {
    return board.best;
  }

  /** Returns the bound from which a part of the search is of no interest. */
  public double cutoff() {
    if (cutoffFor != board.best) {
      cutoffFor = board.best;
      cutoff = board.withinGapFrom();
      double margin =
          STEP_MARGIN * step
              + board.tolerance(cutoff)
              + RELAXATION_ERROR * Math.abs(cutoff - problem.program.constant);
      if (margin < step / 2) {
        cutoff = Math.min(cutoff, roundedUp(cutoff, 0) - step + margin);
      }
    }
    return cutoff;
  }

  /** Returns whether a part with this bound can be given up, and if so takes it that it is. */
  public boolean prunes(double bound) {
    if (bound < cutoff()) {
      return false;
    }
    double reachable = Math.max(bound, reachable(cutoff));
    if (proves && reachable < board.best - 2 * board.tolerance(board.best)) {
      board.abandonedBound = Math.min(board.abandonedBound, Math.max(reachable, reachable(bound)));
    }
    return true;
  }

  /** Returns the least objective that a point can have at or above a relaxation's bound. */
  public double reachable(double bound) {
    double margin =
        STEP_MARGIN * step / 2 + RELAXATION_ERROR * Math.abs(bound - problem.program.constant);
    return margin < step / 2 ? roundedUp(bound, margin) : bound;
  }

  /** Offers a point, whose integers are rounded first. Returns what the judge says. */
  public double offer(double[] values) {
    return offer(values, false);
  }

  /** As {@link #offer(double[])}, with the choice that the judge has. */
  public double offer(double[] values, boolean best) {
    double[] rounded = Arrays.copyOf(values, problem.columnCount);
    for (int column : problem.integerColumns) {
      rounded[column] = Math.rint(rounded[column]);
    }
    double before = board.best;
    double objective = judge.offer(rounded, best);
    if (board.best < before) {
      point = rounded;
    }
    return objective;
  }

  /**
   * Offers the optimum of a relaxation, and returns whether a point as good as that was confirmed.
   */
  public boolean confirms(double[] values, double bound) {
    return offer(values) <= worstMatching(bound);
  }

  /**
   * Has the judge solve for the rest of a point whose integers are all fixed, and whose relaxation
   * has this bound.
   */
  public void settle(double[] values, double bound) {
    if (offer(values, true) > worstMatching(bound) && proves) {
      board.refusedBound = Math.min(board.refusedBound, bound);
    }
  }

  /** Returns the worst objective that still counts as reaching a relaxation's bound. */
  private double worstMatching(double bound) {
    return bound + board.tolerance(bound) + RELAXATION_ERROR * Math.abs(bound);
  }

  private double roundedUp(double objective, double margin) {
    double constant = problem.program.constant;
    return constant + step * Math.ceil((objective - constant - margin) / step);
  }
}
