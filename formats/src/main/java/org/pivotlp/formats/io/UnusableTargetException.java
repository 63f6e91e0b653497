package org.pivotlp.formats.io;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** No file can be put at a path. The message is {@code path: reason}. */
public final class UnusableTargetException extends FileSystemException {
  private static final long serialVersionUID = 1L;

  UnusableTargetException(Path target, String reason) {
    super(target.toString(), null, reason);
  }
}
