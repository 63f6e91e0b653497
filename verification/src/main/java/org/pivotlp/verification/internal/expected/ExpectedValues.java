package org.pivotlp.verification.internal.expected;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Status;

/** The published answers for the files of one folder. docs/verification.md gives the columns. */
public final class ExpectedValues {
  /** The name that the table has in every folder. */
  public static final String FILE_NAME = "expected.csv";

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setHeader()
          .setAllowMissingColumnNames(true)
          .setIgnoreHeaderCase(true)
          .setTrim(true)
          .get();

  private final Map<String, List<Expected>> rowsByFile = new LinkedHashMap<>();

  private ExpectedValues() {}

  /**
   * Reads a folder's table, which is empty if the folder has none.
   *
   * @throws IOException with a message of the form {@code file:line: what is wrong}
   */
  public static ExpectedValues inFolder(Path folder) throws IOException {
    ExpectedValues values = new ExpectedValues();
    Path table = folder.resolve(FILE_NAME);
    if (!Files.exists(table)) {
      return values;
    }
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text(table), FORMAT)) {
      Map<String, Integer> header = parser.getHeaderMap();
      if (header == null || !header.containsKey("file") || !header.containsKey("status")) {
        throw new IllegalArgumentException("the header must name the columns file and status");
      }
      for (CSVRecord row : parser) {
        line = parser.getCurrentLineNumber();
        values.add(row);
      }
    } catch (IOException | IllegalArgumentException | UncheckedIOException e) {
      throw new IOException(table + ":" + line + ": " + e.getMessage(), e);
    }
    return values;
  }

  /** Returns the names of the files that have a row, in the table's order. */
  public List<String> files() {
    return List.copyOf(rowsByFile.keySet());
  }

  /** Returns whether the table says that this file should be refused. */
  public boolean isRefused(String file) {
    return rowsByFile.getOrDefault(file, List.of()).stream().anyMatch(row -> row.status() == null);
  }

  /**
   * Finds a problem's row.
   *
   * @param repeat how many earlier problems of the file have the same name
   */
  public Optional<Expected> find(String file, String problem, int repeat) {
    return rowsByFile.getOrDefault(file, List.of()).stream()
        .filter(row -> row.problem().isEmpty() || row.problem().equals(problem))
        .skip(repeat)
        .findFirst();
  }

  private void add(CSVRecord row) {
    if (row.stream().allMatch(String::isEmpty)) {
      return;
    }
    String file = cell(row, "file");
    if (file.isEmpty()) {
      throw new IllegalArgumentException("the row names no file");
    }
    Status status = status(cell(row, "status"));
    double objective = status == Status.OPTIMAL ? objective(cell(row, "objective")) : Double.NaN;
    rowsByFile
        .computeIfAbsent(file, unused -> new ArrayList<>())
        .add(new Expected(cell(row, "problem"), status, objective));
  }

  private static String text(Path table) throws IOException {
    String text = new String(Files.readAllBytes(table), StandardCharsets.UTF_8);
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static String cell(CSVRecord row, String column) {
    return row.isSet(column) ? row.get(column) : "";
  }

  private static @Nullable Status status(String text) {
    return switch (text.toUpperCase(Locale.ROOT)) {
      case "OPTIMAL" -> Status.OPTIMAL;
      case "INFEASIBLE" -> Status.INFEASIBLE;
      case "UNBOUNDED" -> Status.UNBOUNDED;
      case "REFUSED", "READ_ERROR" -> null;
      default ->
          throw new IllegalArgumentException(
              "the status must be OPTIMAL, INFEASIBLE, UNBOUNDED or REFUSED, not '" + text + "'");
    };
  }

  private static double objective(String text) {
    try {
      // BigDecimal, unlike Double, refuses NaN, Infinity and Java's suffixes.
      return text.isEmpty() ? Double.NaN : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("the objective '" + text + "' is not a number", e);
    }
  }
}
