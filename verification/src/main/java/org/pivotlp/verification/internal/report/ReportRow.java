package org.pivotlp.verification.internal.report;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Pricing;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.expected.Expected;

/**
 * The verdict on one problem under one set of options, or on a file that was not read.
 *
 * @param run null if the file was not read
 * @param expected null if there is no published answer
 */
public record ReportRow(
    String file,
    String problem,
    Verdict verdict,
    String detail,
    @Nullable Run run,
    @Nullable Expected expected) {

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
}
