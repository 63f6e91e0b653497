package org.pivotlp.formats.csv;

import java.io.IOException;

/** A fault in a table. Its message has the form {@code file:line: what is wrong}. */
public final class CsvException extends IOException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String reason;

  /** Creates a fault at a line, counted from 1. */
  public CsvException(String file, int line, String reason) {
    super(file + ":" + line + ": " + reason);
    this.line = line;
    this.reason = reason;
  }

  /** Returns the line on which the faulty row starts. */
  public int line() {
    return line;
  }

  /** Returns what is wrong, without the place. */
  public String reason() {
    return reason;
  }
}
