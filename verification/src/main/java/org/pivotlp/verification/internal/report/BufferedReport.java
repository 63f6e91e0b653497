package org.pivotlp.verification.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.pivotlp.formats.io.SafeFile;
import org.pivotlp.verification.Verdict;

/** A report that can be written only once all rows are known. */
final class BufferedReport implements Report {
  private final Path target;
  private final Function<List<ReportRow>, String> layout;
  private final List<ReportRow> rows = new ArrayList<>();

  BufferedReport(Path target, Function<List<ReportRow>, String> layout) throws IOException {
    this.target = target;
    this.layout = layout;
    // Better to learn now than after the run that the file cannot be written.
    SafeFile.openPartial(target).close();
  }

  @Override
  public void add(ReportRow row) {
    rows.add(row);
  }

  @Override
  public void markIncomplete(String reason) {
    rows.add(new ReportRow("(the rest)", "", Verdict.NO_ANSWER, reason, null, null));
  }

  @Override
  public void finish() throws IOException {
    // Jobs finish in any order. The sort is stable, so a file's own rows keep theirs.
    rows.sort(Comparator.comparing(ReportRow::file));
    try (SafeFile file = SafeFile.openPartial(target)) {
      file.writer().write(layout.apply(rows));
      file.commit();
    }
  }
}
