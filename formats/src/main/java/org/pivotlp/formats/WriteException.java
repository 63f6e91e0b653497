package org.pivotlp.formats;

import java.io.IOException;

/** A model cannot be written in the format asked for, or no format was given. */
public final class WriteException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with the cause in words. */
  public WriteException(String message) {
    super(message);
  }

  /** Restates a refusal from within this module, whose type is not exported. */
  WriteException(Exception refusal) {
    super(refusal.getMessage());
  }
}
