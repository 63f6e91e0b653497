package org.pivotlp.formats.solution;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Model;
import org.pivotlp.model.Status;

/** Collects what a file says, and matches its names with the model's. */
final class ClaimBuilder {
  /** What HiGHS, GLPK, lp_solve, CPLEX and clp call a row that has no name in an LP file. */
  private static final Pattern MADE_UP_NAME = Pattern.compile("(HiGHS_R|r\\.?|R|c|cons)\\d+");

  /** The loosest tolerance within which these solvers take a value for whole is CPLEX's. */
  private static final double INTEGRALITY = 1e-5;

  final Model model;
  String format = "";
  @Nullable Status status;
  double objective = Double.NaN;
  int digits = Claim.ALL_DIGITS;
  int objectiveDigits = Claim.ALL_DIGITS;

  /** Whether what is not listed is zero. */
  boolean sparse;

  /** Whether the file says that it comes from an integer solve, which has no duals. */
  boolean searched;

  /**
   * Whether only the values are wanted, to start from. They may be few, and of an earlier model.
   */
  final boolean isStart;

  private final Map<Part, double[]> parts = new EnumMap<>(Part.class);
  private final Set<Part> withGaps = EnumSet.noneOf(Part.class);
  private final int[] boundedRows;

  ClaimBuilder(Model model, boolean sparse, boolean isStart) {
    this.isStart = isStart;
    this.model = model;
    this.sparse = sparse;
    boundedRows = IntStream.range(0, model.rowCount()).filter(row -> !isFree(row)).toArray();
  }

  int index(Line line, boolean row, String name) throws ReadException {
    int index = row ? model.rowIndex(name) : model.columnIndex(name);
    if (index < 0) {
      throw line.error(name, "the model has no " + noun(row) + " named " + Line.quote(name));
    }
    return index;
  }

  /** Finds an entry of another solver's table: by name, or by position if it made the name up. */
  int index(Line line, boolean row, String name, int position) throws ReadException {
    boolean madeUp = row && model.rowIndex(name) < 0 && isMadeUp(name);
    return madeUp && position >= 0 && position < boundedRows.length
        ? boundedRows[position]
        : index(line, row, name);
  }

  static boolean isMadeUp(String rowName) {
    return MADE_UP_NAME.matcher(rowName).matches();
  }

  /** Returns the rows that a solver keeps if it drops the free ones. */
  int[] boundedRows() {
    return boundedRows.clone();
  }

  void put(Line line, Part part, int index, String number) throws ReadException {
    double[] numbers = open(part);
    if (!Double.isNaN(numbers[index])) {
      throw line.error("", "a second " + part.key() + " for " + describe(part, index));
    }
    numbers[index] = line.parse(number);
  }

  /** Notes that the file has this part, even if it lists nothing of it. */
  double[] open(Part part) {
    return parts.computeIfAbsent(
        part,
        unused -> {
          double[] numbers = new double[part.ofRows ? model.rowCount() : model.columnCount()];
          Arrays.fill(numbers, Double.NaN);
          return numbers;
        });
  }

  /** Forgets numbers that a solver printed without vouching for them. */
  void dropNumbers() {
    parts.clear();
    objective = Double.NaN;
  }

  boolean has(Part part) {
    return parts.containsKey(part);
  }

  /** Lets these parts, on which no proof rests, stay unstated for some rows or columns. */
  void allowGaps(Part... optional) {
    withGaps.addAll(List.of(optional));
  }

  /** Returns whether a part lacks a column, or a row that is not free. */
  boolean hasGaps(Part part) {
    return missing(part, open(part)).length > 0;
  }

  void dropDuals() {
    parts.remove(Part.DUAL);
    parts.remove(Part.REDUCED_COST);
  }

  /** After branching, a solver prints the duals of its last node, which are not the model's. */
  void dropDualsOfIntegerPoint() {
    double[] values = open(Part.VALUE);
    boolean fractional =
        IntStream.range(0, values.length)
            .filter(column -> model.kind(column).isInteger())
            .anyMatch(column -> Math.abs(values[column] - Math.rint(values[column])) > INTEGRALITY);
    if (hasDiscreteColumns() && !fractional) {
      dropDuals();
    }
  }

  boolean hasDiscreteColumns() {
    return IntStream.range(0, model.columnCount())
        .anyMatch(column -> model.kind(column).isInteger() || model.kind(column).isSemi());
  }

  boolean hasOnlyIntegerColumns() {
    return IntStream.range(0, model.columnCount())
        .allMatch(column -> model.kind(column).isInteger());
  }

  /** Returns the objective of the values so far, with zero for the others. */
  double objectiveOfValues() {
    double[] values = open(Part.VALUE);
    return model.objectiveConstant()
        + IntStream.range(0, values.length)
            .filter(column -> !Double.isNaN(values[column]))
            .mapToDouble(column -> model.cost(column) * values[column])
            .sum();
  }

  /** Returns the claim. What is missing is reported at the last line. */
  Claim build(Line last) throws ReadException {
    if (status == Status.OPTIMAL) {
      open(Part.VALUE);
      if (model.rowCount() == 0 && !searched) {
        open(Part.DUAL);
      }
    }
    for (Map.Entry<Part, double[]> entry : parts.entrySet()) {
      complete(entry.getKey(), entry.getValue(), last);
    }
    return new Claim(format, status, objective, digits, objectiveDigits, parts);
  }

  private void complete(Part part, double[] numbers, Line last) throws ReadException {
    if (withGaps.contains(part) || (isStart && !(sparse && part == Part.VALUE))) {
      return;
    }
    int[] missing = missing(part, numbers);
    if (missing.length > 0 && !(sparse && part == Part.VALUE)) {
      String more = missing.length > 1 ? " and " + (missing.length - 1) + " more" : "";
      String hint = part == Part.VALUE ? "; if it leaves out zeros, give --sparse" : "";
      String message =
          "the file ends with no " + part.key() + " for " + describe(part, missing[0]) + more;
      throw new Line(last.file(), last.number(), "").error("", message + hint);
    }
    if (part != Part.ACTIVITY) {
      Arrays.setAll(numbers, index -> Double.isNaN(numbers[index]) ? 0 : numbers[index]);
    }
  }

  private int[] missing(Part part, double[] numbers) {
    return IntStream.range(0, numbers.length)
        .filter(index -> Double.isNaN(numbers[index]) && !(part.ofRows && isFree(index)))
        .toArray();
  }

  private boolean isFree(int row) {
    return Double.isInfinite(model.rowLower(row)) && Double.isInfinite(model.rowUpper(row));
  }

  private String describe(Part part, int index) {
    return noun(part.ofRows)
        + " "
        + Line.quote(part.ofRows ? model.rowName(index) : model.columnName(index));
  }

  private static String noun(boolean row) {
    return row ? "row" : "column";
  }
}
