package org.pivotlp.barrier;

import org.jspecify.annotations.Nullable;
import org.pivotlp.program.Limits;

/**
 * The infeasible primal-dual interior-point method, with Mehrotra's predictor and corrector (1992)
 * and Gondzio's centrality correctors (1996). It proves nothing: on a program without an optimum it
 * merely stalls.
 */
final class InteriorPoint {
  /** By this relative error the active bounds stand out well enough for the crossover. */
  static final double TOLERANCE = 1e-8;

  /**
   * Where a factorisation is worth so many correctors, a few more pivots are cheaper than the last
   * digit.
   */
  private static final int COSTLY_FROM_CORRECTORS = 2;

  private static final double COSTLY_TOLERANCE = 1e-7;

  /** With a gap this small, further iterations cannot lower the residuals either. */
  private static final double SPENT_GAP = 1e-12;

  /** An iterate that stalls within this error still leaves the simplex method little to do. */
  private static final double USABLE_ERROR = 1e-3;

  /**
   * The residuals and products must halve within so many iterations; near the optimum, within the
   * second number.
   */
  private static final int PATIENCE = 30;

  private static final int PATIENCE_NEAR_OPTIMUM = 4;
  private static final double NEAR_OPTIMUM = 1e-6;

  /**
   * A step should lower the rows' residual. One that multiplies it by this came from bad factors,
   * and is taken back.
   */
  private static final double FAILED_STEP = 10;

  /** Iterates whose complementarity has grown so much follow a ray, primal or dual. */
  private static final double DIVERGED = 1e8;

  /** A step goes this share of the way to the boundary; the more it gains, the further. */
  private static final double CAUTIOUS_STEP = 0.9;

  private static final double BOLDEST_STEP = 0.9995;

  /** A centrality corrector aims at a step that is so much longer. */
  private static final double ASPIRED_GAIN = 0.2;

  /** It is kept if it gains anything, and followed by another if it gains this much. */
  private static final double WORTHWHILE_GAIN = 0.02;

  /** It moves the products to within this factor of their target. */
  private static final double CENTRAL_RANGE = 10;

  private final EquationForm form;
  private final NormalEquations normal;
  private final Limits limits;
  private final int correctors;
  private final PrimalDualPoint point;
  private final NewtonSystem newton;
  private final double[] change;
  private PrimalDualPoint direction;
  private PrimalDualPoint trial;
  private double primalStep;
  private double dualStep;

  InteriorPoint(EquationForm form, NormalEquations normal, int correctors, Limits limits) {
    this.form = form;

    this.normal = normal;
    this.correctors = correctors;
    this.limits = limits;
    point = StartingPoint.of(form, normal);
    newton = new NewtonSystem(form, normal, point);
    change = new double[form.boundCount];
    direction = new PrimalDualPoint(form);
    trial = new PrimalDualPoint(form);
  }

  /** Returns the best iterate, or null if none came near an optimum. Throws at a limit. */
  @Nullable PrimalDualPoint run() {
    PrimalDualPoint best = new PrimalDualPoint(form);
    PrimalDualPoint previous = new PrimalDualPoint(form);
    double allowedInfeasibility = Double.POSITIVE_INFINITY;
    double bestError = Double.POSITIVE_INFINITY;
    double lastHalved = Double.POSITIVE_INFINITY;
    double leastComplementarity = Double.POSITIVE_INFINITY;
    for (int idle = 0;
        idle < (bestError < NEAR_OPTIMUM ? PATIENCE_NEAR_OPTIMUM : PATIENCE);
        idle++) {
      newton.measure();
      if (!(newton.primalInfeasibility <= allowedInfeasibility)) {
        if (bestError < NEAR_OPTIMUM || !normal.regularizeMore()) {
          break;
        }
        point.copyFrom(previous);
        newton.measure();
      }
      previous.copyFrom(point);
      double error =
          Math.max(newton.gap(), Math.max(newton.primalInfeasibility, newton.dualInfeasibility));
      allowedInfeasibility =
          Math.max(FAILED_STEP * newton.primalInfeasibility, Math.min(USABLE_ERROR, error));
      double mu = point.complementarity();
      if (error < bestError) {
        bestError = error;
        best.copyFrom(point);
      }
      // Far from the optimum the relative gap stays near 1 however fast the products fall.
      double progress = mu + Math.max(newton.primalInfeasibility, newton.dualInfeasibility);
      if (progress < 0.5 * lastHalved) {
        lastHalved = progress;
        idle = 0;
      }
      leastComplementarity = Math.min(leastComplementarity, mu);
      if (error <= (correctors >= COSTLY_FROM_CORRECTORS ? COSTLY_TOLERANCE : TOLERANCE)
          || !(mu <= DIVERGED * leastComplementarity)
          || newton.gap() < SPENT_GAP) {
        break;
      }
      limits.takeIteration();
      if (limits.isReportDue()) {
        limits.report("barrier", newton.primalObjective);
      }
      step(mu);
    }
    return bestError <= USABLE_ERROR ? best : null;
  }

