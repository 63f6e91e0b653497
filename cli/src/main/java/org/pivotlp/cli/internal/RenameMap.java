package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.WriteReport;
import org.pivotlp.verification.internal.report.CsvFile;

/** The file of {@code convert --renamed}: a row for each name that had to change. */
final class RenameMap {
  /** Rises only when a column changes its meaning; readers find columns by name. */
  private static final int VERSION = 1;

  private final @Nullable Path file;
  private final Map<String, List<WriteReport.Renaming>> renamings = new LinkedHashMap<>();

  /** Checks the path now, before any model is written. Without a name there is no map. */
  RenameMap(@Nullable String name, Destinations destinations, Path out) throws IOException {
    file = name == null ? null : Destinations.path(name);
    if (file != null) {
      if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
        throw new UsageException("--renamed " + name + ": the name must end in .csv");
      }
      if (Destinations.identity(file).equals(Destinations.identity(out))) {
        throw new UsageException("--renamed " + name + ": that is OUT");
      }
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
  void finish() throws IOException {
    if (file == null || renamings.isEmpty()) {
      return;
    }
    try {
      CsvFile csv =
          new CsvFile(file, List.of("file", "kind", "original", "written", "map_version"));
      for (Map.Entry<String, List<WriteReport.Renaming>> model : renamings.entrySet()) {
        for (WriteReport.Renaming renaming : model.getValue()) {
          csv.add(
              List.of(
                  CsvFile.text(model.getKey()),
                  renaming.kind(),
                  CsvFile.text(renaming.original()),
                  CsvFile.text(renaming.written()),
                  VERSION));
        }
      }
      csv.finish();
    } catch (IOException e) {
      throw Destinations.unwritable(file, e);
    }
  }
}
