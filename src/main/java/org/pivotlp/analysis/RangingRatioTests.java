package org.pivotlp.analysis;

import java.util.Arrays;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Solution;
import org.pivotlp.program.Program;

/**
 * The ratio tests behind {@link Ranging}, for the model as a minimisation (Chvátal 1983, chapter
 * 10). Let a basic variable change at rate r with a nonbasic one. Adding t to the basic one's cost
 * adds t r to the other's reduced cost, which must keep its sign. Adding t to the nonbasic one's
 * bound adds t r to the basic one, which must stay within its bounds. So one pass over the rows of
 * the tableau gives both kinds of range.
 */
final class RangingRatioTests {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  final double[] costFall;
  final double[] costRise;
  final double[] rightSides;
  final double[] rightSideLower;
  final double[] rightSideUpper;

  private final Solution solution;
  private final Program program;
  private final int columns;
  private final BasisStatus[] status;

  RangingRatioTests(Solution solution, WorkMeter meter) {
    this.solution = solution;
    program = Program.of(solution.model());
    columns = program.columnCount;
    status = statuses(solution.basis().orElseThrow(), program);
    costFall = new double[columns];
    costRise = new double[columns];
    rightSides = new double[program.rowCount];
    rightSideLower = new double[program.rowCount];
    rightSideUpper = new double[program.rowCount];
    Arrays.fill(costFall, INFINITY);
    Arrays.fill(costRise, INFINITY);
    for (int column = 0; column < columns; column++) {
      if (status[column] != BasisStatus.BASIC) {
        limitCost(column, column, 1);
      }
    }
    for (int row = 0; row < program.rowCount; row++) {
      startRightSide(row);
    }
    scanTableau(new TableauRows(program, status, meter));
  }

  private static BasisStatus[] statuses(Basis basis, Program program) {
    if (basis.columnCount() != program.columnCount || basis.rowCount() != program.rowCount) {
      throw new IllegalArgumentException(basis + " is not of the model's size");
    }
    BasisStatus[] statuses = new BasisStatus[program.variableCount()];
    for (int variable = 0; variable < statuses.length; variable++) {
      int row = variable - program.columnCount;
      statuses[variable] = row < 0 ? basis.columnStatus(variable) : basis.rowStatus(row);
    }
    return statuses;
  }

  private void scanTableau(TableauRows rates) {
    for (int position = 0; position < program.rowCount; position++) {
      int basic = rates.variableAt(position);
      SparseVector row = rates.of(position);
      for (int k = 0; k < row.count; k++) {
        int nonbasic = row.indices[k];
        if (basic < columns) {
          limitCost(basic, nonbasic, row.values[nonbasic]);
        }
        if (nonbasic >= columns) {
          limitRightSide(nonbasic - columns, basic, row.values[nonbasic]);
        }
      }
    }
  }

  /** Sets the range that the row's own activity and other bound allow. */
  private void startRightSide(int row) {
    double lower = program.lower[columns + row];
    double upper = program.upper[columns + row];
    double activity = Math.max(lower, Math.min(upper, solution.activity(row)));
    BasisStatus place = status[columns + row];
    boolean held = place == BasisStatus.AT_LOWER || place == BasisStatus.AT_UPPER;
    boolean atUpper = held ? place == BasisStatus.AT_UPPER : upper - activity <= activity - lower;
    rightSides[row] = atUpper ? upper : lower;
    if (lower == upper) {
      rightSideLower[row] = held ? -INFINITY : lower;
      rightSideUpper[row] = held ? INFINITY : upper;
    } else if (atUpper) {
      rightSideLower[row] = held ? lower : activity;
      rightSideUpper[row] = INFINITY;
    } else {
      rightSideLower[row] = -INFINITY;
      rightSideUpper[row] = held ? upper : activity;
    }
  }

  private void limitCost(int column, int nonbasic, double rate) {
    if (program.lower[nonbasic] == program.upper[nonbasic]) {
      return;
    }
    if (status[nonbasic] == BasisStatus.FREE) {
      costFall[column] = 0;
      costRise[column] = 0;
      return;
    }
    double side = status[nonbasic] == BasisStatus.AT_LOWER ? 1 : -1;
    double reducedCost =
        nonbasic < columns ? solution.reducedCost(nonbasic) : solution.dual(nonbasic - columns);
    double room = Math.max(0, side * Program.signOf(solution.model()) * reducedCost);
    double[] limits = side * rate > 0 ? costFall : costRise;
    limits[column] = Math.min(limits[column], room / Math.abs(rate));
  }

  private void limitRightSide(int row, int basic, double rate) {
    if (status[columns + row] == BasisStatus.FREE) {
      return;
    }
    double value = basic < columns ? solution.value(basic) : solution.activity(basic - columns);
    double below = Math.max(0, value - program.lower[basic]) / Math.abs(rate);
    double above = Math.max(0, program.upper[basic] - value) / Math.abs(rate);
    double side = rightSides[row];
    rightSideLower[row] = Math.max(rightSideLower[row], side - (rate > 0 ? below : above));
    rightSideUpper[row] = Math.min(rightSideUpper[row], side + (rate > 0 ? above : below));
  }
}
