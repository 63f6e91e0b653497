package org.pivotlp.formats.solution;

import java.util.List;
import org.pivotlp.formats.ReadException;

/**
 * A line of a solver's table: a name, which may hold blanks, and then numbers.
 *
 * @param position the place of the row or column in the solver's own model
 */
record Entry(Line line, int position, String name, List<String> numbers) {
  /** Splits words into a name and so many numbers, as described by the form. */
  static Entry of(Line line, int position, List<String> words, int count, String form)
      throws ReadException {
    int split = words.size() - count;
    if (split < 1) {
      throw line.error("", "expected " + form);
    }
    return new Entry(
        line,
        position,
        String.join(" ", words.subList(0, split)),
        words.subList(split, words.size()));
  }
}
