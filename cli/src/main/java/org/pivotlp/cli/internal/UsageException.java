package org.pivotlp.cli.internal;

/** The command line asks for something that cannot be done; the message says why. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
