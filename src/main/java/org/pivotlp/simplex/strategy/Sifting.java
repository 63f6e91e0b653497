package org.pivotlp.simplex.strategy;

import java.util.Arrays;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.Simplex;
import org.pivotlp.simplex.state.RepeatableRandom;

/**
 * Partial pricing for programs with many more columns than rows (Bixby, Gregory, Lustig, Marsten
 * and Shanno 1992). The simplex method sees only a working set of columns; the others rest at zero
 * and are priced between its runs, against the duals or against the proof of infeasibility.
 */
final class Sifting {
  /** The first working set has this many of the cheapest columns of each row. */
  private static final int FIRST_PER_ROW = 3;

  /** A round adds at most this many columns for each row, and so many more. */
  private static final double ADDED_PER_ROW = 0.4;

  /** A round prices every column, which a handful of new ones would not repay. */
  private static final int ADDED_AT_LEAST = 100;

  /** Unpromising columns leave once the set has this many for each row. */
  private static final double KEPT_PER_ROW = 3;

  /** After so many rounds the whole program takes over, which bounds the time lost. */
  private static final int MOST_ROUNDS = 100;

  private final Program program;
  private final Limits limits;
  private final double tolerance;
  private final boolean[] working;
  private final MinHeap heap;

  /** The last outcome, spread over the whole program. */
  private Outcome whole;

  Sifting(Program program, Limits limits, double tolerance) {
    this.program = program;
    this.limits = limits;
    this.tolerance = tolerance;
    working = new boolean[program.columnCount];
    heap = new MinHeap(program.columnCount);
    whole = new Outcome(Termination.LOST_ACCURACY, program);
  }

  /** Returns whether a column may stay outside the working set. */
  private static boolean canRest(Program program, int column) {
    return program.lower[column] == 0;
  }

  Outcome solve(Algorithm first) {
    chooseFirstColumns();
    Algorithm algorithm = first;
    double lastObjective = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      solveWorkingSet(algorithm, round > 0);
      boolean feasible = whole.termination == Termination.OPTIMAL;
      if (!feasible && whole.termination != Termination.INFEASIBLE) {
        return whole;
      }
      double objective = feasible ? objective() : lastObjective;
      // Columns leave only after progress, so no working set comes twice.
      if (!reviseWorkingSet(feasible, objective < lastObjective)) {
        return whole;
      }
      lastObjective = objective;
      algorithm = feasible ? Algorithm.PRIMAL : first;
    }
    return new Simplex(program, whole.basis, Pricing.AUTO, limits).solve(algorithm, tolerance);
  }

  /** Takes the columns that cannot rest, and for each row those with the least cost per entry. */
  private void chooseFirstColumns() {
    SparseMatrix matrix = program.matrix;
    int[] best = new int[FIRST_PER_ROW * program.rowCount];
    double[] bestPrice = new double[best.length];
    Arrays.fill(bestPrice, Double.POSITIVE_INFINITY);
    for (int column = 0; column < program.columnCount; column++) {
      working[column] = !canRest(program, column);
      int start = matrix.start[column];
      int end = matrix.start[column + 1];
      double price =
          (program.cost[column] + tolerance * RepeatableRandom.factor(column)) / (end - start);
      for (int entry = start; entry < end; entry++) {
        int first = FIRST_PER_ROW * matrix.index[entry];
        int place = first + FIRST_PER_ROW - 1;
        if (price < bestPrice[place]) {
          for (; place > first && price < bestPrice[place - 1]; place--) {
            best[place] = best[place - 1];
            bestPrice[place] = bestPrice[place - 1];
          }
          best[place] = column;
          bestPrice[place] = price;
        }
      }
    }
    for (int place = 0; place < best.length; place++) {
      working[best[place]] |= Double.isFinite(bestPrice[place]);
    }
  }

  private void solveWorkingSet(Algorithm algorithm, boolean warm) {
    int[] members = new int[program.variableCount()];
    int count = 0;
    for (int variable = 0; variable < members.length; variable++) {
      if (variable >= program.columnCount || working[variable]) {
        members[count++] = variable;
      }
    }
    Program part = program.restrictedTo(Arrays.copyOf(members, count));
    BasisStatus[] start = new BasisStatus[count];
    for (int k = 0; k < count; k++) {
      start[k] = whole.basis[members[k]];
    }
    Outcome outcome =
        new Simplex(part, warm ? start : null, Pricing.AUTO, limits).solve(algorithm, tolerance);
    whole = new Outcome(outcome.termination, program);
    Arrays.fill(whole.basis, BasisStatus.AT_LOWER);
    System.arraycopy(outcome.duals, 0, whole.duals, 0, program.rowCount);
    for (int k = 0; k < count; k++) {
      whole.basis[members[k]] = outcome.basis[k];
      if (k < part.columnCount) {
        whole.values[members[k]] = outcome.values[k];
      }
      if (k < outcome.ray.length) {
        whole.ray[members[k]] = outcome.ray[k];
      }
    }
  }

  private double objective() {
    double sum = 0;
    for (int column = 0; column < program.columnCount; column++) {
      sum += program.cost[column] * whole.values[column];
    }
    return sum;
  }

  /** Adds the columns that price out best, and returns whether there were any. */
  private boolean reviseWorkingSet(boolean withCosts, boolean mayDrop) {
    double[] reducedCost = new double[program.columnCount];
    for (int column = 0; column < reducedCost.length; column++) {
      double cost = withCosts ? program.cost[column] : 0;
      reducedCost[column] = cost - program.matrix.dot(column, whole.duals);
    }
    limits.countWork(program.matrix.nonzeroCount() + 20L * program.columnCount);
    if (mayDrop) {
      dropUnpromising(reducedCost);
    }
    heap.clear();
    for (int column = 0; column < reducedCost.length; column++) {
      if (!working[column] && reducedCost[column] < -tolerance && program.upper[column] > 0) {
        heap.add(column, reducedCost[column]);
      }
    }
    heap.order();
    boolean any = !heap.isEmpty();
    double room = ADDED_PER_ROW * program.rowCount + ADDED_AT_LEAST;
    for (int added = 0; added < room && !heap.isEmpty(); added++) {
      working[heap.removeLeast()] = true;
    }
    return any;
  }

  private void dropUnpromising(double[] reducedCost) {
    heap.clear();
    int size = 0;
    for (int column = 0; column < reducedCost.length; column++) {
      size += working[column] ? 1 : 0;
      if (working[column]
          && whole.basis[column] == BasisStatus.AT_LOWER
          && canRest(program, column)
          && reducedCost[column] > tolerance) {
        heap.add(column, -reducedCost[column]);
      }
    }
    heap.order();
    for (; size > KEPT_PER_ROW * program.rowCount + ADDED_AT_LEAST && !heap.isEmpty(); size--) {
      working[heap.removeLeast()] = false;
    }
  }
}
