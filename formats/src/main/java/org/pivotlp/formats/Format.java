package org.pivotlp.formats;

import java.io.IOException;
import java.util.List;
import org.pivotlp.model.Model;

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

  /** Returns whether {@link #write} is supported. */
  default boolean canWrite() {
    return false;
  }

  /** Writes a model, or throws a {@link WriteException} if the format cannot hold it. */
  default void write(Model model, Target target) throws IOException {
    throw new WriteException("the format '" + name() + "' can only be read");
  }
}
