package org.pivotlp.certificate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * What a solver or a file says about a model, true or not. Whoever has the answer fills in the
 * parts that it has; the checks change none of them.
 */
public final class Answer {
  /** With so many digits a double loses nothing. */
  public static final int ALL_DIGITS = 17;

  /** Null if the answer claims none of optimal, infeasible and unbounded. */
  public final @Nullable Status status;

  /** In the model's sense and with its constant; NaN if none is stated. */
  public double objective = Double.NaN;

  /** By column. */
  public @Nullable DoubleDoubleVector values;

  /** By row: the duals in the model's sense, or the multipliers of a Farkas proof. */
  public @Nullable DoubleDoubleVector multipliers;

  /** By column. */
  public @Nullable DoubleDoubleVector ray;

  /** As stated, to be compared with what the values give; NaN where a row has none. */
  public double @Nullable [] activities;

  /** As stated, to be compared with what the duals give. */
  public double @Nullable [] reducedCosts;

  /** The significant digits to which the vectors were rounded. */
  public int digits = ALL_DIGITS;

  public int objectiveDigits = ALL_DIGITS;

  /** Whether the tails of the vectors count; those of the model's decimals then count too. */
  public boolean hasTails;

  /** By variable: the basis from which the ray or the Farkas multipliers were refined, if any. */
  public BasisStatus @Nullable [] basis;

  /** Starts an answer without parts. */
  public Answer(@Nullable Status status) {
    this.status = status;
  }

  /** Returns an answer that claims no more than that a point is feasible. */
  public static Answer ofPoint(double[] point) {
    Answer answer = new Answer(null);
    answer.values = new DoubleDoubleVector(point);
    return answer;
  }

  /** Returns what a solution claims. */
  public static Answer of(Solution solution) {
    Answer answer = new Answer(solution.status().isAnswer() ? solution.status() : null);
    int columns = solution.model().columnCount();
    int rows = solution.model().rowCount();
    answer.objective = solution.objective();
    answer.values = solution.hasValues() ? new DoubleDoubleVector(solution.values()) : null;
    answer.ray = solution.hasRay() ? vector(columns, solution::ray) : null;
    if (solution.status() == Status.INFEASIBLE) {
      answer.multipliers =
          solution.hasFarkasProof() ? vector(rows, solution::farkasMultiplier) : null;
    } else {
      answer.multipliers = solution.hasDuals() ? new DoubleDoubleVector(solution.duals()) : null;
    }
    return answer;
  }

  /** Returns how far a number may have moved when it was printed in so many digits. */
  public static double halfLastDigit(double printed, int digits) {
    if (printed == 0 || digits >= ALL_DIGITS) {
      return 0;
    }
    return 0.5 * Math.pow(10, Math.floor(Math.log10(Math.abs(printed))) + 1 - digits);
  }

  /** Returns the tail of one of the model's numbers, if it counts. */
  double tailOf(double number) {
    return hasTails ? DecimalTail.of(number) : 0;
  }

  private static DoubleDoubleVector vector(int size, IntToDoubleFunction entry) {
    double[] numbers = new double[size];
    Arrays.setAll(numbers, entry);
    return new DoubleDoubleVector(numbers);
  }
}
