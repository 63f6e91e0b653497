package org.pivotlp.formats;

import java.io.Serializable;

/**
 * A warning or an error, and its place in a file.
 *
 * @param file the file's name as it was given
 * @param line the line, from 1; 0 when the file as a whole is meant
 * @param column the character within the line, from 1; 0 when there is no line
 * @param message what is wrong, and what was expected
 * @param lineText the line itself, or the part around the column of a very long one
 */
public record Diagnostic(String file, int line, int column, String message, String lineText)
    implements Serializable {

  /** Returns a diagnostic about a file as a whole. */
  public static Diagnostic ofFile(String file, String message) {
    return new Diagnostic(file, 0, 0, message, "");
  }

  /** Returns {@code file:line:column}, or the file alone when there is no line. */
  public String location() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }

  /** Returns {@code file:line:column: message}. */
  @Override
  public String toString() {
    return location() + ": " + message;
  }
}
