package org.pivotlp.formats.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.pivotlp.formats.lpsolve.LpSolveReader;
import org.pivotlp.formats.lpsolve.NameComments;
import org.pivotlp.formats.lpsolve.WrittenNames;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** Writes lp_solve's language, so that {@link LpSolveReader} gives back an equal model. */
public final class LpSolveWriter {
  /** A line ends once it is this long. lp_solve has no limit; this is for people. */
  private static final int LINE_LENGTH = 72;

  /** The names that a comment line gives back unchanged. */
  private static final Pattern PLAIN_TITLE = Pattern.compile("[!-~]([ -~]*[!-~])?");

  private final Model model;
  private final ModelOutput output;
  private final List<String> comments = new ArrayList<>();
  private final String[] columnNames;
  private final LineBuffer line;
  private int renamedCount;

  /** Prepares to write a model. */
  public LpSolveWriter(Model model, ModelOutput output) {
    this.model = model;
    this.output = output;
    columnNames = new String[model.columnCount()];
    line = new LineBuffer(output);
  }

  /** Writes the whole file; call it once. */
  public void write() throws IOException {
    writeTitle(NameComments.MODEL, "model", model.name());
    writeTitle(NameComments.OBJECTIVE, "objective", model.objectiveName());
    WrittenNames names = new WrittenNames(name -> model.columnIndex(name) >= 0);
    for (int column = 0; column < columnNames.length; column++) {
      String name = model.columnName(column);
      columnNames[column] = recorded("column", name, names.keepOrReplace(name));
    }
    writeObjective();
    writeRows();
    for (int column = 0; column < columnNames.length; column++) {
      writeBounds(column);
    }
    writeSection("int", column -> model.kind(column).isInteger());
    writeSection("sec", column -> model.kind(column).isSemi());
    writeComments();
    line.flush();
    if (renamedCount > 0) {
      output.note("names replaced as illegal or clashing: " + renamedCount);
    }
  }

  private void writeTitle(String opening, String kind, String name) throws IOException {
    if (!name.isEmpty()) {
      boolean plain = name.length() <= WrittenNames.LONGEST && PLAIN_TITLE.matcher(name).matches();
      String written = plain ? name : new WrittenNames(any -> false).invent(name);
      line.add(opening).add(' ').add(recorded(kind, name, written)).endLine();
    }
  }

  /** Readers number columns as they meet them, so the objective lists all, even at cost 0. */
  private void writeObjective() throws IOException {
    line.add(model.sense() == Sense.MAXIMIZE ? "max:" : "min:");
    for (int column = 0; column < columnNames.length; column++) {
      addTerm(model.cost(column), column);
    }
    double constant = model.objectiveConstant();
    if (constant != 0) {
      line.add(constant < 0 ? " -" : " +").add(Math.abs(constant));
    }
    endStatement();
  }

  private void writeRows() throws IOException {
    RowTerms terms = new RowTerms(model);
    WrittenNames names = new WrittenNames(name -> model.rowIndex(name) >= 0);
    for (int row = 0; row < model.rowCount(); row++) {
      String name = recorded("row", model.rowName(row), names.keepOrReplace(model.rowName(row)));
      double lower = bound("row-lower", name, model.rowLower(row), -1);
      double upper = bound("row-upper", name, model.rowUpper(row), 1);
      if (lower > upper) {
        String second = names.invent(name + "_upper");
        writeRow(terms, row, name, lower, Double.POSITIVE_INFINITY);
        writeRow(terms, row, second, Double.NEGATIVE_INFINITY, upper);
        comments.add("range " + name + " " + second);
        output.note("a row whose limits cross is written as two rows, which PivotLP joins again");
      } else {
        writeRow(terms, row, name, lower, upper);
      }
    }
  }

  /** Every row has a label, without which one of a single term would be a bound. */
  private void writeRow(RowTerms terms, int row, String name, double lower, double upper)
      throws IOException {
    line.add(name).add(':');
    if (Double.isFinite(lower) && Double.isFinite(upper) && lower != upper) {
      line.add(' ').add(lower).add(" <=");
    }
    for (int term = terms.start[row]; term < terms.start[row + 1]; term++) {
      addTerm(terms.value[term], terms.column[term]);
    }
    if (columnNames.length == 0) {
      line.add(" 0");
      output.note("lp_solve misreads the rows of a model that has no columns");
    } else if (terms.start[row] == terms.start[row + 1]) {
      addTerm(0, 0);
    }
    addLastSide(lower, upper);
    endStatement();
  }

  private void writeBounds(int column) throws IOException {
    String name = columnNames[column];
    double lower = bound("column-lower", name, model.declaredLower(column), -1);
    double upper = bound("column-upper", name, model.declaredUpper(column), 1);
    if (lower == 0 && Double.isInfinite(upper)) {
      return;
    }
    if (Double.isFinite(upper) && lower != upper && lower != 0) {
      addLower(lower);
      line.add(" <= ");
      if (lower > upper) {
        output.note("lp_solve refuses this file, since a column's bounds cross");
      }
    }
    line.add(name);
    addLastSide(lower, upper);
    endStatement();
  }

  private void addLastSide(double lower, double upper) {
    if (Double.isInfinite(upper)) {
      line.add(" >= ");
      addLower(lower);
    } else {
      line.add(lower == upper ? " = " : " <= ").add(upper);
    }
  }

  private void writeSection(String keyword, IntPredicate holds) throws IOException {
    for (int column = 0; column < columnNames.length; column++) {
      if (holds.test(column)) {
        line.add(line.lineLength() == 0 ? keyword : ",");
        wrap();
        line.add(' ').add(columnNames[column]);
      }
    }
    if (line.lineLength() > 0) {
      endStatement();
    }
  }

  private void addTerm(double value, int column) throws IOException {
    wrap();
    line.add(value < 0 ? " -" : " +");
    if (Math.abs(value) != 1) {
      line.add(Math.abs(value)).add(' ');
    }
    line.add(columnNames[column]);
  }

  private void wrap() throws IOException {
    if (line.lineLength() >= LINE_LENGTH) {
      line.endLine();
    }
  }

  private void endStatement() throws IOException {
    line.add(';').endLine();
  }

  private void addLower(double lower) {
    if (Double.isFinite(lower)) {
      line.add(lower);
    } else {
      line.add("-1e30");
    }
  }

  private void writeComments() throws IOException {
    if (comments.isEmpty()) {
      return;
    }
    line.endLine();
    line.add("/*").endLine();
    for (String comment : comments) {
      line.add(" *").add(RoundTripComments.PREFIX).add(comment).endLine();
    }
    line.add(" */").endLine();
  }

  private String recorded(String kind, String original, String written) {
    if (!written.equals(original)) {
      // A star is escaped too, lest it close the block of comments.
      comments.add(
          kind + " " + written + " " + RoundTripComments.escape(original).replace("*", "%002A"));
      output.renamed(kind, original, written);
      renamedCount++;
    }
    return written;
  }

  /** Loosens a finite bound that would read as infinite; the direction is 1 for an upper one. */
  private double bound(String kind, String name, double value, int direction) {
    if (Double.isInfinite(value) || Math.abs(value) < LpSolveReader.INFINITE_BOUND) {
      return value;
    }
    comments.add(kind + " " + name + " " + NumberText.of(value));
    output.note("finite bounds of 1e30 or more are loosened; only PivotLP reads their true value");
    return RoundTripComments.standIn(value, direction);
  }
}
