package org.pivotlp.verification.internal.bench;

import org.pivotlp.verification.internal.bench.Timing.Agreement;

/** One contestant's sums over the models so far. */
public final class Standing {
  /** Below this time of the baseline, a single ratio says little and matters less. */
  public static final double NOTABLE_SECONDS = 0.1;

  private final double shift;
  private int count;
  private int answered;
  private double logarithms;
  private double total;
  private double worstRatio;
  private String worstProblem = "";

  /** Creates empty sums. The shift is added to each time for the geometric mean. */
  public Standing(double shift) {
    this.shift = shift;
  }

  /** Counts a model, on which the baseline took this long; NaN if there is no baseline. */
  public void add(String problem, Timing timing, double baselineSeconds) {
    count++;
    answered +=
        timing.agreement() == Agreement.AGREES || timing.agreement() == Agreement.ALONE ? 1 : 0;
    logarithms += Math.log(timing.counted() + shift);
    total += timing.counted();
    if (baselineSeconds > NOTABLE_SECONDS && timing.counted() / baselineSeconds > worstRatio) {
      worstRatio = timing.counted() / baselineSeconds;
      worstProblem = problem;
    }
  }

  /** Returns how many models were counted. */
  public int count() {
    return count;
  }

  /** Returns how many models got an answer that was not outvoted. */
  public int answered() {
    return answered;
  }

  /** Returns the geometric mean of the counted seconds plus the shift. */
  public double geometricMean() {
    return Math.exp(logarithms / count);
  }

  /** Returns the sum of the counted seconds. */
  public double total() {
    return total;
  }

  /** Returns the largest ratio on models that take the baseline a notable time; 0 if none does. */
  public double worstRatio() {
    return worstRatio;
  }

  /** Returns the problem of {@link #worstRatio}. */
  public String worstProblem() {
    return worstProblem;
  }
}
