package org.pivotlp.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.WriteOptions;
import org.pivotlp.formats.WriteReport;
import org.pivotlp.formats.display.FileErrors;
import org.pivotlp.formats.display.UserMessages;
import org.pivotlp.model.Model;

/** Writes the models of a batch, and passes on what had to change in each. */
public final class Converter {
  private final WriteOptions options;
  private final Destinations destinations;
  private final RenameMap map;
  private final UserMessages messages;

  public Converter(
      WriteOptions options, Destinations destinations, RenameMap map, UserMessages messages) {
    this.options = options;
    this.destinations = destinations;
    this.map = map;
    this.messages = messages;
  }

  public void write(Model model, Path file) throws IOException {
    destinations.check(file);
    try {
      tell(file.toString(), Models.write(model, file, options));
    } catch (IOException e) {
      throw Destinations.unwritable(file, FileErrors.reason(e).replace(file + ": ", ""), e);
    } catch (RuntimeException | OutOfMemoryError e) {
      throw Destinations.unwritable(file, messages.describe(e), e);
    }
  }

  /** Writes to a stream, for which the options must name a format. */
  public void print(Model model, OutputStream output) throws IOException {
    try {
      tell("-", Models.write(model, output, options));
    } catch (IOException e) {
      throw new IOException("pivotlp: cannot write the model: " + e.getMessage(), e);
    }
  }

  private void tell(String file, WriteReport report) {
    for (String note : report.notes()) {
      messages.warn(file + ": note: " + note);
    }
    map.add(file, report.renamings());
  }
}
