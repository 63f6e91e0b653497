package org.pivotlp.program;

/** Ends work from any depth, at a limit or an interruption. It never reaches a user. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final Termination termination;

  /** Creates the signal for a limit. */
  public LimitReached(Termination termination) {
    super(termination.name());
    this.termination = termination;
  }
}
