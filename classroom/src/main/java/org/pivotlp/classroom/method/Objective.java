package org.pivotlp.classroom.method;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.step.Quantity;

/**
 * What a phase minimises: {@code costs + M penalties}, where M is larger than any number.
 *
 * @param phase 1 for the objective w that leads to a feasible basis, 2 for the user's objective
 * @param penalties null unless M is symbolic
 */
record Objective<T>(int phase, List<T> costs, @Nullable List<T> penalties) {
  /** Returns the same objective in terms of the nonbasic variables. */
  Objective<T> reduced(BasicSolution<T> at) {
    return new Objective<>(
        phase, at.reducedCosts(costs), penalties == null ? null : at.reducedCosts(penalties));
  }

  Quantity show(Arithmetic<T> numbers, int column) {
    return show(
        numbers, costs.get(column), penalties == null ? numbers.zero() : penalties.get(column));
  }

  static <T> Quantity show(Arithmetic<T> numbers, T plain, T multipleOfM) {
    Quantity shown = numbers.show(plain);
    Quantity penalty = numbers.sign(multipleOfM) == 0 ? null : numbers.show(multipleOfM);
    return new Quantity(shown.value(), shown.fraction(), penalty);
  }

  /**
   * Takes these as reduced costs, and returns the column to enter or NONE. Under either rule a
   * column that lowers the multiple of M comes before one that does not.
   */
  int entering(Arithmetic<T> numbers, boolean bland, IntPredicate mayEnter) {
    int best = ExactStandardForm.NONE;
    for (int column = 0; column < costs.size(); column++) {
      int penaltySign = penaltySign(numbers, column);
      boolean improves =
          penaltySign < 0 || (penaltySign == 0 && numbers.sign(costs.get(column)) < 0);
      if (improves
          && mayEnter.test(column)
          && (best == ExactStandardForm.NONE
              || (bland
                  ? penaltySign < penaltySign(numbers, best)
                  : isLess(numbers, column, best)))) {
        best = column;
      }
    }
    return best;
  }

  private int penaltySign(Arithmetic<T> numbers, int column) {
    return penalties == null ? 0 : numbers.sign(penalties.get(column));
  }

  private boolean isLess(Arithmetic<T> numbers, int left, int right) {
    int order = penalties == null ? 0 : numbers.compare(penalties.get(left), penalties.get(right));
    return (order != 0 ? order : numbers.compare(costs.get(left), costs.get(right))) < 0;
  }
}
