package org.pivotlp.cli.internal;

/** How a command ended, from the least serious to the most; a batch ends with its most serious. */
enum ExitCode {
  ANSWERED(0),
  NO_ANSWER(3),
  BAD_INPUT(2),
  COMPARISON_FAILED(1);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }

  ExitCode worse(ExitCode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
