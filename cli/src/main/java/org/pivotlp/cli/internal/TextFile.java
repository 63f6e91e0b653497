package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.Source;
import org.pivotlp.formats.Target;
import org.pivotlp.formats.WriteOptions;
import org.pivotlp.model.Model;

/**
 * Ready-made text as a write-only format, so that it is saved as models are: beside its target,
 * compressed if the name says so, and moved into place.
 */
record TextFile(String text) implements Format {
  void save(Path file) throws IOException {
    try {
      Models.write(Model.builder().build(), file, WriteOptions.defaults().withFormat(this));
    } catch (IOException e) {
      throw Destinations.unwritable(file, Failures.reason(e).replace(file + ": ", ""), e);
    }
  }

  @Override
  public String name() {
    return "text";
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public boolean recognizes(Source source) {
    return false;
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    throw source.error(0, "plain text holds no model");
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
    for (String line : text.lines().toList()) {
      target.line(line);
    }
  }
}
