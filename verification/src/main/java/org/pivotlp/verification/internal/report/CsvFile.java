package org.pivotlp.verification.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pivotlp.formats.io.SafeFile;

/**
 * A CSV file being written. Rows go to {@code NAME.partial} one by one, so an interrupted run keeps
 * them, and that file replaces the target at the end.
 */
public final class CsvFile {
  private final SafeFile file;
  private final CSVPrinter printer;

  /** Starts the file with its header. */
  public CsvFile(Path target, List<String> header) throws IOException {
    file = SafeFile.openPartial(target);
    printer = new CSVPrinter(file.writer(), CSVFormat.RFC4180);
    add(header);
  }

  /** Writes a row through to the disk. */
  public void add(List<?> cells) throws IOException {
    printer.printRecord(cells);
    printer.flush();
  }

  /** Moves the file into place. */
  public void finish() throws IOException {
    file.commit();
  }

  /** Returns the cell for a number: every digit, or nothing for NaN. */
  public static String number(double number) {
    return Double.isNaN(number) ? "" : Double.toString(number);
  }
}
