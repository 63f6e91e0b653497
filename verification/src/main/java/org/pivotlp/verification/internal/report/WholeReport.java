package org.pivotlp.verification.internal.report;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A report that can be written only once all rows are known. */
final class WholeReport implements Report {
  private final Path target;
  private final Path partial;
  private final Function<List<ReportRow>, String> layout;
  private final List<ReportRow> rows = new ArrayList<>();

  WholeReport(Path target, Function<List<ReportRow>, String> layout) throws IOException {
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "is a folder");
    }
    this.target = target;
    this.layout = layout;
    partial = Path.of(target + ".partial");
    // Better to learn now than after the run that the file cannot be written.
    Files.delete(Files.writeString(partial, ""));
  }

  @Override
  public void add(ReportRow row) {
    rows.add(row);
  }

  @Override
  public void finish() throws IOException {
    // Jobs finish in any order. The sort is stable, so a file's own rows keep theirs.
    rows.sort(Comparator.comparing(ReportRow::file));
    Files.writeString(partial, layout.apply(rows));
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }
}
