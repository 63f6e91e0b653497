package org.pivotlp.integer.cuts;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.IndexSet;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.SparseMatrix;

/**
 * Flow path cuts (Van Roy and Wolsey 1985), which for lot sizing are the (l, S) inequalities.
 * Balance rows are summed along the flow that leaves them, so that the inflows so far must meet an
 * ever larger demand. An inflow that a switch opens can then be replaced by that switch times the
 * demand from its own row on: up to the first open switch, the other inflows have met the demand
 * alone.
 */
final class FlowPathCuts implements Separator {
  /** Longer paths are rare at an optimum of the relaxation, and their cuts are dense. */
  private static final int MOST_ROWS = 20;

  /** A row with more entries is no balance of a few flows. */
  private static final int LONGEST_ROW = 50;

  private static final int NONE = -1;

  private final CutPoint point;
  private final int modelRows;
  private final SparseMatrix rows;
  private final CutCleaner cleaner;
  private final TermSum sum;
  private final IndexSet used;

  /** The columns that have had a positive coefficient, measured from their lower bounds. */
  private final IndexSet inflows;

  private final double[] largestCoefficient;

  /** For each inflow, the demand before the row that brought it in. */
  private final double[] demandBefore;

  /** The sum is at least this. */
  private double side;

  private double demand;

  FlowPathCuts(CutPoint point, int modelRows) {
    this.point = point;
    this.modelRows = modelRows;
    rows = point.problem.rows;
    cleaner = new CutCleaner(point.problem, point.domain);
    sum = new TermSum(point.columnCount);
    used = new IndexSet(modelRows);
    inflows = new IndexSet(point.columnCount);
    largestCoefficient = new double[point.columnCount];
    demandBefore = new double[point.columnCount];
  }

  @Override
  public void separate(Consumer<Row> cuts) {
    for (int row = 0; row < modelRows; row++) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        Row cut =
            isUsable(row, sign) && !point.integer[point.columnCount + row]
                ? follow(row, sign)
                : null;
        if (cut != null) {
          cuts.accept(cut);
        }
      }
    }
  }

  private @Nullable Row follow(int first, int sign) {
    sum.clear();
    used.clear();
    inflows.clear();
    side = 0;
    demand = 0;
    Row best = null;
    double largestViolation = CutPoint.ON_BOUND;
    for (boolean goesOn = add(first, sign);
        goesOn;
        goesOn = used.size() < MOST_ROWS && addNextRow()) {
      double violation = demand;
      for (int k = 0; k < inflows.size(); k++) {
        int column = inflows.get(k);
        violation -= Math.min(asFlow(column), asSwitch(column));
      }
      point.work += 8L * inflows.size();
      if (violation > largestViolation * (1 + demand)) {
        largestViolation = violation / (1 + demand);
        best = toCut();
      }
    }
    return best;
  }

  /**
   * Adds a row to the sum; returns false if some column then has no lower bound to measure from.
   */
  private boolean add(int row, double multiple) {
    used.add(row);
    point.addTerms(row, multiple, sum);
    side += multiple * (multiple > 0 ? point.lower : point.upper)[point.columnCount + row];
    double reached = side;
    for (int k = 0; k < sum.entries.count; k++) {
      int column = sum.entries.indices[k];
      double coefficient = sum.entries.values[column];
      if (Math.abs(coefficient) > sum.noise()) {
        reached -= coefficient * point.lower[column];
      }
      if (coefficient > sum.noise()) {
        if (inflows.add(column)) {
          largestCoefficient[column] = 0;
          demandBefore[column] = demand;
        }
        largestCoefficient[column] = Math.max(largestCoefficient[column], coefficient);
      }
    }
    point.work += 6L * sum.entries.count;
    demand = Math.max(demand, reached);
    return Math.abs(reached) <= MixedKnapsack.FAR;
  }

  /** Cancels the largest outflow with a row that it flows into. */
  private boolean addNextRow() {
    SparseMatrix matrix = point.problem.program.matrix;
    double largest = CutPoint.ON_BOUND;
    int next = NONE;
    double multiple = 0;
    for (int k = 0; k < sum.entries.count; k++) {
      int column = sum.entries.indices[k];
      double outflow = -sum.entries.values[column] * (point.value[column] - point.lower[column]);
      int end = Math.min(matrix.start[column + 1], matrix.start[column] + LONGEST_ROW);
      for (int entry = matrix.start[column];
          outflow > largest && !point.integer[column] && entry < end;
          entry++) {
        double factor = -sum.entries.values[column] / matrix.value[entry];
        if (isUsable(matrix.index[entry], factor) && !used.contains(matrix.index[entry])) {
          largest = outflow;
          next = matrix.index[entry];
          multiple = factor;
        }
      }
    }
    return next != NONE && add(next, multiple);
  }

  /** A row must be tight on the side that bounds its multiple from below, and no mere switch. */
  private boolean isUsable(int row, double multiple) {
    int length = rows.start[row + 1] - rows.start[row];
    boolean isSwitch =
        length == 2
            && point.integer[rows.index[rows.start[row]]]
                != point.integer[rows.index[rows.start[row] + 1]];
    return row < modelRows
        && length <= LONGEST_ROW
        && !isSwitch
        && point.plainDistance(point.columnCount + row, multiple < 0) <= CutPoint.ON_BOUND;
  }

  private double asFlow(int column) {
    return largestCoefficient[column] * (point.value[column] - point.lower[column]);
  }

  private double asSwitch(int column) {
    int opener = switchOf(column);
    return opener == NONE
        ? Double.POSITIVE_INFINITY
        : (demand - demandBefore[column]) * (point.value[opener] - point.lower[opener]);
  }

  /** Returns an integer column that must leave its lower bound for this column to leave its own. */
  private int switchOf(int column) {
    if (point.integer[column]) {
      return column;
    }
    VariableBounds.Bound bound = point.variableBounds.nearest(column, true);
    boolean closes =
        bound != null
            && bound.slope() > 0
            && Double.isFinite(point.lower[bound.integer()])
            && bound.slope() * point.lower[bound.integer()] + bound.constant()
                <= point.lower[column];
    return bound != null && closes ? bound.integer() : NONE;
  }

  private @Nullable Row toCut() {
    TermSum terms = cleaner.start();
    double upper = -demand;
    double size = demand + Math.abs(side);
    for (int k = 0; k < inflows.size(); k++) {
      int inflow = inflows.get(k);
      boolean switched = asSwitch(inflow) <= asFlow(inflow);
      int column = switched ? switchOf(inflow) : inflow;
      double coefficient = switched ? demand - demandBefore[inflow] : largestCoefficient[inflow];
      terms.add(column, -coefficient);
      upper -= coefficient * point.lower[column];
      size += Math.abs(coefficient * point.lower[column]);
    }
    return cleaner.finish(upper, size, point.value);
  }
}