  private void step(double mu) {
    newton.factorize();
    for (int k = 0; k < change.length; k++) {
      change[k] = -point.s[k] * point.z[k];
    }
    solve(direction, true);
    double reached = complementarityAfter(primalStep, dualStep) / mu;

    double target = mu * Math.min(1, reached * reached * reached);

    for (int k = 0; k < change.length; k++) {
      change[k] += target - direction.s[k] * direction.z[k];
    }
    solve(direction, false);
    boolean gaining = true;
    for (int count = 0;
        count < correctors && gaining && Math.min(primalStep, dualStep) < CAUTIOUS_STEP;
        count++) {
      gaining = correctCentrality(target);
    }

    double share =
        Math.min(
            BOLDEST_STEP,
            Math.max(
                CAUTIOUS_STEP,
                1 - complementarityAfter(primalStep, dualStep) / mu * (1 - CAUTIOUS_STEP)));
    point.move(direction, share * primalStep, share * dualStep);
  }

  /** Pulls in the products that a longer step would leave far from the target. */
  private boolean correctCentrality(double target) {
    double primalBefore = primalStep;
    double dualBefore = dualStep;
    double primal = Math.min(1, primalStep + ASPIRED_GAIN);
    double dual = Math.min(1, dualStep + ASPIRED_GAIN);
    double least = target / CENTRAL_RANGE;
    double most = target * CENTRAL_RANGE;
    for (int k = 0; k < change.length; k++) {
      double product =
          (point.s[k] + primal * direction.s[k]) * (point.z[k] + dual * direction.z[k]);
      if (product < least) {
        change[k] += least - product;
      } else if (product > most) {
        change[k] += Math.max(-most, most - product);
      }
    }
    solve(trial, false);
    double gain = primalStep + dualStep - primalBefore - dualBefore;
    if (gain > 0) {
      PrimalDualPoint better = trial;
      trial = direction;
      direction = better;
    } else {
      primalStep = primalBefore;
      dualStep = dualBefore;
    }
    return gain > WORTHWHILE_GAIN;
  }

  private void solve(PrimalDualPoint result, boolean onlyAGuide) {
    newton.solve(change, result, onlyAGuide);
    primalStep = longestStep(point.s, result.s);
    dualStep = longestStep(point.z, result.z);
    limits.countWork(directionWork(form));
  }

  /** Returns the operations of finding a direction, apart from the normal equations. */
  static long directionWork(EquationForm form) {
    return 2L * form.matrix.nonzeroCount() + 10L * form.columnCount + 15L * form.boundCount;
  }

  private double complementarityAfter(double primal, double dual) {
    double sum = 0;
    for (int k = 0; k < change.length; k++) {
      sum += (point.s[k] + primal * direction.s[k]) * (point.z[k] + dual * direction.z[k]);
    }
    return sum / Math.max(1, change.length);
  }

  /** Returns the longest step, up to 1, that keeps a vector nonnegative. */
  private static double longestStep(double[] vector, double[] rate) {
    double step = 1;
    for (int k = 0; k < vector.length; k++) {
      if (vector[k] + step * rate[k] < 0) {
        step = -vector[k] / rate[k];
      }
    }
    return step;
  }
}
