package org.pivotlp.verification.internal.report;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Pricing;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.expected.Expected;

/**
 * The verdict on one problem under one set of options, on a file that was not read, or on a problem
 * that only the baseline has.
 *
 * @param occurrence which of the file's problems of this name it is, from 1
 * @param run null if nothing was solved
 * @param expected null if there is no published answer
 * @param ruling null if no exact proof was tried
 * @param baseline null if there is no baseline
 */
public record ReportRow(
    String file,
    String problem,
    int occurrence,
    Verdict verdict,
    String detail,
    @Nullable Run run,
    @Nullable Expected expected,
    @Nullable Ruling ruling,
    @Nullable Change baseline) {

  /** Creates a row with no proof and no baseline, for the first problem of its name. */
  public ReportRow(
      String file,
      String problem,
      Verdict verdict,
      String detail,
      @Nullable Run run,
      @Nullable Expected expected) {
    this(file, problem, 1, verdict, detail, run, expected, null, null);
  }

  /** The model's size, the options, and what the two solvers made of it. */
  public record Run(
      int rows,
      int columns,
      int nonzeros,
      Algorithm algorithm,
      Pricing pricing,
      boolean presolve,
      Outcome outcome,
      Outcome reference,
      double relativeDifference) {}

  /** How a row compares with the baseline. */
  public enum Change {
    SAME,
    NEW,
    MORE_ITERATIONS,
    CHANGED,
    MISSING
  }

  /** Returns this row as compared with the baseline; the note joins the detail. */
  public ReportRow compared(Change change, String note) {
    boolean overruled = change == Change.CHANGED && !isFailure();
    String both = detail.isEmpty() || note.isEmpty() ? detail + note : detail + "; " + note;
    return new ReportRow(
        file,
        problem,
        occurrence,
        overruled ? Verdict.CHANGED : verdict,
        both,
        run,
        expected,
        ruling,
        change);
  }

  /** Returns whether a comparison failed. */
  public boolean isFailure() {
    return switch (verdict) {
      case MISMATCH, UNEXPECTED, REFUTED, CHANGED, MISSING -> true;
      default -> false;
    };
  }

  /** Returns whether all is well. A row that is neither this nor a failure is undecided. */
  public boolean isPass() {
    return verdict == Verdict.MATCH || verdict == Verdict.RIGHTLY_REFUSED;
  }

  /** Returns the file and the problem, for people to read. */
  public String title() {
    String repeat = occurrence > 1 ? " #" + occurrence : "";
    return problem.isEmpty() && repeat.isEmpty() ? file : file + " (" + problem + repeat + ")";
  }
}
