package org.pivotlp.certificate;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;

/**
 * Checks a proof of infeasibility (Farkas 1902). The rows' bounds, weighted by the multipliers y,
 * say how small {@code y'Ax} can be; the columns' bounds say how large. The proof holds if the
 * first exceeds the second.
 */
final class FarkasCheck {
  /** An entry of {@code A'y} counts as zero if its terms cancel to this fraction of their size. */
  private static final double CANCELLATION = 1e-12;

  /** The contradiction must exceed this fraction of its terms, which rounding cannot reach. */
  private static final double MARGIN = 1e-13;

  private FarkasCheck() {}

  static @Nullable String findFault(Solution solution) {
    Model model = solution.model();
    if (CrossedBounds.existIn(model)) {
      return null;
    }
    if (!solution.hasFarkasProof()) {
      return "the solution lacks a proof of infeasibility";
    }
    double contradiction = 0;
    double size = 0;
    for (int row = 0; row < model.rowCount(); row++) {
      double multiplier = solution.farkasMultiplier(row);
      if (multiplier != 0) {
        double term = multiplier * (multiplier > 0 ? model.rowLower(row) : model.rowUpper(row));
        if (!Double.isFinite(term)) {
          return "the proof uses a bound that row " + model.rowName(row) + " does not have";
        }
        contradiction += term;
        size += Math.abs(term);
      }
    }
    for (int column = 0; column < model.columnCount(); column++) {
      double sum = 0;
      double terms = 0;
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        double term = model.entryValue(entry) * solution.farkasMultiplier(model.entryRow(entry));
        sum += term;
        terms += Math.abs(term);
      }
      double bound = sum > 0 ? model.columnUpper(column) : model.columnLower(column);
      if (Double.isFinite(bound)) {
        contradiction -= sum * bound;
        size += Math.abs(sum * bound);
      } else if (!(Math.abs(sum) <= CANCELLATION * terms)) {
        return "the proof uses a bound that column " + model.columnName(column) + " does not have";
      }
    }
    return contradiction > MARGIN * size ? null : "the proof ends in no contradiction";
  }
}
