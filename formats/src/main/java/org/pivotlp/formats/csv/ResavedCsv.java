package org.pivotlp.formats.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.text.ContentLoader;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;

/**
 * A table as a program wrote it or as a spreadsheet saved it again: in any usual encoding, with
 * commas, semicolons or tabs, and perhaps with a {@code sep=} line, a title and empty rows. The
 * caller says what the first row looks like, and the separator is the one that reveals such a row.
 * {@link CsvNumbers} reads its numbers.
 */
public final class ResavedCsv {
  private static final String SEPARATORS = ",;\t";
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Pattern SEPARATOR_HINT =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(?:\\r\\n?|\\n|\\z)");

  /** Far more than any title takes, and it spares a long file that is no table three passes. */
  private static final int MOST_TITLE_ROWS = 1000;

  private final char separator;
  private final List<CsvRow> rows;

  private ResavedCsv(char separator, List<CsvRow> rows) {
    this.separator = separator;
    this.rows = rows;
  }

  /**
   * Reads a table whose header has at least these headings, in any case and order.
   *
   * @param file what errors call the stream
   */
  public static ResavedCsv read(String file, InputStream input, List<String> headings)
      throws IOException {
    byte[] content;
    try {
      content = new ContentLoader(Limits.TEXT_BYTES).load(input, 0);
    } catch (InputException e) {
      throw withCause(new CsvException(file, 1, e.reason()), e);
    }
    Optional<ResavedCsv> table =
        find(file, decode(content), row -> headings.stream().allMatch(h -> row.find(h) >= 0));
    if (table.isEmpty()) {
      throw new CsvException(
          file, 1, "the header must name the columns " + String.join(", ", headings));
    }
    return table.get();
  }

  /** Reads the table that starts at the first row to pass a test, if any row does. */
  public static Optional<ResavedCsv> find(String file, String text, Predicate<CsvRow> isFirst)
      throws IOException {
    Matcher hint = SEPARATOR_HINT.matcher(text);
    boolean hinted = hint.lookingAt();
    String body = hinted ? text.substring(hint.end()) : text;
    int firstLine = hinted ? 2 : 1;
    // A spreadsheet may keep the hint as a cell, and save with another separator.
    String separators = (hinted ? hint.group(1) : "") + SEPARATORS;
    Start best = null;
    for (int index = 0; index < separators.length(); index++) {
      Start start = start(file, body, firstLine, separators.charAt(index), isFirst);
      if (start != null && (best == null || start.offset() < best.offset())) {
        best = start;
      }
    }
    return best == null
        ? Optional.empty()
        : Optional.of(new ResavedCsv(best.separator(), rowsFrom(best, body)));
  }

  /** Returns the row with which the table starts. */
  public CsvRow header() {
    return rows.get(0);
  }

  /** Returns the rows below the header, without the empty ones. */
  public List<CsvRow> body() {
    return rows.subList(1, rows.size());
  }

  /** Returns all rows, for a table that has no header. */
  public List<CsvRow> rows() {
    return rows;
  }

  /** Returns a row's cell under a heading, which is empty if there is none. */
  public String cell(CsvRow row, String heading) {
    return row.cell(header().find(heading));
  }

  char separator() {
    return separator;
  }

  private record Start(char separator, int offset, CsvRow row) {}

  /** A title is free text, so its quotes need not match. */
  private static @Nullable Start start(
      String file, String text, int firstLine, char separator, Predicate<CsvRow> isFirst)
      throws IOException {
    CSVFormat lenient = format(separator).setTrailingData(true).setLenientEof(true).get();
    try (CSVParser parser = lenient.parse(new StringReader(text))) {
      int line = firstLine;
      for (CSVRecord record : parser) {
        CsvRow row = new CsvRow(file, line, record.getRecordNumber(), cells(record));
        if (isFirst.test(row)) {
          return new Start(separator, (int) record.getCharacterPosition(), row);
        }
        if (row.number() > MOST_TITLE_ROWS) {
          break;
        }
        line = firstLine + (int) parser.getCurrentLineNumber();
      }
    }
    return null;
  }

  private static List<CsvRow> rowsFrom(Start start, String text) throws IOException {
    CsvRow first = start.row();
    List<CsvRow> rows = new ArrayList<>();
    int line = first.line();
    try (CSVParser parser =
        format(start.separator()).get().parse(new StringReader(text.substring(start.offset())))) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record);
        if (!cells.stream().allMatch(String::isEmpty)) {
          long number = first.number() + record.getRecordNumber() - 1;
          rows.add(new CsvRow(first.file(), line, number, cells));
        }
        line = first.line() + (int) parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException e) {
      throw withCause(
          new CsvException(first.file(), line, "expected a CSV record with matching quotes"), e);
    }
    return List.copyOf(rows);
  }

  private static CSVFormat.Builder format(char separator) {
    return CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true);
  }

  private static List<String> cells(CSVRecord record) {
    return record.stream().map(ResavedCsv::strip).toList();
  }

  /** Returns a text as it is read from a cell: without blanks around it, no-break ones included. */
  public static String strip(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isPadding(char character) {
    return character <= ' '
        || Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT;
  }

  /**
   * Returns the text of UTF-8, UTF-16 or UTF-32, or else of Excel's Western code page. The decoder
   * of models would not do: it rewrites dashes and signs, and a cell may be the name of a file.
   */
  private static String decode(byte[] bytes) {
    String text;
    try {
      text = encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      Charset marked = encoding(bytes);
      boolean legacy = marked.equals(StandardCharsets.UTF_8) && !startsWith(bytes, 0xEF, 0xBB);
      text = new String(bytes, legacy ? Charset.forName("windows-1252") : marked);
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** Without its mark, UTF-16 shows in the zero half of the first character. */
  private static Charset encoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0)
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int index = 0; index < prefix.length; index++) {
      if (index >= bytes.length || bytes[index] != (byte) prefix[index]) {
        return false;
      }
    }
    return true;
  }

  private static CsvException withCause(CsvException error, Exception cause) {
    error.initCause(cause);
    return error;
  }
}
