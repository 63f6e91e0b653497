package org.pivotlp.verification.internal.stress;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/**
 * Makes a model smaller and plainer while it still shows a fault, in the manner of delta debugging:
 * each kind of cut is tried on runs of half the items, then of a quarter, down to single ones,
 * until no cut is left that keeps the fault.
 */
public final class Shrinker {
  private enum Cut {
    ROWS,
    COLUMNS,
    /** Like {@link #COLUMNS}, but the rows' bounds keep what the column gave at a bound. */
    COLUMNS_AT_BOUND,
    COSTS,
    ENTRIES,
    CONSTANT,
    ROW_LOWER,
    ROW_UPPER,
    COLUMN_BOUNDS,
    /** Coefficients become 1 or -1. */
    MAGNITUDES
  }

  private final Predicate<Model> showsFault;
  private int triesLeft;
  private Model model;

  private Shrinker(Model model, Predicate<Model> showsFault, int tries) {
    this.model = model;
    this.showsFault = showsFault;
    triesLeft = tries;
  }

  /**
   * Returns the least model found; the given one if no cut keeps the fault. The budget counts the
   * models tried, not time, so that a fault shrinks alike on every machine.
   */
  public static Model shrink(Model model, Predicate<Model> showsFault, int tries) {
    Shrinker shrinker = new Shrinker(model, showsFault, tries);
    Model before;
    do {
      before = shrinker.model;
      for (Cut cut : Cut.values()) {
        shrinker.tryEverywhere(cut);
      }
    } while (!shrinker.model.equals(before));
    return shrinker.model;
  }

  private void tryEverywhere(Cut cut) {
    for (int run = Math.max(1, items(cut) / 2); run > 0; run /= 2) {
      // From the end, so that a cut does not renumber the items still to be tried.
      for (int end = items(cut); end > 0 && triesLeft > 0; end -= run) {
        int from = end - run;
        int to = end;
        Model smaller = apply((kind, item) -> kind == cut && item >= from && item < to);
        if (smaller.equals(model)) {
          continue;
        }
        triesLeft--;
        if (showsFault.test(smaller)) {
          model = smaller;
        }
      }
    }
  }

  private int items(Cut cut) {
    return switch (cut) {
      case ROWS, ROW_LOWER, ROW_UPPER -> model.rowCount();
      case COLUMNS, COLUMNS_AT_BOUND, COSTS, COLUMN_BOUNDS -> model.columnCount();
      case ENTRIES, MAGNITUDES -> model.nonzeroCount();
      case CONSTANT -> 1;
    };
  }

  private Model apply(BiPredicate<Cut, Integer> cuts) {
    ModelBuilder smaller =
        Model.builder()
            .name(model.name())
            .sense(model.sense())
            .objectiveConstant(cuts.test(Cut.CONSTANT, 0) ? 0 : model.objectiveConstant());
    int[] newRow = addRows(smaller, cuts);
    for (int column = 0; column < model.columnCount(); column++) {
      if (cuts.test(Cut.COLUMNS, column) || cuts.test(Cut.COLUMNS_AT_BOUND, column)) {
        continue;
      }
      boolean plain = cuts.test(Cut.COLUMN_BOUNDS, column);
      int added =
          smaller.addColumn(
              model.columnName(column),
              cuts.test(Cut.COSTS, column) ? 0 : model.cost(column),
              plain ? 0 : model.declaredLower(column),
              plain ? Double.POSITIVE_INFINITY : model.declaredUpper(column));
      smaller.setKind(added, model.kind(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int row = newRow[model.entryRow(entry)];
        double value = model.entryValue(entry);
        if (row >= 0 && !cuts.test(Cut.ENTRIES, entry)) {
          smaller.addCoefficient(
              row, added, cuts.test(Cut.MAGNITUDES, entry) ? Math.signum(value) : value);
        }
      }
    }
    return smaller.build();
  }

  /** Returns each row's new index, or -1. A row that has no bound left is dropped. */
  private int[] addRows(ModelBuilder smaller, BiPredicate<Cut, Integer> cuts) {
    BigDecimal[] given = fixedActivities(cuts);
    int[] newRow = new int[model.rowCount()];
    for (int row = 0; row < newRow.length; row++) {
      double lower = cuts.test(Cut.ROW_LOWER, row) ? Double.NEGATIVE_INFINITY : model.rowLower(row);
      double upper = cuts.test(Cut.ROW_UPPER, row) ? Double.POSITIVE_INFINITY : model.rowUpper(row);
      boolean dropped =
          cuts.test(Cut.ROWS, row) || (Double.isInfinite(lower) && Double.isInfinite(upper));
      newRow[row] =
          dropped
              ? -1
              : smaller.addRow(
                  model.rowName(row), less(lower, given[row]), less(upper, given[row]));
    }
    return newRow;
  }

  /** Sums in decimals, since rounding would plant a fault of its own in dependent rows. */
  private BigDecimal[] fixedActivities(BiPredicate<Cut, Integer> cuts) {
    BigDecimal[] sums = new BigDecimal[model.rowCount()];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int column = 0; column < model.columnCount(); column++) {
      double lower = model.columnLower(column);
      double bound = Double.isFinite(lower) ? lower : model.columnUpper(column);
      if (cuts.test(Cut.COLUMNS_AT_BOUND, column) && Double.isFinite(bound)) {
        for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
          int row = model.entryRow(entry);
          sums[row] =
              sums[row].add(
                  BigDecimal.valueOf(bound).multiply(BigDecimal.valueOf(model.entryValue(entry))));
        }
      }
    }
    return sums;
  }

  private static double less(double bound, BigDecimal amount) {
    return Double.isInfinite(bound) || amount.signum() == 0
        ? bound
        : ScaleFactors.nearest(BigDecimal.valueOf(bound).subtract(amount));
  }
}
