package org.pivotlp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.model.Model;

/** Names the rows and columns whose numbers lie too far apart for floating point. */
final class CoefficientRanges {
  /** Beyond this ratio the smaller number is within the simplex method's tolerance of nothing. */
  private static final double TROUBLESOME_RATIO = 1e8;

  /** Enough to find the big M or the odd unit, and few enough for one line. */
  private static final int MOST_NAMED = 3;

  private static final class Range {
    final String name;
    double least = Double.POSITIVE_INFINITY;
    double most;

    Range(String name) {
      this.name = name;
    }

    void include(double number) {
      if (number != 0) {
        least = Math.min(least, Math.abs(number));
        most = Math.max(most, Math.abs(number));
      }
    }

    double ratio() {
      return most / least;
    }

    @Override
    public String toString() {
      return name + " (" + ShortestDecimal.text(least) + " to " + ShortestDecimal.text(most) + ")";
    }
  }

  private CoefficientRanges() {}

  /** Returns whether the costs, the coefficients and 1, taken together, span a wide range. */
  static boolean areWide(Model model) {
    Range all = new Range("the model");
    all.include(1);
    for (int column = 0; column < model.columnCount(); column++) {
      all.include(model.cost(column));
    }
    for (int entry = 0; entry < model.nonzeroCount(); entry++) {
      all.include(model.entryValue(entry));
    }
    return all.ratio() >= TROUBLESOME_RATIO;
  }

  /** Returns a clause to append to a message, or nothing if no range is wide. */
  static String describeWidest(Model model) {
    List<Range> ranges = new ArrayList<>();
    for (int row = 0; row < model.rowCount(); row++) {
      ranges.add(new Range("row " + model.rowName(row)));
    }
    Range costs = new Range("the objective");
    ranges.add(costs);
    for (int column = 0; column < model.columnCount(); column++) {
      Range entries = new Range("column " + model.columnName(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        entries.include(model.entryValue(entry));
        ranges.get(model.entryRow(entry)).include(model.entryValue(entry));
      }
      costs.include(model.cost(column));
      ranges.add(entries);
    }
    String widest =
        ranges.stream()
            .filter(range -> range.ratio() >= TROUBLESOME_RATIO)
            .sorted(Comparator.comparingDouble(Range::ratio).reversed())
            .limit(MOST_NAMED)
            .map(Range::toString)
            .collect(Collectors.joining(", "));
    return widest.isEmpty() ? "" : "; the coefficients range most widely in " + widest;
  }
}
