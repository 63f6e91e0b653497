package org.pivotlp.simplex.strategy;

import java.util.Arrays;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Program;
import org.pivotlp.simplex.state.Variables;

/** How a program looks from its slack basis, and what that suggests about the method. */
final class MethodChoice {
  /** With at most this share of the rows violated, primal phase 1 is short. */
  private static final double FEW_VIOLATED_ROWS = 0.12;

  /** The primal starts if the dual has so many times more violations to remove. */
  private static final double DUAL_HANDICAP = 2;

  /**
   * From so many rows the primal's pivots grow costly faster than the dual's, so a short dual phase
   * 1, with at most this share of the columns violated, is worth its price.
   */
  private static final int LARGE = 10_000;

  private static final double FEW_VIOLATED_COLUMNS = 0.05;

  /** From so many columns a row, most of them are best left out of sight. */
  private static final double SIFT_FROM_COLUMNS_PER_ROW = 20;

  /** From so many rows a column, the smaller basis of the dual repays building it. */
  private static final double DUALIZE_FROM_ROWS_PER_COLUMN = 3;

  /**
   * With fewer rows, many columns often end at their upper bounds: the dual flips those in a few
   * pivots, and sifting would take a round for each handful.
   */
  private static final int SIFT_FROM_ROWS = 100;

  /** That cannot be if this share of the columns each fill a row alone, as in set partitioning. */
  private static final double PACKING_SHARE = 0.9;

  /** From so many columns a row, a pivot of the dual costs mostly its pivot row. */
  private static final double WIDE = 4;

  /**
   * With a cost on at most this share of the columns, only the perturbation may be guiding the
   * dual.
   */
  private static final double FEW_COSTS = 0.15;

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
    boolean dualScalesBetter =
        program.rowCount >= LARGE && violatedColumns <= FEW_VIOLATED_COLUMNS * program.columnCount;
    return isNearlyFeasible()
        && violatedColumns > DUAL_HANDICAP * violatedRows
        && !dualScalesBetter;
  }

  /** Says what the choice between primal and dual rests on. */
  String reason() {
    return "the start violates "
        + violatedRows
        + " of "
        + program.rowCount
        + " rows, and the costs of "
        + violatedColumns
        + " of "
        + program.columnCount
        + " columns are not dual feasible";
  }

  boolean favoursSifting() {
    return program.columnCount
            >= SIFT_FROM_COLUMNS_PER_ROW * Math.max(program.rowCount, SIFT_FROM_ROWS)
        && (program.rowCount >= SIFT_FROM_ROWS || isPacking());
  }

  /** Returns whether most columns fill some row before they reach their own upper bound. */
  private boolean isPacking() {
    SparseMatrix matrix = program.matrix;
    int filling = 0;
    for (int column = 0; column < program.columnCount; column++) {
      boolean fills = false;
      for (int entry = matrix.start[column]; !fills && entry < matrix.start[column + 1]; entry++) {
        double room = program.upper[program.columnCount + matrix.index[entry]];
        fills =
            room > 0
                && Double.isFinite(room)
                && matrix.value[entry] * program.upper[column] >= room;
      }
      filling += fills ? 1 : 0;
    }
    return filling >= PACKING_SHARE * program.columnCount;
  }

  boolean favoursDualization() {
    return program.rowCount
        >= DUALIZE_FROM_ROWS_PER_COLUMN * Math.max(program.columnCount, SIFT_FROM_ROWS);
  }

  boolean hasFewCosts() {
    return (double) Arrays.stream(program.cost).filter(cost -> cost != 0).count()
        <= FEW_COSTS * program.columnCount;
  }

  boolean isWide() {
    return program.columnCount >= WIDE * program.rowCount;
  }
}
