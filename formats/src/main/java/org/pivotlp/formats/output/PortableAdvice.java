package org.pivotlp.formats.output;

import java.util.List;
import java.util.Optional;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.write.PortableModel;
import org.pivotlp.model.Model;

/** Tells the user of a written file what in it other solvers would stumble over. */
public final class PortableAdvice {
  private PortableAdvice() {}

  /** Returns the start of a note, or nothing if portable output would mend nothing. */
  public static Optional<String> of(Model model, Format format) {
    List<String> obstacles = PortableModel.obstacles(model, format.name());
    return obstacles.isEmpty()
        ? Optional.empty()
        : Optional.of("GLPK or CLP would refuse or misread " + String.join(" and ", obstacles));
  }
}
