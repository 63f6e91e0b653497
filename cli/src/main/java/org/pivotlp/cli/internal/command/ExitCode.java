package org.pivotlp.cli.internal.command;

/** How a command ended, from the least serious to the most; a batch ends with its most serious. */
public enum ExitCode {
  ANSWERED(0),
  NO_ANSWER(3),
  BAD_INPUT(2),
  COMPARISON_FAILED(1);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }

  public ExitCode worse(ExitCode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
