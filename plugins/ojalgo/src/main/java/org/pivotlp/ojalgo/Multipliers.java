package org.pivotlp.ojalgo;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.structure.Structure1D.IntIndex;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;

/**
 * A solution's duals as ojAlgo's own simplex gives them: one for each upper side, then for each
 * lower side, and then for each equation. That of a side is 0 or more, and an equation's is signed
 * like an upper side's.
 */
final class Multipliers {
  private record Side(Expression constraint, ConstraintType type, double multiplier) {}

  private final ExpressionsBasedModel source;
  private final List<Side> sides = new ArrayList<>();

  Multipliers(ExpressionsBasedModel source, List<Expression> constraints, Solution solution) {
    this.source = source;
    double sign = solution.model().sense() == Sense.MAXIMIZE ? 1 : -1;
    List<Side> lowers = new ArrayList<>();
    List<Side> equations = new ArrayList<>();
    for (int row = 0; row < constraints.size(); row++) {
      Expression constraint = constraints.get(row);
      double gain = sign * solution.dual(row) + 0.0;
      if (constraint.isEqualityConstraint()) {
        equations.add(new Side(constraint, ConstraintType.EQUALITY, gain));
        continue;
      }
      if (constraint.isUpperLimitSet()) {
        sides.add(new Side(constraint, ConstraintType.UPPER, Math.max(0, gain)));
      }
      if (constraint.isLowerLimitSet()) {
        lowers.add(new Side(constraint, ConstraintType.LOWER, Math.max(0, -gain)));
      }
    }
    sides.addAll(lowers);
    sides.addAll(equations);
  }

  /**
   * ojAlgo multiplies each by its row's scale as it matches them, and keeps the matched ones from
   * then on.
   */
  Result addTo(Result result) {
    ConstraintsMetaData map = ConstraintsMetaData.newEntityMap(sides.size());
    double[] toMatch = new double[sides.size()];
    for (int k = 0; k < toMatch.length; k++) {
      Side side = sides.get(k);
      map.setEntry(k, side.constraint, side.type);
      toMatch[k] = side.multiplier / side.constraint.getAdjustmentFactor();
    }
    result.withDualValues(map, () -> ArrayR064.wrap(toMatch)).getDualValues();
    return result.withDualSolution(() -> ArrayR064.wrap(raw()));
  }

  /**
   * The raw ones are those of the rows and the objective as ojAlgo scales them, without the fixed
   * variables.
   */
  private double[] raw() {
    Set<IntIndex> fixed = source.getFixedVariables();
    double objectiveScale = source.objective().compensate(fixed).getAdjustmentFactor();
    return sides.stream()
        .mapToDouble(
            side ->
                side.multiplier
                    * objectiveScale
                    / side.constraint.compensate(fixed).getAdjustmentFactor())
        .toArray();
  }
}
