package org.pivotlp.verification;

/** A solver cannot run on this machine at all, whatever the model. */
public final class SolverUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public SolverUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
