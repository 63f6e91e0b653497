package org.pivotlp.simplex.strategy;

import org.pivotlp.program.Program;
import org.pivotlp.simplex.state.Variables;

/** How a program looks from its slack basis, and what that suggests about the method. */
final class MethodChoice {
  /** With at most this share of the rows violated, primal phase 1 is short. */
  private static final double FEW_VIOLATED_ROWS = 0.12;

  /** The primal starts if the dual has so many times more violations to remove. */
  private static final double DUAL_HANDICAP = 2;

  /** From so many columns a row, most of them are best left out of sight. */
  private static final double SIFT_FROM_COLUMNS_PER_ROW = 16;

  /** From so many rows a column, the smaller basis of the dual repays building it. */
  private static final double DUALIZE_FROM_ROWS_PER_COLUMN = 3;

  /** With fewer rows the dual takes so few pivots, flipping bounds, that sifting cannot gain. */
  private static final int SIFT_FROM_ROWS = 100;

  /** From so many columns a row, a pivot of the dual costs mostly its pivot row. */
  private static final double WIDE = 4;

  private final Program program;
  final int violatedRows;

  /** The columns whose cost pulls them towards a bound that they do not have. */
  private final int violatedColumns;

  MethodChoice(Program program) {
    this.program = program;
    Variables variables = new Variables(program);
    double[] activity = new double[program.rowCount];
    int columns = 0;
    for (int column = 0; column < program.columnCount; column++) {
      if (variables.value(column) != 0) {
        program.matrix.addTo(activity, column, variables.value(column));
      }
      double cost = program.cost[column];
      if (cost != 0 && Double.isInfinite((cost > 0 ? program.lower : program.upper)[column])) {
        columns++;
      }
    }
    int rows = 0;
    for (int row = 0; row < activity.length; row++) {
      int variable = program.columnCount + row;
      if (activity[row] < program.lower[variable] || activity[row] > program.upper[variable]) {
        rows++;
      }
    }
    violatedRows = rows;
    violatedColumns = columns;
  }

  boolean isNearlyFeasible() {
    return violatedRows <= FEW_VIOLATED_ROWS * program.rowCount;
  }

  boolean favoursPrimal() {
    return isNearlyFeasible() && violatedColumns > DUAL_HANDICAP * violatedRows;
  }

  boolean favoursSifting() {
    return program.rowCount >= SIFT_FROM_ROWS
        && program.columnCount >= SIFT_FROM_COLUMNS_PER_ROW * program.rowCount;
  }

  boolean favoursDualization() {
    return program.rowCount
        >= DUALIZE_FROM_ROWS_PER_COLUMN * Math.max(program.columnCount, SIFT_FROM_ROWS);
  }

  boolean isWide() {
    return program.columnCount >= WIDE * program.rowCount;
  }
}
