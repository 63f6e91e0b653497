package org.pivotlp.formats.solution;

import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/**
 * Undoes the signs of a solver that maximised by minimising the negated objective. No file says so,
 * but its numbers do: the objective is -c'x, and the reduced costs are -c - A'y. This cannot make a
 * wrong point pass, since the point stays as it is and the duals must still prove it optimal.
 */
final class NegatedObjective {
  private NegatedObjective() {}

  static void undo(ClaimBuilder claim) {
    if (claim.model.sense() != Sense.MAXIMIZE) {
      return;
    }
    boolean objective = claim.objective * claim.objectiveOfValues() < 0;
    if (objective) {
      claim.objective = -claim.objective;
    }
    boolean duals = claim.has(Part.REDUCED_COST) && dualsAreNegated(claim);
    if (duals) {
      negate(claim.open(Part.DUAL));
      negate(claim.open(Part.REDUCED_COST));
    }
    if (objective || duals) {
      claim.format += ", with the signs of a minimisation";
    }
  }

  /** Compares d + A'y with c by their inner product, over the columns that are listed. */
  private static boolean dualsAreNegated(ClaimBuilder claim) {
    Model model = claim.model;
    double[] duals = claim.open(Part.DUAL);
    double[] reducedCosts = claim.open(Part.REDUCED_COST);
    double agreement = 0;
    for (int column = 0; column < reducedCosts.length; column++) {
      double impliedCost = reducedCosts[column];
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        double dual = duals[model.entryRow(entry)];
        impliedCost += Double.isNaN(dual) ? 0 : model.entryValue(entry) * dual;
      }
      agreement += Double.isNaN(impliedCost) ? 0 : impliedCost * model.cost(column);
    }
    return agreement < 0;
  }

  private static void negate(double[] numbers) {
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = -numbers[index];
    }
  }
}
