package org.pivotlp.formats.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.pivotlp.model.Model;

/**
 * One problem of a course file.
 *
 * @param model named as its header says, or by its position from 1 where there is no header
 */
public record CourseProblem(Model model, Optional<Answer> answer) {
  /** The {@code z*} and {@code vb*} that follow the problem, as they are printed. */
  public record Answer(Optional<BigDecimal> objective, List<Integer> basis) {}
}
