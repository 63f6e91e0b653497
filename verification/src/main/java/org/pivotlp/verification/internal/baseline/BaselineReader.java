package org.pivotlp.verification.internal.baseline;

import java.io.IOException;
import java.io.UncheckedIOException;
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
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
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
  private static final Pattern GROUPED = Pattern.compile("[0-9]{1,3}([.,][0-9]{3})+");

  private final Map<List<Object>, Integer> timesSeen = new HashMap<>();

  private BaselineReader() {}

  /** Returns the rows, or throws with a message of the form {@code file:line: what is wrong}. */
  static List<BaselineRow> read(String name, byte[] content) throws IOException {
    String text = ResavedCsv.decode(content);
    BaselineReader reader = new BaselineReader();
    List<BaselineRow> entries = new ArrayList<>();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, ResavedCsv.format(text))) {
      Map<String, Integer> header = parser.getHeaderMap();
      for (String column : List.of("file", "status", "objective")) {
        if (header == null || !header.containsKey(column)) {
          throw new IllegalArgumentException("not a CSV report: no column is named " + column);
        }
      }
      for (CSVRecord row : parser) {
        line = parser.getCurrentLineNumber();
        boolean blank = row.stream().allMatch(String::isBlank);
        if (!blank && !cell(row, "verdict").equals(Verdict.MISSING.name())) {
          entries.add(reader.entry(row));
        }
      }
    } catch (IOException | IllegalArgumentException | UncheckedIOException e) {
      throw new IOException(name + ":" + line + ": " + e.getMessage(), e);
    }
    return entries;
  }

  private BaselineRow entry(CSVRecord row) {
    String version = cell(row, "report_version");
    if (!version.isEmpty()
        && ResavedCsv.number(version, "report_version").doubleValue() > CsvReport.VERSION) {
      throw new IllegalArgumentException("report_version " + version + " needs a newer PivotLP");
    }
    String file = text(row, "file");
    if (file.isEmpty()) {
      throw new IllegalArgumentException("the row names no file");
    }
    List<String> settings =
        List.of(word(row, "solver"), word(row, "algorithm"), word(row, "pricing"), presolve(row));
    Matcher key = KEY.matcher(cell(row, "problem_key"));
    boolean keyed = key.matches();
    String problem = keyed ? key.group(2).strip() : text(row, "problem");
    int occurrence =
        keyed
            ? Integer.parseInt(key.group(1))
            : timesSeen.merge(List.of(file, problem, settings), 1, Integer::sum);
    String status = status(row);
    double objective = Double.NaN;
    double rounding = 0;
    if (status.equals(Status.OPTIMAL.name()) && !lacksFiniteObjective(row)) {
      BigDecimal shown = ResavedCsv.number(cell(row, "objective"), "objective");
      double halfUnit = shown.ulp().doubleValue() / 2;
      double original = original(row);
      // Where the cell is no rounding of the original, somebody has edited it, and the cell counts.
      boolean rounded =
          Math.abs(shown.doubleValue() - original)
              <= halfUnit + SPREADSHEET_PRECISION * Math.abs(original);
      objective = rounded ? original : shown.doubleValue();
      rounding =
          Double.isNaN(original) && shown.precision() >= FEWEST_ROUNDED_DIGITS ? halfUnit : 0;
    }
    return new BaselineRow(
        file, problem, occurrence, status, objective, rounding, iterations(row), settings);
  }

  /**
   * A solver under test may call NaN or infinity optimal, and its report must open all the same.
   */
  private static boolean lacksFiniteObjective(CSVRecord row) {
    return cell(row, "objective").matches("|-?Infinity")
        && cell(row, "verdict").matches("MISMATCH|REFUTED|UNEXPECTED");
  }

  private static String status(CSVRecord row) {
    String status = cell(row, "status").toUpperCase(Locale.ROOT);
    if (status.equals(BaselineRow.UNREAD)
        || (status.isEmpty() && cell(row, "objective").isEmpty())) {
      return BaselineRow.UNREAD;
    }
    if (Arrays.stream(Status.values()).noneMatch(known -> known.name().equals(status))) {
      throw new IllegalArgumentException("'" + status + "' is not a status");
    }
    return status;
  }

  private static double original(CSVRecord row) {
    String bits = cell(row, "objective_bits");
    double value =
        BITS.matcher(bits).matches()
            ? Double.longBitsToDouble(Long.parseUnsignedLong(bits.substring(1), 16))
            : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static long iterations(CSVRecord row) {
    String cell = cell(row, "iterations");
    String digits = GROUPED.matcher(cell).matches() ? cell.replace(".", "").replace(",", "") : cell;
    return cell.isEmpty() ? -1 : (long) ResavedCsv.number(digits, "iterations").doubleValue();
  }

  /** Spreadsheets translate truth values; these are "true" in the commonest of their languages. */
  private static String presolve(CSVRecord row) {
    return String.valueOf(
        Set.of("true", "1", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar")
            .contains(word(row, "presolve")));
  }

  private static String word(CSVRecord row, String column) {
    return text(row, column).toLowerCase(Locale.ROOT);
  }

  private static String text(CSVRecord row, String column) {
    return SpreadsheetGuard.unguard(cell(row, column)).strip();
  }

  private static String cell(CSVRecord row, String column) {
    return row.isSet(column) ? row.get(column).strip() : "";
  }
}
