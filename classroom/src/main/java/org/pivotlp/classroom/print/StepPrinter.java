package org.pivotlp.classroom.print;

import java.io.IOException;
import org.pivotlp.classroom.step.Step;

/** Renders the steps of {@code explain}, and computes nothing itself. */
public interface StepPrinter {
  /** Starts a problem. Its steps follow, the last of them a {@link Step.Result}. */
  void begin(String file, String problem, String method) throws IOException;

  void print(Step step) throws IOException;

  /** Called once, after the last problem. */
  default void finish() throws IOException {}
}
