package org.pivotlp.formats.write;

import java.io.IOException;

/** Where a writer puts its lines, and says what it had to change. */
public interface ModelOutput {
  /** Returns whether the file is to mean the same to GLPK and CLP, even if the model changes. */
  boolean portable();

  /** Writes a line and its line feed. */
  void line(CharSequence text) throws IOException;

  /** Writes the start of an array, which holds whole lines with their line feeds. */
  void lines(char[] text, int length) throws IOException;

  /** Says what was changed; a repeated note counts once. */
  void note(String message);

  /** Records that the model, the objective, a row or a column is written under another name. */
  void renamed(String kind, String original, String written);
}
