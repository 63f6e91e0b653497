package org.pivotlp.formats;

import java.io.IOException;
import java.nio.file.Path;
import org.pivotlp.formats.io.SafeFile;
import org.pivotlp.formats.io.UnusableTargetException;

/** Opens a {@link SafeFile}, and refuses a path with the exception that this package promises. */
final class OutputFile {
  private OutputFile() {}

  static SafeFile open(Path file) throws IOException {
    try {
      return SafeFile.open(file);
    } catch (UnusableTargetException e) {
      throw new WriteException(e);
    }
  }
}
