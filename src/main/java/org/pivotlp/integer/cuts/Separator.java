package org.pivotlp.integer.cuts;

import java.util.function.Consumer;
import org.pivotlp.integer.problem.Row;

/** A family of cuts. */
interface Separator {
  /**
   * Hands over rows that every whole point of the domain meets, and the relaxation's optimum does
   * not.
   */
  void separate(Consumer<Row> cuts);
}
