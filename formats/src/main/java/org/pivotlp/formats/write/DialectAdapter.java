package org.pivotlp.formats.write;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/**
 * Derives the model that a dialect can hold, and the {@link RoundTripComments} that lead back from
 * it.
 */
final class DialectAdapter {
  private final Model model;
  private final Dialect dialect;
  private final ModelOutput output;
  private final ModelBuilder result = Model.builder();
  private final List<String> comments = new ArrayList<>();
  private int renamedCount;
  private int roundedCount;
  private int mostDigitsLost;
  private double largestChange;

  DialectAdapter(Model original, Dialect dialect, ModelOutput output) {
    model = output.portable() ? PortableModel.of(original, dialect, output) : original;
    this.dialect = dialect;
    this.output = output;
  }

  /** Builds the adapted model; call it once. */
  Model adapt() {
    String name =
        new LegalNames(dialect, output.portable(), any -> false).keepOrReplace(model.name());
    result.name(recorded("model", model.name(), name));
    // MPS holds minus the constant, and a sign takes the place of a digit.
    result.sense(model.sense()).objectiveConstant(-number(-model.objectiveConstant()));
    addColumns(addRows());
    if (renamedCount > 0) {
      output.note("names replaced as illegal or clashing: " + renamedCount);
    }
    if (roundedCount > 0) {
      output.note(
          String.format(
              Locale.ROOT,
              "numbers rounded to fit fixed MPS: %d; they lost up to %d digits, and changed by up"
                  + " to %.1e of their size",
              roundedCount,
              mostDigitsLost,
              largestChange));
    }
    return result.build();
  }

  void writeComments(char commentMark) throws IOException {
    for (String comment : comments) {
      output.line(commentMark + RoundTripComments.PREFIX + comment);
    }
  }

  /** Returns where each row starts among the written ones; a row may become two. */
  private int[] addRows() {
    String objective = model.objectiveName();
    LegalNames names =
        new LegalNames(
            dialect,
            output.portable(),
            name -> model.rowIndex(name) >= 0 || name.equals(objective));
    String label =
        objective.isEmpty() || model.rowIndex(objective) >= 0
            ? names.invent("obj")
            : names.keepOrReplace(objective);
    result.objectiveName(recorded("objective", objective, label));
    int[] start = new int[model.rowCount() + 1];
    for (int row = 0; row < model.rowCount(); row++) {
      String name = recorded("row", model.rowName(row), names.keepOrReplace(model.rowName(row)));
      double lower = bound("row-lower", name, model.rowLower(row), -1);
      double upper = bound("row-upper", name, model.rowUpper(row), 1);
      if (MpsRange.isNeeded(lower, upper)
          && (dialect == Dialect.LP
              || MpsRange.between(lower, upper, dialect == Dialect.FIXED_MPS).isEmpty())) {
        String second = names.invent(name + "_upper");
        result.addRow(name, lower, Double.POSITIVE_INFINITY);
        result.addRow(second, Double.NEGATIVE_INFINITY, upper);
        comments.add("range " + name + " " + second);
        output.note("ranged rows are written as two rows, which PivotLP joins again");
      } else {
        result.addRow(name, lower, upper);
      }
      start[row + 1] = result.rowCount();
    }
    return start;
  }

  private void addColumns(int[] rowStart) {
    LegalNames names =
        new LegalNames(dialect, output.portable(), name -> model.columnIndex(name) >= 0);
    for (int column = 0; column < model.columnCount(); column++) {
      String original = model.columnName(column);
      String name = recorded("column", original, names.keepOrReplace(original));
      double lower = bound("column-lower", name, model.declaredLower(column), -1);
      double upper = bound("column-upper", name, model.declaredUpper(column), 1);
      result.addColumn(name, number(model.cost(column)), lower, upper);
      result.setKind(column, model.kind(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int row = model.entryRow(entry);
        double value = number(model.entryValue(entry));
        for (int written = rowStart[row]; written < rowStart[row + 1]; written++) {
          result.addCoefficient(written, column, value);
        }
      }
    }
  }

  private String recorded(String kind, String original, String written) {
    if (!written.equals(original)) {
      comments.add((kind + " " + written + " " + RoundTripComments.escape(original)).strip());
      if (!original.isEmpty()) {
        renamedCount++;
        output.renamed(kind, original, written);
      }
    }
    return written;
  }

  private double bound(String kind, String name, double value, int direction) {
    if (Double.isInfinite(value)) {
      return value;
    }
    if (Math.abs(value) < Numbers.INFINITE_BOUND) {
      return number(value);
    }
    comments.add(kind + " " + name + " " + ShortestDecimal.text(value));
    output.note("finite bounds of 1e20 or more are loosened; only PivotLP reads their true value");
    return RoundTripComments.standIn(value, direction);
  }

  private double number(double value) {
    if (dialect != Dialect.FIXED_MPS) {
      return value;
    }
    BigDecimal fitted = FixedField.fitted(value);
    double rounded = Numbers.round(fitted);
    if (rounded != value) {
      roundedCount++;
      int lost = ShortestDecimal.of(value).precision() - fitted.precision();
      mostDigitsLost = Math.max(mostDigitsLost, lost);
      largestChange = Math.max(largestChange, Math.abs((rounded - value) / value));
    }
    return rounded;
  }
}
