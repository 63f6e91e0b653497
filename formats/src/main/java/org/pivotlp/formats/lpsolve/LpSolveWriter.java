package org.pivotlp.formats.lpsolve;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.formats.write.ModelOutput;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** Writes lp_solve's language, so that {@link LpSolveReader} gives back an equal model. */
public final class LpSolveWriter {
  /** A line ends once it is this long. lp_solve has no limit; this is for people. */
  private static final int LINE_LENGTH = 72;

  /** What closing comments expect in place of a huge bound that keeps a value away from zero. */
  private static final double LOOSENED_BOUND = 9.99999e19;

  /** The names that a comment line gives back unchanged. */
  private static final Pattern PLAIN_TITLE = Pattern.compile("[!-~]([ -~]*[!-~])?");

  private final Model model;
  private final ModelOutput output;
  private final NameComments comments = new NameComments();
  private final String[] columnNames;
  private final StringBuilder line = new StringBuilder();
  private int renamedCount;

  /** The matrix by rows. */
  private final int[] rowStart;

  private final int[] termColumn;
  private final double[] termValue;

  /** Prepares to write a model. */
  public LpSolveWriter(Model model, ModelOutput output) {
    this.model = model;
    this.output = output;
    columnNames = new String[model.columnCount()];
    rowStart = new int[model.rowCount() + 1];
    termColumn = new int[model.nonzeroCount()];
    termValue = new double[model.nonzeroCount()];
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
    comments.writeClosing(output);
    if (renamedCount > 0) {
      output.note("names replaced as illegal or clashing: " + renamedCount);
    }
  }

  private void writeTitle(String opening, String kind, String name) throws IOException {
    if (!name.isEmpty()) {
      boolean plain = name.length() <= WrittenNames.LONGEST && PLAIN_TITLE.matcher(name).matches();
      String written = plain ? name : new WrittenNames(any -> false).invent(name);
      output.line(opening + " " + recorded(kind, name, written));
    }
  }

  /** Readers number columns as they meet them, so the objective lists all, even at cost 0. */
  private void writeObjective() throws IOException {
    line.append(model.sense() == Sense.MAXIMIZE ? "max:" : "min:");
    for (int column = 0; column < columnNames.length; column++) {
      addTerm(model.cost(column), column);
    }
    double constant = model.objectiveConstant();
    if (constant != 0) {
      line.append(constant < 0 ? " -" : " +").append(ShortestDecimal.text(Math.abs(constant)));
    }
    endStatement();
  }

  private void writeRows() throws IOException {
    transpose();
    WrittenNames names = new WrittenNames(name -> model.rowIndex(name) >= 0);
    for (int row = 0; row < model.rowCount(); row++) {
      String name = recorded("row", model.rowName(row), names.keepOrReplace(model.rowName(row)));
      double lower = bound("row-lower", name, model.rowLower(row), -1);
      double upper = bound("row-upper", name, model.rowUpper(row), 1);
      if (lower > upper) {
        String second = names.invent(name + "_upper");
        writeRow(row, name, lower, Double.POSITIVE_INFINITY);
        writeRow(row, second, Double.NEGATIVE_INFINITY, upper);
        comments.addRange(name, second);
        output.note("a row whose limits cross is written as two rows, which PivotLP joins again");
      } else {
        writeRow(row, name, lower, upper);
      }
    }
  }

  private void transpose() {
    for (int entry = 0; entry < termColumn.length; entry++) {
      rowStart[model.entryRow(entry) + 1]++;
    }
    Arrays.parallelPrefix(rowStart, Integer::sum);
    int[] next = rowStart.clone();
    for (int column = 0; column < columnNames.length; column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int term = next[model.entryRow(entry)]++;
        termColumn[term] = column;
        termValue[term] = model.entryValue(entry);
      }
    }
  }

  /** Every row has a label, without which one of a single term would be a bound. */
  private void writeRow(int row, String name, double lower, double upper) throws IOException {
    line.append(name).append(':');
    if (Double.isFinite(lower) && Double.isFinite(upper) && lower != upper) {
      line.append(' ').append(number(lower)).append(" <=");
    }
    for (int term = rowStart[row]; term < rowStart[row + 1]; term++) {
      addTerm(termValue[term], termColumn[term]);
    }
    if (columnNames.length == 0) {
      line.append(" 0");
      output.note("lp_solve misreads the rows of a model that has no columns");
    } else if (rowStart[row] == rowStart[row + 1]) {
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
      line.append(number(lower)).append(" <= ");
      if (lower > upper) {
        output.note("lp_solve refuses this file, since a column's bounds cross");
      }
    }
    line.append(name);
    addLastSide(lower, upper);
    endStatement();
  }

  private void addLastSide(double lower, double upper) {
    if (Double.isInfinite(upper)) {
      line.append(" >= ").append(number(lower));
    } else {
      line.append(lower == upper ? " = " : " <= ").append(number(upper));
    }
  }

  private void writeSection(String keyword, IntPredicate holds) throws IOException {
    for (int column = 0; column < columnNames.length; column++) {
      if (holds.test(column)) {
        line.append(line.isEmpty() ? keyword : ",");
        wrap();
        line.append(' ').append(columnNames[column]);
      }
    }
    if (!line.isEmpty()) {
      endStatement();
    }
  }

  private void addTerm(double value, int column) throws IOException {
    wrap();
    line.append(value < 0 ? " -" : " +");
    if (Math.abs(value) != 1) {
      line.append(ShortestDecimal.text(Math.abs(value))).append(' ');
    }
    line.append(columnNames[column]);
  }

  private void wrap() throws IOException {
    if (line.length() >= LINE_LENGTH) {
      output.line(line);
      line.setLength(0);
    }
  }

  private void endStatement() throws IOException {
    output.line(line.append(';'));
    line.setLength(0);
  }

  private static String number(double value) {
    return value == Double.NEGATIVE_INFINITY ? "-1e30" : ShortestDecimal.text(value);
  }

  private String recorded(String kind, String original, String written) {
    if (!written.equals(original)) {
      comments.add(kind, written, original);
      output.renamed(kind, original, written);
      renamedCount++;
    }
    return written;
  }

  /** Loosens a finite bound that would read as infinite; the direction is 1 for an upper one. */
  private double bound(String kind, String name, double value, int direction) {
    if (Double.isInfinite(value) || Math.abs(value) < Syntax.INFINITE_BOUND) {
      return value;
    }
    comments.add(kind, name, ShortestDecimal.text(value));
    output.note("finite bounds of 1e30 or more are loosened; only PivotLP reads their true value");
    return Math.copySign(value * direction > 0 ? Double.POSITIVE_INFINITY : LOOSENED_BOUND, value);
  }
}
