package org.pivotlp.formats.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.WriteReport;
import org.pivotlp.formats.csv.SpreadsheetGuard;
import org.pivotlp.formats.io.SafeFile;

/** A CSV file with a row for each name that had to change. */
public final class RenameMap {
  /** Rises only when a column changes its meaning; readers find columns by name. */
  private static final int VERSION = 1;

  private final @Nullable Path file;
  private final Map<String, List<WriteReport.Renaming>> renamings = new LinkedHashMap<>();

  /** Checks the path now, before any model is written. Without a file there is no map. */
  public RenameMap(@Nullable Path file, Destinations destinations) throws IOException {
    this.file = file;
    if (file != null) {
      destinations.check(file);
      destinations.check(Path.of(file + ".partial"));
    }
  }

  void add(String written, List<WriteReport.Renaming> changes) {
    if (file != null) {
      renamings.put(written, changes);
    }
  }

  /** Writes the map, unless no model was written: an earlier map then still holds. */
  public void finish() throws IOException {
    if (file == null || renamings.isEmpty()) {
      return;
    }
    try (SafeFile target = SafeFile.openPartial(file)) {

      CSVFormat.RFC4180.printRecord(
          target.writer(), "file", "kind", "original", "written", "map_version");
      for (Map.Entry<String, List<WriteReport.Renaming>> model : renamings.entrySet()) {
        for (WriteReport.Renaming renaming : model.getValue()) {
          CSVFormat.RFC4180.printRecord(
              target.writer(),
              SpreadsheetGuard.guard(model.getKey()),
              renaming.kind(),
              SpreadsheetGuard.guard(renaming.original()),
              SpreadsheetGuard.guard(renaming.written()),
              VERSION);
        }
      }
      target.commit();
    } catch (IOException e) {
      throw Destinations.unwritable(file, e);
    }
  }
}
