package org.pivotlp.formats.text;

import java.util.OptionalInt;

/**
 * A fault in a file's content. It has only an offset, from which the caller works out the line and
 * the column. It is no {@code IOException}, so that none can reach a user in this form.
 */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int WHOLE_FILE = Integer.MIN_VALUE;

  private final String reason;
  private final int offset;

  InputException(int offset, String reason) {
    super(reason);
    this.reason = reason;
    this.offset = offset;
  }

  /** Creates a fault of the file as a whole. */
  InputException(String reason) {
    this(WHOLE_FILE, reason);
  }

  /** Returns what is wrong, and what was expected. */
  public String reason() {
    return reason;
  }

  /** Returns the place in the text; there is none if the content could not be made into text. */
  public OptionalInt offset() {
    return offset == WHOLE_FILE ? OptionalInt.empty() : OptionalInt.of(offset);
  }
}
