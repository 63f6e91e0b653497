package org.pivotlp.barrier;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;

/**
 * The barrier method on one scaled program: its symbolic phase, its predicted work, and its run. At
 * a limit it just gives no result; the simplex method that follows meets the same limit, and says
 * so.
 */
public final class Barrier {
  /** A program with the first number of variables takes about the second number of iterations. */
  private static final double TYPICAL_SIZE = 8000;

  private static final double TYPICAL_ITERATIONS = 35;

  /** With the crossover, they grow as this power of the size. */
  private static final double GROWTH_EXPONENT = 0.2;

  /**
   * Without an objective any feasible point will do, and this share of the iterations finds one.
   */
  private static final double SHARE_WITHOUT_COSTS = 0.35;

  /** The predictor and the corrector, with their extra steps, count as so many directions. */
  private static final double PLAIN_DIRECTIONS = 2.8;

  /**
   * What the symbolic phase costs, and then the iterations, however sparse the factor turns out.
   */
  public record LeastWork(double toAnalyse, double toSolve) {}

  /** Centrality correctors pay only where a factorisation dwarfs a solve. */
  private static final int MOST_CORRECTORS = 5;

  private final Program program;
  private final EquationForm form;
  private final NormalPattern pattern;
  private final double iterations;

  private Barrier(Program program, EquationForm form, NormalPattern pattern) {
    this.program = program;
    this.form = form;
    this.pattern = pattern;
    iterations = expectedIterations(program);
  }

  /** Returns lower limits on the operations, from one pass over the columns. */
  public static LeastWork leastWork(Program program) {
    double forming = NormalPattern.leastFormingProducts(program.matrix);
    double entries = program.matrix.nonzeroCount();
    double direction = 4 * entries + 31.0 * program.columnCount + 45.0 * program.rowCount;
    return new LeastWork(
        2 * forming + 20 * entries,
        expectedIterations(program) * (forming + PLAIN_DIRECTIONS * direction));
  }

  /** Does the symbolic phase; returns null if the factor would not fit in memory. */
  public static @Nullable Barrier analyse(Program program, Limits limits) {
    try {
      EquationForm form = new EquationForm(program);
      NormalPattern pattern = NormalPattern.of(form.matrix, limits.newChargedMeter());
      return pattern == null ? null : new Barrier(program, form, pattern);
    } catch (LimitReached limit) {
      return null;
    }
  }

  /** Returns about how many operations the interior-point iterations will take. */
  public double predictedWork() {
    // Half the centrality correctors run.
    double directions = PLAIN_DIRECTIONS + 0.5 * correctors();
    return Math.min(iterations, TYPICAL_ITERATIONS) * pattern.work()
        + iterations * directions * directionWork();
  }

  /** Returns a basis that is optimal or nearly so, or null if the method stalls. */
  public BasisStatus @Nullable [] findBasis(BooleanSupplier hasSecondCore, Limits limits) {
    try {
      PrimalDualPoint point = findPoint(hasSecondCore, limits);
      return point == null
          ? null
          : new Crossover(program, new ComplementaryPoint(program, form, point), limits).run();
    } catch (LimitReached limit) {
      return null;
    }
  }

  /** The factor is no longer held once this returns. */
  private @Nullable PrimalDualPoint findPoint(BooleanSupplier hasSecondCore, Limits limits) {
    WorkMeter meter = limits.newChargedMeter();
    pattern.tryNestedDissection(meter);

    return new InteriorPoint(
            form,
            new NormalEquations(form.matrix, pattern, hasSecondCore, meter),
            correctors(),
            limits)
        .run();
  }

  private static double expectedIterations(Program program) {
    boolean hasCosts = false;
    for (double cost : program.cost) {
      hasCosts |= cost != 0;
    }
    return TYPICAL_ITERATIONS
        * StrictMath.pow(program.variableCount() / TYPICAL_SIZE, GROWTH_EXPONENT)
        * (hasCosts ? 1 : SHARE_WITHOUT_COSTS);
  }

  private int correctors() {
    return (int) Math.min(MOST_CORRECTORS, StrictMath.log1p(pattern.work() / directionWork() / 2));
  }

  private double directionWork() {
    return NormalEquations.solveWork(form.matrix, pattern) + InteriorPoint.directionWork(form);
  }
}
