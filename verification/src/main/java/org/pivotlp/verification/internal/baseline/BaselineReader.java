package org.pivotlp.verification.internal.baseline;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.pivotlp.formats.csv.CsvException;
import org.pivotlp.formats.csv.CsvNumbers;
import org.pivotlp.formats.csv.CsvRow;
import org.pivotlp.formats.csv.ResavedCsv;
import org.pivotlp.formats.csv.SpreadsheetGuard;
import org.pivotlp.model.Status;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.report.CsvReport;

/** Reads a CSV report back, as it was written or as a spreadsheet saved it again. */
final class BaselineReader {
  /**
   * The fewest digits that a spreadsheet's general format keeps. A shorter number has lost only
   * zeros: 36 must not pass for 36.4.
   */
  private static final int FEWEST_ROUNDED_DIGITS = 6;

  /** Spreadsheets keep 15 digits, and some cut off the rest before they round for display. */
  private static final double SPREADSHEET_PRECISION = 1e-14;

  private static final Pattern KEY = Pattern.compile("#([0-9]{1,9}) ?(.*)", Pattern.DOTALL);
  private static final Pattern BITS = Pattern.compile("x[0-9a-f]{1,16}");

  private final ResavedCsv table;
  private final CsvNumbers numbers;
  private final Map<List<Object>, Integer> timesSeen = new HashMap<>();

  private BaselineReader(ResavedCsv table) {
    this.table = table;
    CsvRow header = table.header();
    numbers = new CsvNumbers(table, header.find("objective"), header.find("seconds"));
  }

  /** Returns the rows, or throws with a message of the form {@code file:line: what is wrong}. */
  static List<BaselineRow> read(String name, byte[] content) throws IOException {
    ResavedCsv table =
        ResavedCsv.read(
            name, new ByteArrayInputStream(content), List.of("file", "status", "objective"));
    BaselineReader reader = new BaselineReader(table);
    List<BaselineRow> entries = new ArrayList<>();
    for (CsvRow row : table.body()) {
      if (!reader.verdict(row).equals(Verdict.MISSING.name())) {
        entries.add(reader.entry(row));
      }
    }
    return entries;
  }

  private BaselineRow entry(CsvRow row) throws CsvException {
    if (wholeNumbers(row, "report_version").min().orElse(0) > CsvReport.VERSION) {
      throw row.error("report_version " + cell(row, "report_version") + " needs a newer PivotLP");
    }
    String file = text(row, "file");
    if (file.isEmpty()) {
      throw row.error("the row names no file");
    }
    List<String> settings =
        List.of(word(row, "solver"), word(row, "algorithm"), word(row, "pricing"), presolve(row));
    Matcher key = KEY.matcher(cell(row, "problem_key"));
    boolean keyed = key.matches();
    String problem = keyed ? ResavedCsv.strip(key.group(2)) : text(row, "problem");
    int occurrence =
        keyed
            ? Integer.parseInt(key.group(1))
            : timesSeen.merge(List.of(file, problem, settings), 1, Integer::sum);
    String status = status(row);
    double objective = Double.NaN;
    double rounding = 0;
    if (status.equals(Status.OPTIMAL.name()) && !lacksFiniteObjective(row)) {
      double original = original(row);
      BigDecimal shown = shown(row, original);
      // Where the cell is no rounding of the original, somebody has edited it, and the cell counts.
      objective = isRoundingOf(original, shown) ? original : shown.doubleValue();
      rounding =
          Double.isNaN(original) && shown.precision() >= FEWEST_ROUNDED_DIGITS
              ? halfUnit(shown)
              : 0;
    }
    // A count has no decimals, so 1,234 and 1.234 are both 1234.
    long iterations = wholeNumbers(row, "iterations").max().orElse(-1);
    return new BaselineRow(
        file, problem, occurrence, status, objective, rounding, iterations, settings);
  }

  /** The original, where there is one, tells what a cell like 1,234 means. */
  private BigDecimal shown(CsvRow row, double original) throws CsvException {
    for (BigDecimal reading : CsvNumbers.readings(cell(row, "objective"))) {
      if (isRoundingOf(original, reading)) {
        return reading;
      }
    }
    return numbers.read(row, table.header().find("objective"), "objective");
  }

  private static boolean isRoundingOf(double original, BigDecimal shown) {
    return Math.abs(shown.doubleValue() - original)
        <= halfUnit(shown) + SPREADSHEET_PRECISION * Math.abs(original);
  }

  private static double halfUnit(BigDecimal shown) {
    return shown.ulp().doubleValue() / 2;
  }

  /**
   * A solver under test may call NaN or infinity optimal, and its report must open all the same.
   */
  private boolean lacksFiniteObjective(CsvRow row) {
    return cell(row, "objective").matches("|-?Infinity")
        && verdict(row).matches("MISMATCH|REFUTED|UNEXPECTED");
  }

  private String status(CsvRow row) throws CsvException {
    String status = cell(row, "status").toUpperCase(Locale.ROOT);
    if (status.equals(BaselineRow.UNREAD)
        || (status.isEmpty() && cell(row, "objective").isEmpty())) {
      return BaselineRow.UNREAD;
    }
    if (Arrays.stream(Status.values()).noneMatch(known -> known.name().equals(status))) {
      throw row.error("'" + status + "' is not a status");
    }
    return status;
  }

  private double original(CsvRow row) {
    String bits = cell(row, "objective_bits");
    double value =
        BITS.matcher(bits).matches()
            ? Double.longBitsToDouble(Long.parseUnsignedLong(bits.substring(1), 16))
            : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns what a cell could mean, which is nothing if it is empty. */
  private LongStream wholeNumbers(CsvRow row, String column) throws CsvException {
    List<BigDecimal> readings = CsvNumbers.readings(cell(row, column));
    if (readings.isEmpty() && !cell(row, column).isEmpty()) {
      throw row.error("the " + column + " '" + cell(row, column) + "' is not a number");
    }
    return readings.stream().mapToLong(number -> (long) number.doubleValue());
  }

  private String verdict(CsvRow row) {
    return cell(row, "verdict").toUpperCase(Locale.ROOT);
  }

  /** Spreadsheets translate truth values; these are "true" in the commonest of their languages. */
  private String presolve(CsvRow row) {
    return String.valueOf(
        Set.of("true", "1", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar")
            .contains(word(row, "presolve")));
  }

  private String word(CsvRow row, String column) {
    return text(row, column).toLowerCase(Locale.ROOT);
  }

  private String text(CsvRow row, String column) {
    return ResavedCsv.strip(SpreadsheetGuard.unguard(cell(row, column)));
  }

  private String cell(CsvRow row, String column) {
    return table.cell(row, column);
  }
}
