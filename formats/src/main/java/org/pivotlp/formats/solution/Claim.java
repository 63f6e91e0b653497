package org.pivotlp.formats.solution;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Status;

/**
 * What a solution file says about a model, true or not.
 *
 * @param format the kind of file, for people to read
 * @param status null if the file claims none of optimal, infeasible and unbounded
 * @param objective NaN if none is stated
 * @param digits the significant digits to which the parts were rounded
 * @param objectiveDigits the same for the objective
 * @param parts each in the model's order; only an activity or a reduced cost can be NaN, for
 *     unstated, unless the file was read as a starting point
 */
public record Claim(
    String format,
    @Nullable Status status,
    double objective,
    int digits,
    int objectiveDigits,
    Map<Part, double[]> parts) {
  /** With so many digits a double loses nothing. */
  public static final int ALL_DIGITS = 17;

  /** Returns a part, or null if the file lacks it. The array is shared: do not change it. */
  public double @Nullable [] part(Part part) {
    return parts.get(part);
  }

  /** Returns the same claim, with all its numbers taken as rounded to so many digits. */
  public Claim withDigits(int count) {
    return new Claim(format, status, objective, count, count, parts);
  }
}
