package org.pivotlp.verification.internal.expected;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.csv.CsvException;
import org.pivotlp.formats.csv.CsvNumbers;
import org.pivotlp.formats.csv.CsvRow;
import org.pivotlp.formats.csv.ResavedCsv;
import org.pivotlp.formats.display.FileErrors;
import org.pivotlp.model.Status;

/** The published answers for the files of one folder. docs/verification.md gives the columns. */
public final class ExpectedValues {
  /** The name that the table has in every folder. */
  public static final String FILE_NAME = "expected.csv";

  /** An id such as 12.3, as a spreadsheet with decimal commas saves it. */
  private static final Pattern ID_WITH_COMMA = Pattern.compile("[0-9]+,[0-9]+");

  private final Map<String, List<Expected>> rowsByFile = new LinkedHashMap<>();

  private ExpectedValues() {}

  /**
   * Reads a folder's table, which is empty if the folder has none.
   *
   * @throws IOException with a message of the form {@code file:line: what is wrong}
   */
  public static ExpectedValues inFolder(Path folder) throws IOException {
    return inFolder(folder, false);
  }

  /** Reads a folder's table, and looks at its integer answers only if they are wanted. */
  public static ExpectedValues inFolder(Path folder, boolean withInteger) throws IOException {
    ExpectedValues values = new ExpectedValues();
    Path file = folder.resolve(FILE_NAME);
    if (!Files.exists(file)) {
      return values;
    }
    ResavedCsv table = read(file);
    AnswerColumns relaxed = new AnswerColumns(table, "");
    AnswerColumns integer = new AnswerColumns(table, "integer_");
    for (CsvRow row : table.body()) {
      values.add(
          table,
          row,
          relaxed,
          withInteger && integer.isFilled(row) ? integer.read(row, null) : null);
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
        .filter(row -> isFor(row.problem(), problem))
        .skip(repeat)
        .findFirst();
  }

  private static boolean isFor(String cell, String problem) {
    return cell.isEmpty()
        || cell.equals(problem)
        || (ID_WITH_COMMA.matcher(cell).matches() && cell.replace(',', '.').equals(problem));
  }

  private static ResavedCsv read(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return ResavedCsv.read(file.toString(), input, List.of("file", "status"));
    } catch (CsvException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(file + ":1: " + FileErrors.reason(e), e);
    }
  }

  private void add(ResavedCsv table, CsvRow row, AnswerColumns relaxed, @Nullable Expected integer)
      throws CsvException {
    String file = table.cell(row, "file");
    if (file.isEmpty()) {
      throw row.error("the row names no file");
    }
    Expected expected = relaxed.read(row, integer);
    rowsByFile.computeIfAbsent(file, unused -> new ArrayList<>()).add(expected);
  }

  /** The status and the objective of one kind of solve. */
  private static final class AnswerColumns {
    private final ResavedCsv table;
    private final String statusHeading;
    private final String objectiveHeading;
    private final int objectiveColumn;
    private final CsvNumbers numbers;

    AnswerColumns(ResavedCsv table, String prefix) {
      this.table = table;
      statusHeading = prefix + "status";
      objectiveHeading = prefix + "objective";
      objectiveColumn = table.header().find(objectiveHeading);
      numbers = new CsvNumbers(table, objectiveColumn);
    }

    boolean isFilled(CsvRow row) {
      return !table.cell(row, statusHeading).isEmpty();
    }

    Expected read(CsvRow row, @Nullable Expected integer) throws CsvException {
      Status status = status(row, table.cell(row, statusHeading));
      double objective =
          status == Status.OPTIMAL && !row.cell(objectiveColumn).isEmpty()
              ? numbers.read(row, objectiveColumn, objectiveHeading).doubleValue()
              : Double.NaN;
      return new Expected(table.cell(row, "problem"), status, objective, integer);
    }
  }

  private static @Nullable Status status(CsvRow row, String text) throws CsvException {
    return switch (text.toUpperCase(Locale.ROOT)) {
      case "OPTIMAL" -> Status.OPTIMAL;
      case "INFEASIBLE" -> Status.INFEASIBLE;
      case "UNBOUNDED" -> Status.UNBOUNDED;
      case "REFUSED", "READ_ERROR" -> null;
      default ->
          throw row.error(
              "the status must be OPTIMAL, INFEASIBLE, UNBOUNDED or REFUSED, not '" + text + "'");
    };
  }
}
