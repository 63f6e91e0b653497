package org.pivotlp.classroom.method;

/** Thrown before the first step when a model is too large for the chosen method. */
public final class TooLargeException extends Exception {
  private static final long serialVersionUID = 1;

  TooLargeException(String message) {
    super(message);
  }
}
