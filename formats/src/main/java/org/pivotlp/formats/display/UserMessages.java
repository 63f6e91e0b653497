package org.pivotlp.formats.display;

/** How a batch tells its user of what it meets on the way, and carries on. */
public interface UserMessages {
  /** Shows a warning, a note or an error. */
  void warn(String line);

  /** Offers the stack trace of a failure that is also told in words. */
  void trace(Throwable cause);

  /** Returns the words for a crash or a lack of memory; the remedy depends on how Java was run. */
  String describe(Throwable unforeseen);
}
