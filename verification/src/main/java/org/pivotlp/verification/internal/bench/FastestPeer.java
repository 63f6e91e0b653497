package org.pivotlp.verification.internal.bench;

import java.util.List;
import org.pivotlp.verification.internal.bench.Timing.Agreement;

/** Sets the solver under test against a user who knows which peer to take for each model. */
public final class FastestPeer {
  /** What a solver with the usual tolerances gets right of an optimum. */
  private static final double SAME_OBJECTIVE = 1e-6;

  private final Standing ours;
  private final double shift;
  private double logarithms;
  private double total;

  /** Creates empty sums. The shift is added to each time for the geometric mean. */
  public FastestPeer(double shift) {
    this.shift = shift;
    ours = new Standing(shift);
  }

  /** Counts a model. A peer without the right answer is no choice, unless none has it. */
  public void add(String problem, Timing own, List<Timing> peers) {
    double seconds =
        peers.stream()
            .filter(peer -> isRight(peer, own))
            .mapToDouble(Timing::counted)
            .min()
            .orElseGet(() -> peers.stream().mapToDouble(Timing::counted).max().orElseThrow());
    ours.add(problem, own, seconds);
    logarithms += Math.log(seconds + shift);
    total += seconds;
  }

  /** Returns the standing of the solver under test, with its worst ratio to the fastest peer. */
  public Standing ours() {
    return ours;
  }

  /** Returns the geometric mean of the ratios. */
  public double meanRatio() {
    return ours.geometricMean() / Math.exp(logarithms / ours.count());
  }

  /** Returns the ratio of the total times. */
  public double totalRatio() {
    return ours.total() / total;
  }

  /**
   * A peer's point may miss a row by more than the check allows; leaving it out would flatter us.
   */
  private static boolean isRight(Timing peer, Timing own) {
    return peer.agreement() == Agreement.AGREES
        || peer.agreement() == Agreement.ALONE
        || Math.abs(peer.objective() - own.objective())
            <= SAME_OBJECTIVE * Math.max(1, Math.abs(own.objective()));
  }
}
