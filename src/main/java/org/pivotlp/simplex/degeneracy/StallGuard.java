package org.pivotlp.simplex.degeneracy;

import org.pivotlp.model.Pricing;

/**
 * Watches for pivots that get nowhere, and says when Bland's rule is in force: always if it was
 * asked for, and otherwise from a cycle or a long stall until the objective moves again. Bland's
 * rule cannot cycle (Bland 1977), so every stall ends.
 *
 * <p>A cycle is a vertex seen twice. Its hash is compared with one saved at growing intervals
 * (Brent 1980).
 */
public final class StallGuard {
  /** After so many idle pivots in a row, perturbing is cheaper than waiting. */
  private static final int PERTURB_AFTER = 30;

  /** Bland's rule is slow, so a stall must outlast this and the number of rows to call for it. */
  private static final int STALL_AFTER = 1000;

  /** A saved vertex is kept for this many pivots, or for a share of those so far. */
  private static final int SHORTEST_WATCH = 16;

  /** A cycle is then noticed within about a quarter more pivots than were made before it. */
  private static final int SAVES_PER_DOUBLING = 8;

  /** Rounding can undo any rule's progress for ever, so this many setbacks end the solve. */
  private static final int MOST_SETBACKS = 1000;

  private final boolean alwaysBland;
  private final int stallLimit;
  private boolean fallenBack;
  private boolean strict;
  private int fallbacks;
  private int setbacks;
  private int idlePivots;
  private int pivotsSinceSave;
  private long pivots;
  private long savedVertex;

  public StallGuard(Pricing pricing, int rowCount) {
    alwaysBland = pricing == Pricing.BLAND;
    stallLimit = STALL_AFTER + rowCount;
  }

  /** Records the vertex after an iteration, and whether the objective moved. */
  public void record(long vertex, boolean progress) {
    // Tolerances can pass a cycle off as progress, so the watch for one never rests.
    boolean cycled = vertex == savedVertex;
    pivots++;
    if (++pivotsSinceSave >= Math.max(SHORTEST_WATCH, pivots / SAVES_PER_DOUBLING)) {
      savedVertex = vertex;
      pivotsSinceSave = 0;
    }
    idlePivots++;
    if (progress) {
      reset();
    }
    if (cycled) {
      recordSetback();
      // The way out of one cycle may lead into the next, which must not get a longer watch.
      pivots = 0;
    }
    if (cycled && usesBland()) {
      strict = true;
    } else if ((cycled || idlePivots > stallLimit) && !usesBland()) {
      fallenBack = true;
      fallbacks++;
    }
  }

  /** Starts watching a run from this vertex. */
  public void start(long vertex) {
    reset();
    savedVertex = vertex;
    pivots = 0;
    pivotsSinceSave = 0;
  }

  private void reset() {
    fallenBack = false;
    strict = false;
    idlePivots = 0;
  }

  /**
   * Records that progress was lost: to a cycle, to a singular basis, or to violations that came
   * back.
   */
  public void recordSetback() {
    setbacks++;
  }

  /** Begins another solve, which is not to blame for the setbacks of those before. */
  public void forgetSetbacks() {
    setbacks = 0;
  }

  public boolean isHopeless() {
    return setbacks > MOST_SETBACKS;
  }

  public boolean usesBland() {
    return alwaysBland || fallenBack;
  }

  /** Returns whether passing over small pivots has let Bland's rule cycle, and so must stop. */
  public boolean isStrict() {
    return strict;
  }

  public boolean allowsPerturbation() {
    return !alwaysBland;
  }

  public boolean asksForPerturbation() {
    return idlePivots == PERTURB_AFTER && !usesBland();
  }

  /** Returns how often another rule gave way to Bland's. */
  public int fallbacks() {
    return fallbacks;
  }
}
