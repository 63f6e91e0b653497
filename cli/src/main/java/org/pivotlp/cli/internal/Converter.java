package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.WriteOptions;
import org.pivotlp.formats.WriteReport;
import org.pivotlp.model.Model;

/** Writes one model as the flags of {@code convert} ask, and passes on what had to change. */
final class Converter {
  private final Terminal terminal;
  private final WriteOptions options;
  private final Destinations destinations;
  private final RenameMap map;

  Converter(
      Terminal terminal,
      @Nullable String format,
      boolean portable,
      Destinations destinations,
      RenameMap map) {
    this.terminal = terminal;
    this.destinations = destinations;
    this.map = map;
    WriteOptions byExtension = WriteOptions.defaults().withPortable(portable);
    try {
      options = format == null ? byExtension : byExtension.withFormat(format);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--to: " + e.getMessage());
    }
  }

  void requireFormat(String target) {
    if (options.format().isEmpty()) {
      throw new UsageException("writing to " + target + " needs --to mps, fixed-mps, lp or course");
    }
  }

  /** Returns the extension for the format of {@code --to}, which must be set. */
  String extension() {
    return options.format().orElseThrow().extensions().get(0);
  }

  void write(Model model, Path file) throws IOException {
    destinations.check(file);
    try {
      tell(file.toString(), Models.write(model, file, options));
    } catch (IOException e) {
      throw Destinations.unwritable(file, Failures.reason(e).replace(file + ": ", ""), e);
    } catch (RuntimeException | OutOfMemoryError e) {
      throw Destinations.unwritable(file, Failures.unforeseen(e), e);
    }
  }

  void print(Model model) throws IOException {
    requireFormat("standard output");
    try {
      tell("-", Models.write(model, terminal.output(), options));
    } catch (IOException e) {
      throw new IOException("pivotlp: cannot write the model: " + e.getMessage(), e);
    }
  }

  private void tell(String file, WriteReport report) {
    for (String note : report.notes()) {
      terminal.warn(file + ": note: " + note);
    }
    map.add(file, report.renamings());
  }
}
