package org.pivotlp.verification.internal;

import org.pivotlp.model.Options;
import org.pivotlp.verification.Judge;

/**
 * What a peer shares with the solver under test: the problem that is posed, and the time for it.
 */
public final class PeerOptions {
  /** Solvers measure the gap against different numbers, and this covers the difference. */
  private static final double GAP_MARGIN = 1.01;

  private PeerOptions() {}

  /** Returns the defaults, with the time limit, the integrality and the gap of these options. */
  public static Options of(Options ours) {
    Options shared = Options.defaults().withInteger(ours.integer()).withGap(ours.gap());
    return ours.timeLimit().map(shared::withTimeLimit).orElse(shared);
  }

  /** Returns by how much two right objectives may differ: two searches may each stop at the gap. */
  public static double defaultTolerance(Options ours) {
    return Judge.DEFAULT_TOLERANCE + (ours.integer() ? GAP_MARGIN * ours.gap() : 0);
  }
}
