package org.pivotlp.formats.describe;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;

/** Counts and ranges that describe a model. The keys are those of {@code info --json}. */
public final class ModelFacts {
  public final Map<String, Integer> rows = zeros("equal", "atMost", "atLeast", "ranged", "free");
  public final Map<String, Integer> bounds =
      zeros("nonnegative", "lowerOnly", "upperOnly", "boxed", "fixed", "free");
  public final Map<String, Integer> columns =
      zeros("continuous", "binary", "integer", "semiContinuous", "semiInteger");
  public final Range coefficientRange = new Range();
  public final Range costRange = new Range();
  public final Range boundRange = new Range();
  public final Range rightHandSideRange = new Range();
  private int emptyRows;
  private int emptyColumns;
  private int crossedBounds;

  /** The least and the greatest magnitude among numbers that are finite and not zero. */
  public static final class Range {
    private double least = Double.POSITIVE_INFINITY;
    private double greatest;

    private Range() {}

    public double least() {
      return least;
    }

    public double greatest() {
      return greatest;
    }

    public boolean isEmpty() {
      return greatest == 0;
    }

    private void add(double value) {
      if (value != 0 && Double.isFinite(value)) {
        least = Math.min(least, Math.abs(value));
        greatest = Math.max(greatest, Math.abs(value));
      }
    }
  }

  public ModelFacts(Model model) {
    boolean[] used = new boolean[model.rowCount()];
    for (int column = 0; column < model.columnCount(); column++) {
      double lower = model.declaredLower(column);
      double upper = model.declaredUpper(column);
      bounds.merge(boundKind(lower, upper), 1, Integer::sum);
      columns.merge(columnKind(model.kind(column), lower, upper), 1, Integer::sum);
      addBounds(boundRange, lower, upper);
      costRange.add(model.cost(column));
      emptyColumns += model.columnStart(column) == model.columnEnd(column) ? 1 : 0;
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        coefficientRange.add(model.entryValue(entry));
        used[model.entryRow(entry)] = true;
      }
    }
    for (int row = 0; row < model.rowCount(); row++) {
      rows.merge(rowKind(model.rowLower(row), model.rowUpper(row)), 1, Integer::sum);
      addBounds(rightHandSideRange, model.rowLower(row), model.rowUpper(row));
      emptyRows += used[row] ? 0 : 1;
    }
  }

  public int emptyRows() {
    return emptyRows;
  }

  public int emptyColumns() {
    return emptyColumns;
  }

  public int crossedBounds() {
    return crossedBounds;
  }

  private void addBounds(Range range, double lower, double upper) {
    range.add(lower);
    range.add(upper);
    // As declared: the relaxation, which CrossedBounds tests, widens a semi-continuous column.
    crossedBounds += lower > upper ? 1 : 0;
  }

  private static String rowKind(double lower, double upper) {
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? "free" : "atMost";
    }
    return Double.isInfinite(upper) ? "atLeast" : lower == upper ? "equal" : "ranged";
  }

  private static String boundKind(double lower, double upper) {
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? "free" : "upperOnly";
    }
    if (Double.isInfinite(upper)) {
      return lower == 0 ? "nonnegative" : "lowerOnly";
    }
    return lower == upper ? "fixed" : "boxed";
  }

  private static String columnKind(ColumnKind kind, double lower, double upper) {
    return switch (kind) {
      case CONTINUOUS -> "continuous";
      case INTEGER -> lower == 0 && upper == 1 ? "binary" : "integer";
      case SEMI_CONTINUOUS -> "semiContinuous";
      case SEMI_INTEGER -> "semiInteger";
    };
  }

  private static Map<String, Integer> zeros(String... keys) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String key : keys) {
      counts.put(key, 0);
    }
    return counts;
  }
}
