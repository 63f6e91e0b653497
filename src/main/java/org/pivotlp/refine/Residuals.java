package org.pivotlp.refine;

import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Program;

/**
 * A program as seen from one of its vertices, by variable. Each number has its full precision
 * however small it is, which the vertex and the bounds as doubles could not give.
 */
public final class Residuals {
  /**
   * A miss below this share of its terms passes the check, and is not worth a pivot. Numbers that
   * were computed in floating point leave one at every degenerate vertex.
   */
  private static final double NOISE = 0x1p-50;

  public final BasisStatus[] statuses;

  /** Each bound less the value; infinite where the bound is. */
  public final double[] toLower;

  public final double[] toUpper;
  public final double[] reducedCost;

  /** Creates residuals that are still to be filled. */
  public Residuals(BasisStatus[] statuses) {
    this.statuses = statuses;
    toLower = new double[statuses.length];
    toUpper = new double[statuses.length];
    reducedCost = new double[statuses.length];
  }

  static Residuals of(
      Program program,
      BasisStatus[] statuses,
      DoubleDoubleVector values,
      DoubleDoubleVector duals) {
    Residuals residuals = new Residuals(statuses);
    CompensatedSum sum = new CompensatedSum();
    for (int column = 0; column < program.columnCount; column++) {
      sum.clear();
      sum.add(values.value[column], values.tail[column]);
      residuals.setDistances(program, column, sum);
      if (statuses[column] != BasisStatus.BASIC) {
        sum.clear();
        sum.add(program.cost[column], DecimalTail.of(program.cost[column]));
        DecimalProducts.addDot(sum, program.matrix, column, duals, -1);
        residuals.reducedCost[column] = unlessNoise(sum.value(), sum);
      }
    }
    CompensatedSum[] activities = DecimalProducts.times(program.matrix, values);
    for (int row = 0; row < program.rowCount; row++) {
      residuals.setDistances(program, program.columnCount + row, activities[row]);
      residuals.reducedCost[program.columnCount + row] = duals.value[row];
    }
    return residuals;
  }

  /** Returns how far a variable is outside its bounds; not positive if it is within them. */
  double primalViolation(int variable) {
    return Math.max(toLower[variable], -toUpper[variable]);
  }

  /** Returns how fast moving a variable would improve the objective; not positive if it cannot. */
  double dualViolation(int variable) {
    double rate = reducedCost[variable];
    return (rate < 0 ? toUpper[variable] > 0 : toLower[variable] < 0) ? Math.abs(rate) : 0;
  }

  private void setDistances(Program program, int variable, CompensatedSum value) {
    double lower = program.lower[variable];
    double upper = program.upper[variable];
    BasisStatus status = statuses[variable];
    boolean fixed = lower == upper && status != BasisStatus.BASIC;
    toLower[variable] = fixed || status == BasisStatus.AT_LOWER ? 0 : distance(lower, value);
    toUpper[variable] = fixed || status == BasisStatus.AT_UPPER ? 0 : distance(upper, value);
  }

  private static double distance(double bound, CompensatedSum value) {
    return unlessNoise(-value.minus(bound, DecimalTail.of(bound)), value);
  }

  private static double unlessNoise(double amount, CompensatedSum sum) {
    return Math.abs(amount) <= NOISE * sum.terms() ? 0 : amount;
  }
}
