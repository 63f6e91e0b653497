package org.pivotlp.presolve;

import java.util.BitSet;
import java.util.List;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/**
 * Makes a program smaller without changing its optimum, and turns an optimal basic solution of what
 * is left into one of the original (Andersen and Andersen, "Presolving in linear programming",
 * 1995). The cheap rules follow each change until nothing moves; the passes run between them for as
 * long as a round pays.
 */
public final class Presolve {
  /** Another round follows if this one removed more than this fraction of the program. */
  private static final double WORTHWHILE_ROUND = 0.02;

  /** A row and a column fewer are worth a few more entries, but not a denser matrix. */
  private static final int FILL_LIMIT = 3;

  private static final List<Rule> ROW_RULES =
      List.of(new SingletonRow(), new RedundantRow(), new ForcingRow(), new DoubletonEquation());
  private static final List<Rule> COLUMN_RULES = List.of(new FixedColumn(), new DualFixing());
  private static final List<Pass> PASSES =
      List.of(
          new EachColumn(new ImpliedFreeColumn(FILL_LIMIT)),
          new EachColumn(new PricedSlack()),
          new DominatedColumns(),
          new EachColumn(new SlackColumn()));

  /** These read every entry, and find little after their first time. */
  private static final List<Pass> ONE_TIME_PASSES =
      List.of(new ParallelRows(), new ParallelColumns());

  private final Program original;
  private final List<Undo> undos;
  private final BitSet sums;

  /** For each variable of the reduced program, its number in the original. */
  private final int[] originalOf;

  /** What is left. It is the original itself if a rule saw that there is no optimum. */
  public final Program reduced;

  Presolve(Program program, WorkingProgram reduction) {
    original = program;
    undos = reduction.undos;
    sums = reduction.sums;
    originalOf = new int[reduction.size];
    reduced = reduction.hasNoOptimum || undos.isEmpty() ? program : extract(reduction);
  }

  /**
   * Reduces a program. At a time limit or an interruption it stops after the round, or throws
   * {@link LimitReached} if that is not near.
   */
  public static Presolve of(Program program, Limits limits) {
    return of(program, limits, limits.newMeter());
  }

  /**
   * As {@link #of}, keeping some columns whole; their bounds must be. Only a point carries back.
   */
  public static Presolve ofInteger(Program program, boolean[] integer, Limits limits) {
    return reduce(program, new WorkingProgram(program, integer, limits.newChargedMeter()), limits);
  }

  static Presolve of(Program program, Limits limits, WorkMeter meter) {
    return reduce(program, new WorkingProgram(program, meter), limits);
  }

  private static Presolve reduce(Program program, WorkingProgram reduction, Limits limits) {
    follow(reduction, ROW_RULES, COLUMN_RULES);
    boolean firstRound = true;
    int sizeBefore = Integer.MAX_VALUE;
    while (reduction.size < (1 - WORTHWHILE_ROUND) * sizeBefore && limits.allowMoreTime()) {
      sizeBefore = reduction.size;
      run(reduction, PASSES);
      if (firstRound) {
        run(reduction, ONE_TIME_PASSES);
      }
      firstRound = false;
    }
    return new Presolve(program, reduction);
  }

  private static void run(WorkingProgram reduction, List<Pass> passes) {
    for (Pass pass : passes) {
      if (reduction.mayGoOn()) {
        reduction.meter.count(reduction.rowCount + reduction.columnCount);
        reduction.activities.startRound(reduction.changedRows);
        pass.apply(reduction);
        follow(reduction, ROW_RULES, COLUMN_RULES);
      }
    }
  }

  /** Applies the rules to the changed lines, until none are left. */
  static void follow(WorkingProgram reduction, List<Rule> rowRules, List<Rule> columnRules) {
    ChangedLines rows = reduction.changedRows;
    ChangedLines columns = reduction.changedColumns;
    while (reduction.mayGoOn() && (rows.size() + columns.size() > 0 || reduction.catchUp())) {
      while (columns.size() > 0) {
        int column = columns.take();
        if (!reduction.busyColumns.postpones(column)) {
          apply(reduction, columnRules, column, reduction.columnRemoved);
        }
      }
      while (rows.size() > 0) {
        apply(reduction, rowRules, rows.take(), reduction.rowRemoved);
      }
    }
  }

