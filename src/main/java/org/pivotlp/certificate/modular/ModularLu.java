package org.pivotlp.certificate.modular;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.program.Deadline;

/**
 * The LU factors of a matrix modulo a prime. The solves need its columns independent, and {@link
 * #solveTransposed} its rows too.
 */
public final class ModularLu {
  /**
   * One step of the elimination.
   *
   * @param row the pivot's row
   * @param column the pivot's column
   * @param inverse the pivot's inverse
   * @param lower by row, the multiples of the pivot's row that were subtracted
   * @param upper by column, the rest of the pivot's row
   */
  public record Pivot(int row, int column, long inverse, ModularLine lower, ModularLine upper) {}

  public final PrimeField field;

  /** As many as the rank modulo the prime, which is never above the true rank. */
  public final List<Pivot> pivots = new ArrayList<>();

  /** Factorises a matrix of any shape and rank. */
  public ModularLu(ModularLine[] columns, int rowCount, PrimeField field, Deadline deadline) {
    this.field = field;
    ModularElimination elimination =
        new ModularElimination(columns, rowCount, field, deadline.newMeter());
    for (Pivot pivot = elimination.next(); pivot != null; pivot = elimination.next()) {
      deadline.check();
      pivots.add(pivot);
    }
  }

  /** Solves {@code Bx = b} in the pivots' rows, and spoils b. */
  public long[] solve(long[] right) {
    for (Pivot pivot : pivots) {
      pivot.lower.subtractFrom(right, right[pivot.row], field);
    }
    long[] solution = new long[right.length];
    for (int step = pivots.size() - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      long rest = pivot.upper.subtractDot(right[pivot.row], solution, field);
      solution[pivot.column] = field.multiply(pivot.inverse, rest);
    }
    return solution;
  }

  /** Solves {@code B'y = c}, and spoils c. */
  public long[] solveTransposed(long[] right) {
    long[] solution = new long[right.length];
    for (Pivot pivot : pivots) {
      solution[pivot.row] = field.multiply(pivot.inverse, right[pivot.column]);
      pivot.upper.subtractFrom(right, solution[pivot.row], field);
    }
    for (int step = pivots.size() - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      solution[pivot.row] = pivot.lower.subtractDot(solution[pivot.row], solution, field);
    }
    return solution;
  }
}
