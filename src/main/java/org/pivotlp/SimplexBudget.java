package org.pivotlp;

import org.jspecify.annotations.Nullable;
import org.pivotlp.barrier.Barrier;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;

/**
 * Says when the simplex method should give way to the barrier. The barrier's work is known from its
 * symbolic phase. What the simplex method still needs is guessed from time to time, as the recent
 * cost of a pivot times the pivots likely to be left. Work is counted and not timed, so every run
 * makes the same choice. The constants were fitted to recorded runs of both methods on over a
 * hundred models.
 */
final class SimplexBudget {
  /** The symbolic phase waits until the simplex has spent so many times the least that it costs. */
  private static final double ANALYSE_AFTER = 4;

  /** It also waits until the guess is so many times the work of a barrier whose factor is free. */
  private static final double ANALYSE_FROM = 2;

  /** A run takes about so many pivots for each row of its basis. */
  private static final double PIVOTS_PER_ROW = 2;

  /** From so many columns a row, that count grows with the second number's power of the width. */
  private static final double WIDE = 4;

  private static final double WIDTH_EXPONENT = 0.6;

  /**
   * With fewer rows the simplex takes too few pivots for a barrier to gain, however wide they are.
   */
  private static final int FEW_ROWS = 100;

  /** The dual method takes about so many more for each row that is violated now. */
  private static final double PIVOTS_PER_VIOLATION = 5;

  /** The primal method is chosen where it is quick, and takes this share of the usual count. */
  private static final double SHARE_FOR_PRIMAL = 0.7;

  /** Pivots that cost more than this come from factors that are filling, and will cost more yet. */
  private static final double SPARSE_PIVOT_WORK = 25_000;

  /**
   * A recent pivot that costs this, and the share of the nonzeros, has factors fuller than the
   * matrix.
   */
  private static final double FULL_PIVOT_WORK = 60_000;

  private static final double SPARSE_SHARE_OF_MATRIX = 0.3;

  /** Pivots that cost more than this times the mean are a passing peak. */
  private static final double HIGHEST_PEAK = 2;

  /** The work grows by this factor between two guesses, which smooths over refactorisations. */
  private static final double GROWTH = 1.25;

  /** The first pivots are too few and too cheap to guess from. */
  private static final long LEAST_STRETCH = 200_000;

  private final Program program;
  private final Limits limits;
  private final long firstWork;
  private final long firstIteration;
  private long lastWork;
  private long lastIteration;
  private Barrier.@Nullable LeastWork least;
  private boolean analysed;

  /** Null until the symbolic phase is done, and if it found that the factor would not fit. */
  @Nullable Barrier barrier;

  SimplexBudget(Program program, Limits limits) {
    this.program = program;
    this.limits = limits;
    firstWork = limits.work();
    firstIteration = limits.iterations();
    lastWork = firstWork;
    lastIteration = firstIteration;
  }

  /** Returns the work up to which the simplex method may go on before it asks again, or -1. */
  long extend() {
    long spent = limits.work() - firstWork;
    if (program.rowCount < FEW_ROWS) {
      return Long.MAX_VALUE;
    }
    if (spent >= LEAST_STRETCH) {
      double remaining = remainingWork();
      if (!analysed && isWorthAnalysing(spent, remaining)) {
        analysed = true;
        barrier = Barrier.analyse(program, limits);
      }
      if (barrier != null && remaining > barrier.predictedWork()) {
        return -1;
      }
    }
    lastWork = limits.work();
    lastIteration = limits.iterations();
    return lastWork + Math.max(LEAST_STRETCH, (long) ((GROWTH - 1) * (double) spent));
  }

  private boolean isWorthAnalysing(long spent, double remaining) {
    if (least == null) {
      least = Barrier.leastWork(program);
    }
    return (double) spent >= ANALYSE_AFTER * least.toAnalyse()
        && remaining > ANALYSE_FROM * least.toSolve();
  }

  private double remainingWork() {
    double pivots = (double) Math.max(1, limits.iterations() - firstIteration);
    double mean = (double) (limits.work() - firstWork) / pivots;
    double recent =
        (double) (limits.work() - lastWork)
            / (double) Math.max(1, limits.iterations() - lastIteration);
    double perPivot = Math.min(recent, HIGHEST_PEAK * mean);
    double filling =
        Math.max(1, mean / SPARSE_PIVOT_WORK)
            * Math.max(
                1,
                perPivot
                    / (FULL_PIVOT_WORK + SPARSE_SHARE_OF_MATRIX * program.matrix.nonzeroCount()));
    // A tall program is solved through its dual, whose basis has a row for each column.
    int rows = Math.min(program.rowCount, program.columnCount);
    double width = Math.max(1, program.columnCount / (WIDE * rows));
    // A run that has outlasted the usual count is likely to need as many pivots again.
    double usual =
        Math.max(PIVOTS_PER_ROW * rows * StrictMath.pow(width, WIDTH_EXPONENT) - pivots, pivots);
    int violations = limits.violationsLeft();
    return perPivot
        * filling
        * (violations < 0
            ? SHARE_FOR_PRIMAL * usual
            : Math.sqrt(usual * PIVOTS_PER_VIOLATION * violations));
  }
}
