package org.pivotlp.formats;

import java.util.List;

/**
 * A file format for models. Formats beyond the built-in ones are found by {@code ServiceLoader}.
 * Implementations keep no state.
 */
public interface Format {
  /** Returns the short lower-case name that selects this format, such as {@code mps}. */
  String name();

  /** Returns the usual extensions, in lower case and without the dot, the preferred one first. */
  List<String> extensions();

  /** Returns whether the content is meant to be in this format, though it may have errors. */
  boolean recognizes(Source source);

  /** Reads every problem of the source, in order; there is at least one. */
  List<Problem> read(Source source) throws ReadException;
}
