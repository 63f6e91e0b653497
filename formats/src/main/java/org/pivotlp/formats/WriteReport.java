package org.pivotlp.formats;

import java.util.List;

/**
 * What was done to make a model fit a format.
 *
 * @param notes one line for each kind of change
 * @param renamings every name that was changed
 */
public record WriteReport(List<String> notes, List<Renaming> renamings) {
  /** Copies the lists. */
  public WriteReport {
    notes = List.copyOf(notes);
    renamings = List.copyOf(renamings);
  }

  /**
   * A name that the format could not hold.
   *
   * @param kind {@code model}, {@code objective}, {@code row} or {@code column}
   * @param original the name in the model
   * @param written the name in the file
   */
  public record Renaming(String kind, String original, String written) {}
}
