package org.pivotlp.cli.internal.command;

/** The command line asks for something that cannot be done; the message says why. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
