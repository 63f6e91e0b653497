package org.pivotlp.cli.internal;

import java.io.IOException;
import org.pivotlp.model.Model;
import org.pivotlp.textbook.Step;

/** Renders the steps of {@code explain}, and computes nothing itself. */
interface StepPrinter {
  /** Starts a problem. Its steps follow, the last of them a {@link Step.Result}. */
  void begin(String file, String problem, String method, Model model) throws IOException;

  void print(Step step) throws IOException;

  /** Called once, after the last problem. */
  default void finish() throws IOException {}
}
