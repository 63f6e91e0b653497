package org.pivotlp.verification.internal.baseline;

import java.util.List;

/**
 * One row of a baseline. A spreadsheet or a person may have taken columns away.
 *
 * @param status a solver's status, or {@link #UNREAD}
 * @param objective NaN unless optimal
 * @param rounding how far the objective may have been moved by the loss of digits
 * @param iterations negative if unknown
 * @param settings the solver and its options, in lower case
 */
record BaselineRow(
    String file,
    String problem,
    int occurrence,
    String status,
    double objective,
    double rounding,
    long iterations,
    List<String> settings) {
  static final String UNREAD = "READ_ERROR";

  String answer() {
    return Double.isNaN(objective) ? status : status + " " + objective;
  }
}
