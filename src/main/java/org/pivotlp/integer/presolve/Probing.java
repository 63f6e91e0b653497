package org.pivotlp.integer.presolve;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IndexSet;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Limits;

/**
 * Tries each binary column at both its values, and propagates (Savelsbergh 1994). A value that
 * fails fixes the column; what both imply holds anyway; a column that follows the binary one either
 * way is tied to it by an equation; and the rest is kept for the cuts.
 */
final class Probing {
  /** Probing goes on while it has spent less than this for each nonzero, a few cheap LP solves. */
  private static final long WORK_PER_NONZERO = 150;

  /**
   * However large the program, some tens of milliseconds are all that probing gets unless it pays.
   */
  private static final long MOST_UNPAID_WORK = 8_000_000;

  /** Each column that is fixed or tied earns this share of the first allowance. */
  private static final double EARNED_SHARE = 0.05;

  /** Beyond so many implications for each column, on average, the cuts gain nothing from more. */
  private static final int IMPLICATIONS_PER_COLUMN = 40;

  private final IntegerProgram problem;
  private final Domain domain;
  private final TightenedRows rows;
  private final Limits limits;
  private final IndexSet reachedAtLower;
  private final IndexSet reachedAtUpper;
  private final double[][] lowerAt;
  private final double[][] upperAt;
  private final boolean[] tied;
  final List<Row> equations = new ArrayList<>();
  final List<Implication> implications = new ArrayList<>();

  Probing(IntegerProgram problem, Domain domain, TightenedRows rows, Limits limits) {
    this.problem = problem;
    this.domain = domain;
    this.rows = rows;
    this.limits = limits;
    reachedAtLower = new IndexSet(problem.columnCount);
    reachedAtUpper = new IndexSet(problem.columnCount);
    lowerAt = new double[2][problem.columnCount];
    upperAt = new double[2][problem.columnCount];
    tied = new boolean[problem.columnCount];
  }

  /** Probes the longest columns first, and returns false if no point is left. */
  boolean run() {
    SparseMatrix matrix = problem.program.matrix;
    MinHeap order = new MinHeap(problem.columnCount);
    for (int column : problem.integerColumns) {
      order.add(column, matrix.start[column] - matrix.start[column + 1]);
    }
    order.order();
    long allowance = Math.min(MOST_UNPAID_WORK, WORK_PER_NONZERO * (matrix.nonzeroCount() + 1000L));
    double end = (double) (limits.work() + allowance);
    while (!order.isEmpty() && (double) (limits.work() + rows.work) < end) {
      int column = order.removeLeast();
      if (domain.isBinary(column) && !tied[column]) {
        int before = domain.mark() + equations.size();
        if (!probe(column)) {
          return false;
        }
        end += domain.mark() + equations.size() > before ? EARNED_SHARE * (double) allowance : 0;
      }
    }
    return true;
  }

  private boolean probe(int column) {
    double low = domain.lower[column];
    if (!tryValue(column, low, low + 1, 0, reachedAtLower)) {
      domain.fix(column, low + 1);
    } else if (!tryValue(column, low + 1, low, 1, reachedAtUpper)) {
      domain.fix(column, low);
    } else {
      compare(column, low);
    }
    return domain.propagate();
  }

  private boolean tryValue(
      int column, double value, double otherValue, int side, IndexSet reached) {
    int mark = domain.mark();
    domain.fix(column, value);
    boolean possible = domain.propagate();
    reached.clear();
    for (int place = mark; possible && place < domain.mark(); place++) {
      int other = domain.columnChangedAt(place);
      if (other != column) {
        reached.add(other);
        lowerAt[side][other] = domain.lower[other];
        upperAt[side][other] = domain.upper[other];
      }
    }
    if (possible && reached.size() > 0) {
      rows.tightenAfterProbing(column, otherValue, domain);
    }
    domain.undo(mark);
    return possible;
  }

  private void compare(int column, double low) {
    for (int k = 0; k < reachedAtLower.size(); k++) {
      int other = reachedAtLower.get(k);
      if (reachedAtUpper.contains(other)) {
        domain.tighten(other, false, Math.min(lowerAt[0][other], lowerAt[1][other]));
        domain.tighten(other, true, Math.max(upperAt[0][other], upperAt[1][other]));
        double step = lowerAt[1][other] - lowerAt[0][other];
        if (problem.integer[other]
            && !tied[other]
            && step != 0
            && lowerAt[0][other] == upperAt[0][other]
            && lowerAt[1][other] == upperAt[1][other]) {
          double side = lowerAt[0][other] - step * low;
          equations.add(new Row(new int[] {other, column}, new double[] {1, -step}, side, side));
          tied[other] = true;
        }
      }
    }
    keep(column, low, 0, reachedAtLower);
    keep(column, low + 1, 1, reachedAtUpper);
  }

  private void keep(int column, double value, int side, IndexSet reached) {
    for (int k = 0;
        k < reached.size()
            && implications.size() < (long) IMPLICATIONS_PER_COLUMN * problem.columnCount;
        k++) {
      int other = reached.get(k);
      if (lowerAt[side][other] > domain.lower[other]) {
        implications.add(new Implication(column, value, other, false, lowerAt[side][other]));
      }
      if (upperAt[side][other] < domain.upper[other]) {
        implications.add(new Implication(column, value, other, true, upperAt[side][other]));
      }
    }
  }
}