  private static void apply(
      WorkingProgram reduction, List<Rule> rules, int line, boolean[] removed) {
    reduction.meter.count(rules.size());
    for (int k = 0; k < rules.size() && !removed[line] && reduction.mayGoOn(); k++) {
      rules.get(k).apply(reduction, line);
    }
  }

  /**
   * Returns the original's outcome. Only an optimum carries over whole; of any other the basis is
   * left, as a start from which to find the proof on the original.
   */
  public Outcome undo(Outcome outcome) {
    if (reduced == original) {
      return outcome;
    }
    Termination termination = outcome.termination;
    boolean needsProof =
        termination == Termination.INFEASIBLE || termination == Termination.UNBOUNDED;
    Outcome result = new Outcome(needsProof ? Termination.NEEDS_PROOF : termination, original);
    Postsolve solution = new Postsolve(result);
    for (int column = 0; column < reduced.columnCount; column++) {
      double reducedCost = reduced.cost[column] - reduced.matrix.dot(column, outcome.duals);
      solution.values[originalOf[column]] = outcome.values[column];
      solution.setColumn(originalOf[column], outcome.basis[column], reducedCost);
    }
    for (int row = 0; row < reduced.rowCount; row++) {
      int variable = reduced.columnCount + row;
      int originalRow = originalOf[variable] - original.columnCount;
      solution.setRow(originalRow, outcome.basis[variable], outcome.duals[row]);
    }
    for (int k = undos.size() - 1; k >= 0; k--) {
      undos.get(k).undo(solution);
    }
    return result;
  }

  /** Returns the number in the original of a column that is left. */
  public int originalColumn(int column) {
    return reduced == original ? column : originalOf[column];
  }

  /** Returns whether a column of the original now stands for its sum with another. */
  public boolean standsForSum(int column) {
    return sums.get(column);
  }

  /**
   * Returns the original's point for any feasible point of what is left, with the same objective.
   */
  public double[] restorePoint(double[] point) {
    if (reduced == original) {
      return point.clone();
    }
    Postsolve solution = new Postsolve(new Outcome(Termination.OPTIMAL, original), true);
    for (int column = 0; column < reduced.columnCount; column++) {
      solution.values[originalOf[column]] = point[column];
    }
    for (int k = undos.size() - 1; k >= 0; k--) {
      undos.get(k).undo(solution);
    }
    return solution.values;
  }

  private Program extract(WorkingProgram reduction) {
    double[] lower = new double[reduction.size];
    double[] upper = new double[reduction.size];
    int count = 0;
    for (int column = 0; column < reduction.columnCount; column++) {
      if (!reduction.columnRemoved[column]) {
        lower[count] = reduction.columnLower[column];
        upper[count] = reduction.columnUpper[column];
        originalOf[count++] = column;
      }
    }
    int columns = count;
    int[] newRow = new int[reduction.rowCount];
    for (int row = 0; row < reduction.rowCount; row++) {
      if (!reduction.rowRemoved[row]) {
        newRow[row] = count - columns;
        lower[count] = reduction.rowLower[row];
        upper[count] = reduction.rowUpper[row];
        originalOf[count++] = reduction.columnCount + row;
      }
    }
    double[] cost = new double[columns];
    int[] start = new int[columns + 1];
    for (int column = 0; column < columns; column++) {
      cost[column] = reduction.cost[originalOf[column]];
      start[column + 1] = start[column] + reduction.columnLength(originalOf[column]);
    }
    int[] index = new int[start[columns]];
    double[] value = new double[start[columns]];
    WorkingMatrix matrix = reduction.matrix;
    for (int column = 0; column < columns; column++) {
      int k = matrix.openColumn(originalOf[column]);
      for (int target = start[column]; target < start[column + 1]; target++) {
        int entry = matrix.columns.entries[k++];
        index[target] = newRow[matrix.row[entry]];
        value[target] = matrix.value[entry];
      }
    }
    SparseMatrix kept = new SparseMatrix(count - columns, start, index, value);
    return new Program(kept, cost, lower, upper, reduction.constant);
  }

  /** Offers every column to a rule. */
  record EachColumn(Rule rule) implements Pass {
    @Override
    public void apply(WorkingProgram program) {
      for (int column = 0; column < program.columnCount && program.mayGoOn(); column++) {
        if (!program.columnRemoved[column]) {
          rule.apply(program, column);
        }
      }
    }
  }
}
