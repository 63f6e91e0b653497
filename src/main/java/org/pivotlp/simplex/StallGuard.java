package org.pivotlp.simplex;

import org.pivotlp.model.Pricing;

/**
 * Watches for pivots that get nowhere, and says when Bland's rule is in force: always if it was
 * asked for, and otherwise from a cycle or a long stall until the objective moves again. Bland's
 * rule cannot cycle (Bland 1977), so every stall ends.
 *
 * <p>A cycle is a basis seen twice. The basis is hashed by the exclusive-or of its variables' keys,
 * and compared with one saved at growing intervals (Brent 1980).
 */
final class StallGuard {
  /** After so many idle pivots in a row, perturbing is cheaper than waiting. */
  private static final int PERTURB_AFTER = 30;

  /** Bland's rule is slow, so a stall must outlast this and the number of rows to call for it. */
  private static final int STALL_AFTER = 1000;

  /** A saved basis is kept for this many pivots, or half as many as the stall has lasted. */
  private static final int SHORTEST_WATCH = 16;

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
  private long hash;
  private long savedHash;

  StallGuard(Pricing pricing, int rowCount) {
    alwaysBland = pricing == Pricing.BLAND;
    stallLimit = STALL_AFTER + rowCount;
  }

  /** Records an iteration, and whether it moved the objective. */
  void record(int entering, int leaving, boolean progress) {
    hash ^= Noise.bits(entering) ^ Noise.bits(leaving);
    // Tolerances can pass a cycle off as progress, so the watch for one never rests.
    boolean cycled = entering != leaving && hash == savedHash;
    if (++pivotsSinceSave >= Math.max(SHORTEST_WATCH, idlePivots / 2)) {
      savedHash = hash;
      pivotsSinceSave = 0;
    }
    idlePivots++;
    if (progress) {
      reset();
    }
    if (cycled && usesBland()) {
      setbacks += strict ? 1 : 0;
      strict = true;
    } else if ((cycled || idlePivots > stallLimit) && !usesBland()) {
      fallenBack = true;
      fallbacks++;
    }
  }

  void reset() {
    fallenBack = false;
    strict = false;
    idlePivots = 0;
  }

  /** Records that progress was lost: to a singular basis, or to violations that came back. */
  void recordSetback() {
    setbacks++;
  }

  boolean isHopeless() {
    return setbacks > MOST_SETBACKS;
  }

  boolean usesBland() {
    return alwaysBland || fallenBack;
  }

  /** Returns whether passing over small pivots has let Bland's rule cycle, and so must stop. */
  boolean isStrict() {
    return strict;
  }

  boolean allowsPerturbation() {
    return !alwaysBland;
  }

  boolean asksForPerturbation() {
    return idlePivots == PERTURB_AFTER && !usesBland();
  }

  /** Returns how often another rule gave way to Bland's. */
  int fallbacks() {
    return fallbacks;
  }
}
