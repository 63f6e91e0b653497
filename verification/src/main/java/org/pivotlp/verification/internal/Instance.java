package org.pivotlp.verification.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.StatedAnswer;
import org.pivotlp.model.Model;
import org.pivotlp.verification.internal.expected.Expected;

/**
 * One problem to verify.
 *
 * @param occurrence which of the file's problems of this name it is, from 1
 * @param expected its published answer, if any
 * @param stated the answer that its own file prints, if any
 * @param reading how the reference gets a model of its own; null to give it ours
 */
public record Instance(
    String file,
    String problem,
    int occurrence,
    Model model,
    @Nullable Expected expected,
    @Nullable StatedAnswer stated,
    @Nullable Reading reading) {
  /** A second reading of the problem's file. */
  public interface Reading {
    /** Returns the model, or throws with the reason why there is none. */
    Model read() throws IOException;
  }
}
