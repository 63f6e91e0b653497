package org.pivotlp.formats;

import java.io.IOException;

/** Says that the content of a file is not a model that can be read, and where and why. */
public final class ReadException extends IOException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  /** Creates the exception; its message is the diagnostic as text. */
  public ReadException(Diagnostic diagnostic) {
    super(diagnostic.toString());
    this.diagnostic = diagnostic;
  }

  /** Returns the place and the cause. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
