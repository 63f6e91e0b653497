package org.pivotlp.formats;

import java.util.Optional;
import org.pivotlp.model.Model;

/**
 * One model of a file.
 *
 * @param id the model's name, which may be empty; in MPS the first word of the name; in a course
 *     file {@code 12.1}, or the position from 1 where there is no header. A course file may use an
 *     id more than once.
 * @param model the linear program
 * @param format the {@link Format#name name} of the format in which it was written
 * @param statedAnswer the answer that a course file prints after the problem
 */
public record Problem(String id, Model model, String format, Optional<StatedAnswer> statedAnswer) {

  /** Returns the problem that goes by its model's name and has no stated answer. */
  public static Problem of(Model model, String format) {
    return new Problem(model.name(), model, format, Optional.empty());
  }
}
