package org.pivotlp.formats.solution;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlp.formats.csv.CsvException;
import org.pivotlp.formats.csv.CsvNumbers;
import org.pivotlp.formats.csv.CsvRow;
import org.pivotlp.formats.csv.ResavedCsv;
import org.pivotlp.formats.csv.SpreadsheetGuard;
import org.pivotlp.model.Model;

/** Reads a table of names and values, with or without a header. CBC's option "csv" writes one. */
final class PlainCsvReader {
  private static final List<String> NAME_HEADINGS =
      List.of("name", "variable", "variable name", "var", "column");
  private static final List<String> VALUE_HEADINGS =
      List.of("value", "solution", "final value", "val", "level", "activity");

  private PlainCsvReader() {}

  /** Returns false, having read nothing, if the text holds no such table. */
  static boolean read(String text, List<Line> lines, ClaimBuilder claim) throws IOException {
    try {
      Optional<ResavedCsv> table =
          ResavedCsv.find(
              lines.get(0).file(), text, row -> isHeader(row) || isEntry(row, claim.model));
      if (table.isPresent()) {
        read(table.get(), lines, claim);
      }
      return table.isPresent();
    } catch (CsvException e) {
      throw PivotLpReader.malformed(Line.at(lines, e.line()), e.reason(), e);
    }
  }

  private static void read(ResavedCsv table, List<Line> lines, ClaimBuilder claim)
      throws IOException {
    claim.format = "CSV of names and values";
    CsvRow first = table.header();
    boolean headed = isHeader(first);
    int names = headed ? find(first, NAME_HEADINGS) : 0;
    int values = headed ? find(first, VALUE_HEADINGS) : 1;
    // CBC's header. It leaves out zeros, and does not quote a name that holds commas.
    boolean coin = Line.at(lines, first.line()).text().equals("name,solution");
    claim.sparse |= coin;
    claim.open(Part.VALUE);
    CsvNumbers numbers = new CsvNumbers(table, values);
    List<Entry> entries = new ArrayList<>();
    int longest = 0;
    for (CsvRow listed : headed ? table.body() : table.rows()) {
      CsvRow row = coin ? withWholeName(listed, claim.model) : listed;
      Line line = Line.at(lines, row.line());
      if (!headed && row.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
        throw line.error("", "expected a name and a value, or a header that names those columns");
      }
      String number = numbers.read(row, values, "value").toString();
      entries.add(new Entry(line, -1, name(row.cell(names), claim.model), List.of(number)));
      longest = Math.max(longest, PrintedDigits.ofFraction(number));
    }
    PrintedNames.whole(claim, false).put(entries, Part.VALUE);
    claim.digits = PrintedDigits.ofFile(longest);
  }

  private static CsvRow withWholeName(CsvRow row, Model model) {
    int last = row.cells().size() - 1;
    String name = String.join(",", row.cells().subList(0, last));
    return model.columnIndex(name) < 0
        ? row
        : new CsvRow(row.file(), row.line(), row.number(), List.of(name, row.cell(last)));
  }

  private static boolean isHeader(CsvRow row) {
    return find(row, NAME_HEADINGS) >= 0 && find(row, VALUE_HEADINGS) >= 0;
  }

  /** Any name beside a number starts the table, so that a misspelt one is not taken for a title. */
  private static boolean isEntry(CsvRow row, Model model) {
    String name = name(row.cell(0), model);
    return model.columnIndex(name) >= 0
        ? !row.cell(1).isEmpty()
        : name.matches("[^\\s#;,]+") && !CsvNumbers.readings(row.cell(1)).isEmpty();
  }

  private static String name(String cell, Model model) {
    return model.columnIndex(cell) >= 0 ? cell : SpreadsheetGuard.unguardAlways(cell);
  }

  private static int find(CsvRow row, List<String> headings) {
    return headings.stream().mapToInt(row::find).filter(at -> at >= 0).findFirst().orElse(-1);
  }
}
