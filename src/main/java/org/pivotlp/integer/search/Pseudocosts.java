package org.pivotlp.integer.search;

/**
 * For each column and direction, the mean rise of the bound per unit of a branch (Benichou and
 * others 1971).
 */
public final class Pseudocosts {
  /**
   * A smaller gain, as a share of the mean, counts as this, so that the other side still decides.
   */
  private static final double LEAST_GAIN = 1e-4;

  /** A column whose branches often fail outright is worth so much more, at most. */
  private static final double FAILURE_BONUS = 1;

  /** What a branch lets propagation fix breaks ties, and decides where there is no objective. */
  private static final double INFERENCE_WEIGHT = 1e-6;

  /** At twice the column, plus one for upwards. */
  private final double[] gain;

  private final int[] count;
  private final int[] failures;
  private final double[] inferences;
  private double meanGain;
  private double meanInferences;
  private long samples;

  /** Starts without any history. */
  public Pseudocosts(int columnCount) {
    gain = new double[2 * columnCount];
    count = new int[gain.length];
    failures = new int[gain.length];
    inferences = new double[gain.length];
  }

  /** Records a branch that raised the bound by so much per unit, and changed so many bounds. */
  public void record(int column, boolean up, double gainPerUnit, int changes) {
    int side = side(column, up);
    count[side]++;
    samples++;
    gain[side] += (Math.max(0, gainPerUnit) - gain[side]) / count[side];
    inferences[side] += (changes - inferences[side]) / count[side];
    meanGain += (Math.max(0, gainPerUnit) - meanGain) / (double) samples;
    meanInferences += (changes - meanInferences) / (double) samples;
  }

  /** Records a branch that left no point of interest. */
  public void recordFailure(int column, boolean up) {
    failures[side(column, up)]++;
  }

  /** Returns the number of records in the direction that has fewer. */
  public int reliability(int column) {
    return Math.min(count[2 * column], count[2 * column + 1]);
  }

  /** Returns the rise to expect from rounding a value up or down. */
  public double expectedGain(int column, boolean up, double value) {
    int side = side(column, up);
    return (up ? Math.ceil(value) - value : value - Math.floor(value))
        * (count[side] > 0 ? gain[side] : meanGain);
  }

  /** Returns how good a branch is whose two sides raise the bound by these amounts. */
  public double score(int column, double downGain, double upGain) {
    double scale = meanGain > 0 ? meanGain : 1;
    double product = Math.max(LEAST_GAIN, downGain / scale) * Math.max(LEAST_GAIN, upGain / scale);
    int down = side(column, false);
    int up = side(column, true);
    double failed = failures[down] + failures[up];
    double inferred =
        (1 + inferences[down])
            * (1 + inferences[up])
            / ((1 + meanInferences) * (1 + meanInferences));
    return (product + INFERENCE_WEIGHT * inferred / (1 + inferred))
        * (1 + FAILURE_BONUS * failed / (1 + failed + count[down] + count[up]));
  }

  private static int side(int column, boolean up) {
    return 2 * column + (up ? 1 : 0);
  }
}
