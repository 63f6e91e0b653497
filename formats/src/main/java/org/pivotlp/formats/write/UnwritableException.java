package org.pivotlp.formats.write;

/**
 * A format cannot hold what it was given. This is no {@code IOException}, so that none can reach a
 * user in this form.
 */
public final class UnwritableException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with the cause in words. */
  public UnwritableException(String message) {
    super(message);
  }
}
