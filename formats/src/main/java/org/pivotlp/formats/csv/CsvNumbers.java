package org.pivotlp.formats.csv;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.Messages;

/**
 * Reads a table's numbers, with either decimal mark and with grouped digits. Most can be read in
 * only one way. One like {@code 1,234} is read as the table's other numbers suggest, or else as its
 * separator does, and is refused if neither settles it.
 */
public final class CsvNumbers {
  /** Beyond any double's, so a greater scale means nothing and only costs time. */
  private static final int LARGEST_SCALE = 1100;

  /** Enough of a cell to recognise it. */
  private static final int QUOTED_CHARACTERS = 60;

  private static final char MINUS_SIGN = 0x2212;
  private static final char EN_DASH = 0x2013;
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  /** A way to write numbers. Digits are grouped in threes, or in India in twos before the last. */
  private enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    final char decimalMark;
    final char groupingMark;
    final Pattern pattern;

    Notation(char decimalMark, char groupingMark) {
      this.decimalMark = decimalMark;
      this.groupingMark = groupingMark;
      String gap = "[" + groupingMark + "\\h'\\x{2019}]";
      String grouped = "[1-9]\\d{0,2}(?:" + gap + "\\d{2}(?!\\d))*+(?:" + gap + "\\d{3})++";
      pattern =
          Pattern.compile(
              "[-+]?(?:" + grouped + "|\\d*+)(?:[" + decimalMark + "]\\d*+)?(?:[eE][-+]?\\d++)?");
    }

    Notation other() {
      return this == POINT ? COMMA : POINT;
    }

    @Nullable BigDecimal parse(String cell) {
      String text = cell.replace(MINUS_SIGN, '-').replace(EN_DASH, '-');
      if (text.length() > Limits.NUMBER_BYTES || !pattern.matcher(text).matches()) {
        return null;
      }
      StringBuilder plain = new StringBuilder();
      text.chars()
          .filter(each -> each == decimalMark || "0123456789+-eE".indexOf(each) >= 0)
          .forEachOrdered(each -> plain.append(each == decimalMark ? '.' : (char) each));
      try {
        return new BigDecimal(plain.toString());
      } catch (NumberFormatException noDigitsOrHugeExponent) {
        return null;
      }
    }
  }

  private final ResavedCsv table;

  /** The notations that some cell can only be in. */
  private final Set<Notation> seen = EnumSet.noneOf(Notation.class);

  private boolean seenGrouping;

  /** Prepares to read a table in which these columns hold numbers. A column may be -1 for none. */
  public CsvNumbers(ResavedCsv table, int... columns) {
    this.table = table;
    for (CsvRow row : table.rows()) {
      for (int column : columns) {
        learnFrom(row.cell(column));
      }
    }
  }

  /** Returns every number that a cell could mean: none, one or two. */
  public static List<BigDecimal> readings(String cell) {
    return Stream.of(Notation.values())
        .flatMap(notation -> Stream.ofNullable(notation.parse(cell)))
        .filter(number -> Math.abs((long) number.scale()) <= LARGEST_SCALE)
        .filter(number -> Double.isFinite(number.doubleValue()))
        .distinct()
        .toList();
  }

  /**
   * Returns a cell's number with the digits that it shows.
   *
   * @param noun what errors call the number
   */
  public BigDecimal read(CsvRow row, int column, String noun) throws CsvException {
    String cell = row.cell(column);
    List<BigDecimal> readings = readings(cell);
    if (readings.isEmpty()) {
      throw error(row, column, noun, "is not a finite number");
    }
    if (isCutAtItsComma(row, column)) {
      throw error(
          row,
          column,
          noun,
          "seems to go on in the next cell; write a decimal point, or put the number in quotes");
    }
    if (readings.size() == 1) {
      return readings.get(0);
    }
    Notation asFraction = cell.contains(".") ? Notation.POINT : Notation.COMMA;
    Notation notation = settle(asFraction);
    BigDecimal number = notation == null ? null : notation.parse(cell);
    if (number == null) {
      throw error(
          row,
          column,
          noun,
          "is ambiguous: write %s for the whole number, or %s0 for the fraction"
              .formatted(asFraction.other().parse(cell), cell));
    }
    return number;
  }

  private void learnFrom(String cell) {
    for (Notation notation : Notation.values()) {
      if (notation.parse(cell) != null && notation.other().parse(cell) == null) {
        seen.add(notation);
        seenGrouping |= cell.indexOf(notation.groupingMark) >= 0;
      }
    }
  }

  /** A mark is taken to group only where another cell groups too: this one may have been typed. */
  private @Nullable Notation settle(Notation asFraction) {
    if (seen.isEmpty()) {
      // Spreadsheets separate with semicolons where the comma is the decimal mark.
      Notation usual = table.separator() == ';' ? Notation.COMMA : Notation.POINT;
      return usual == asFraction ? usual : null;
    }
    if (seen.size() > 1) {
      return null;
    }
    if (seen.contains(asFraction)) {
      return asFraction;
    }
    return seenGrouping ? asFraction.other() : null;
  }

  /** An unquoted comma in a number splits it, and makes its row longer than the first. */
  private boolean isCutAtItsComma(CsvRow row, int column) {
    String rest = row.cell(column + 1);
    return table.separator() == ','
        && row.cells().size() > table.header().cells().size()
        && DIGITS.matcher(rest).lookingAt()
        && !row.cell(column).contains(".")
        && !readings(row.cell(column) + "," + rest).isEmpty();
  }

  private static CsvException error(CsvRow row, int column, String noun, String fault) {
    return row.error(
        "the %s %s in cell %s %s"
            .formatted(
                noun,
                Messages.quote(row.cell(column), QUOTED_CHARACTERS),
                row.address(column),
                fault));
  }
}
