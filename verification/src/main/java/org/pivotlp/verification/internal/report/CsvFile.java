package org.pivotlp.verification.internal.report;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * A CSV file being written. Rows go to {@code NAME.partial} one by one, so an interrupted run keeps
 * them, and that file replaces the target at the end.
 */
public final class CsvFile {
  /** What starts a formula in a spreadsheet, and the quote that guards against it. */
  private static final String GUARDED_STARTS = "=+-@\t\r\n'";

  private final Path target;
  private final Path partial;
  private final CSVPrinter printer;

  /** Starts the file with its header. */
  public CsvFile(Path target, List<String> header) throws IOException {
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "is a folder");
    }
    this.target = target;
    partial = Path.of(target + ".partial");
    printer = new CSVPrinter(Files.newBufferedWriter(partial), CSVFormat.RFC4180);
    add(header);
  }

  /** Writes a row through to the disk. */
  public void add(List<?> cells) throws IOException {
    printer.printRecord(cells);
    printer.flush();
  }

  /** Moves the file into place. */
  public void finish() throws IOException {
    printer.close(true);
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Returns the cell for a user's text, which no spreadsheet takes for a formula. */
  public static String text(String text) {
    return !text.isEmpty() && GUARDED_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** Returns the text that {@link #text} made a cell of. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && text(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
  }

  /** Returns the cell for a number: every digit, or nothing for NaN. */
  public static String number(double number) {
    return Double.isNaN(number) ? "" : Double.toString(number);
  }
}
