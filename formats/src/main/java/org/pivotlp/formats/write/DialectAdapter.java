package org.pivotlp.formats.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.mps.NameLine;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.write.AdaptedModel.Row;
import org.pivotlp.model.Model;

/**
 * Derives the model that a dialect can hold, and the {@link RoundTripComments} that lead back from
 * it.
 */
final class DialectAdapter {
  /** A name in fixed MPS must end before the card's number, in column 72. */
  private static final int LONGEST_FIXED_TITLE = 58;

  private final Model model;
  private final Dialect dialect;
  private final ModelOutput output;
  private final FixedField fixedField = new FixedField();
  private final List<String> comments = new ArrayList<>();
  private int renamedCount;

  DialectAdapter(Model original, Dialect dialect, ModelOutput output) {
    model = output.portable() ? PortableModel.of(original, dialect, output) : original;
    this.dialect = dialect;
    this.output = output;
  }

  /** Builds the adapted model as a copy; call this or {@link #adaptInPlace}, once. */
  Model adapt() {
    return adaptInPlace().toModel();
  }

  /** Settles names and bounds. In fixed MPS, the writer rounds the other numbers as it goes. */
  AdaptedModel adaptInPlace() {
    String name = recorded("model", model.name(), modelName());
    String objective = model.objectiveName();
    LegalNames rowNames =
        new LegalNames(
            dialect,
            output.portable(),
            each -> model.rowIndex(each) >= 0 || each.equals(objective));
    String label =
        objective.isEmpty() || isRowName(objective)
            ? rowNames.invent("obj")
            : rowNames.keepOrReplace(objective);
    AdaptedModel result = new AdaptedModel(model, name, recorded("objective", objective, label));
    addRows(result, rowNames);
    addColumns(result);
    if (renamedCount > 0) {
      output.note("names replaced as illegal or clashing: " + renamedCount);
    }
    return result;
  }

  /** Returns what rounds numbers for fixed MPS; it has counted the bounds. */
  FixedField fixedField() {
    return fixedField;
  }

  void writeComments(char commentMark) throws IOException {
    for (String comment : comments) {
      output.line(commentMark + RoundTripComments.PREFIX + comment);
    }
  }

  private String modelName() {
    String name = model.name();
    return keepsSpaces(name)
        ? name
        : new LegalNames(dialect, output.portable(), any -> false).keepOrReplace(name);
  }

  /** The NAME line of MPS and the opening comment of LP can hold several words. */
  private boolean keepsSpaces(String name) {
    boolean isMps = dialect == Dialect.FREE_MPS || dialect == Dialect.FIXED_MPS;
    int longest = dialect == Dialect.FIXED_MPS ? LONGEST_FIXED_TITLE : dialect.longestName(false);
    return (isMps || dialect == Dialect.LP)
        && !output.portable()
        && name.indexOf(' ') > 0
        && name.length() <= longest
        && NameLine.holds(name)
        && !Dialect.FREE_MPS.reserves(NameLine.firstWord(name))
        && name.chars()
            .allMatch(
                each -> each == ' ' || (isMps ? dialect : Dialect.FREE_MPS).allows(each, false));
  }

  /** One scan is cheaper than the index that a look-up would build. */
  private boolean isRowName(String name) {
    for (int row = 0; row < model.rowCount(); row++) {
      if (model.rowName(row).equals(name)) {
        return true;
      }
    }
    return false;
  }

  private void addRows(AdaptedModel result, LegalNames names) {
    boolean isMps = dialect == Dialect.FREE_MPS || dialect == Dialect.FIXED_MPS;
    for (int row = 0; row < model.rowCount(); row++) {
      String name = recorded("row", model.rowName(row), names.keepOrReplace(model.rowName(row)));
      double lower = bound("row-lower", name, model.rowLower(row), -1);
      double upper = bound("row-upper", name, model.rowUpper(row), 1);
      boolean twoSided = MpsRange.isNeeded(lower, upper);
      MpsRange range =
          twoSided && isMps
              ? MpsRange.between(lower, upper, dialect == Dialect.FIXED_MPS).orElse(null)
              : null;
      if (twoSided && range == null) {
        String second = names.invent(name + "_upper");
        result.rows.add(new Row(name, lower, Double.POSITIVE_INFINITY, null));
        result.rows.add(new Row(second, Double.NEGATIVE_INFINITY, upper, null));
        comments.add("range " + name + " " + second);
        output.note("ranged rows are written as two rows, which PivotLP joins again");
      } else {
        result.rows.add(new Row(name, lower, upper, range));
      }
      result.rowStart[row + 1] = result.rows.size();
    }
  }

  private void addColumns(AdaptedModel result) {
    LegalNames names =
        new LegalNames(dialect, output.portable(), name -> model.columnIndex(name) >= 0);
    for (int column = 0; column < model.columnCount(); column++) {
      String original = model.columnName(column);
      String name = recorded("column", original, names.keepOrReplace(original));
      result.columnName[column] = name;
      result.columnLower[column] = bound("column-lower", name, model.declaredLower(column), -1);
      result.columnUpper[column] = bound("column-upper", name, model.declaredUpper(column), 1);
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
      return dialect == Dialect.FIXED_MPS ? fixedField.fittedValue(value) : value;
    }
    comments.add(kind + " " + name + " " + NumberText.of(value));
    output.note("finite bounds of 1e20 or more are loosened; only PivotLP reads their true value");
    return RoundTripComments.standIn(value, direction);
  }
}
