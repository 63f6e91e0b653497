package org.pivotlp.verification;

import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Models whose answers can be seen by eye. */
final class TinyModels {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  private TinyModels() {}

  /** max 4 + 3x + 5y with x at most 4, 2y at most 12, 3x + 2y at most 18: 40 at (2, 6). */
  static ModelBuilder plants() {
    ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE).objectiveConstant(4);
    int x = model.addColumn("x", 3, 0, 4);
    int y = model.addColumn("y", 5, 0, INFINITY);
    int second = model.addRow("second", -INFINITY, 12);
    int third = model.addRow("third", -INFINITY, 18);
    return model
        .addCoefficient(second, y, 2)
        .addCoefficient(third, x, 3)
        .addCoefficient(third, y, 2);
  }

  /** min -x - y with x - y at most 1. */
  static ModelBuilder unbounded() {
    ModelBuilder model = Model.builder();
    int x = model.addColumn("x", -1, 0, INFINITY);
    int y = model.addColumn("y", -1, 0, INFINITY);
    int gap = model.addRow("gap", -INFINITY, 1);
    return model.addCoefficient(gap, x, 1).addCoefficient(gap, y, -1);
  }

  /** The same with x - y at least 2 as well: infeasible, and so is its dual. */
  static ModelBuilder infeasibleBothWays() {
    ModelBuilder model = unbounded();
    int wide = model.addRow("wide", 2, INFINITY);
    return model.addCoefficient(wide, 0, 1).addCoefficient(wide, 1, -1);
  }
}
