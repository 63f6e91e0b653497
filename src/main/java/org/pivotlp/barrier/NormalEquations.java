package org.pivotlp.barrier;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.linalg.cholesky.Cholesky;

/**
 * Solves {@code A T A' y = r} for a positive diagonal T. The Cholesky factors lose accuracy as T
 * spreads; conjugate gradients, with the factors as the preconditioner, win it back when a solve
 * needs that.
 */
final class NormalEquations {
  /** Without its dense columns a row may have no pivot, so this share of them stays on it. */
  private static final double DENSE_REGULARIZATION = 1e-11;

  /**
   * After a failed step the diagonal grows by a share of itself: at first just above its rounding.
   */
  private static final double LEAST_REGULARIZATION = 1e-14;

  private static final double REGULARIZATION_RISE = 30;
  private static final double MOST_REGULARIZATION = 1e-9;

  /** Good factors need one step. More than this many cost more than another iteration. */
  private static final int MOST_STEPS = 12;

  /** A residual may rise for a step or two before it falls again. */
  private static final int MOST_STEPS_WITHOUT_GAIN = 3;

  private final SparseMatrix matrix;
  private final NormalPattern pattern;
  private final Cholesky cholesky;
  private final WorkMeter work;

  /** The matrix with its rows numbered as in the factor, and ascending in each column. */
  private final SparseMatrix columns;

  private final SparseMatrix rows;

  /** For each column its own column of the factor if it is dense, and otherwise -1. */
  private final int[] denseNode;

  private final int[] denseColumnAt;

  /** While the product is formed: each column's first entry that is not yet passed. */
  private final int[] nextEntry;

  private final double[] extended;
  private final double[] residual;
  private final double[] preconditioned;
  private final double[] direction;
  private final double[] product;
  private final double[] directionByColumn;

  /** The steps since the best solution so far, which count only once they lead to a better one. */
  private final double[] pending;

  private final double[] pendingByColumn;
  private int steps;
  private double regularization;
  private double[] theta = new double[0];

  NormalEquations(
      SparseMatrix matrix, NormalPattern pattern, BooleanSupplier hasSecondCore, WorkMeter work) {
    this.matrix = matrix;
    this.pattern = pattern;
    this.work = work;
    cholesky = new Cholesky(pattern.graph, pattern.tree, hasSecondCore);
    int size = pattern.graph.size;
    int[] renumbered = new int[matrix.nonzeroCount()];
    Arrays.setAll(renumbered, entry -> cholesky.columnOf(matrix.index[entry]));
    rows = new SparseMatrix(size, matrix.start, renumbered, matrix.value).transpose();
    columns = rows.transpose();
    denseNode = new int[matrix.columnCount];
    denseColumnAt = new int[size];
    Arrays.fill(denseNode, -1);
    Arrays.fill(denseColumnAt, -1);
    for (int k = 0; k < pattern.denseColumns.length; k++) {
      int node = cholesky.columnOf(matrix.rowCount + k);
      denseNode[pattern.denseColumns[k]] = node;
      denseColumnAt[node] = pattern.denseColumns[k];
    }
    nextEntry = new int[matrix.columnCount];
    extended = new double[size];
    residual = new double[matrix.rowCount];
    preconditioned = new double[matrix.rowCount];
    direction = new double[matrix.rowCount];
    product = new double[matrix.rowCount];
    pending = new double[matrix.rowCount];
    pendingByColumn = new double[matrix.columnCount];
    directionByColumn = new double[matrix.columnCount];
  }

  /**
   * Factorises for a diagonal, which must stay as it is while solves follow. The first must be
   * even, since it decides which rows are dependent.
   */
  void factorize(double[] newTheta) {
    boolean first = theta.length == 0;
    theta = newTheta;
    System.arraycopy(columns.start, 0, nextEntry, 0, nextEntry.length);
    if (first && pattern.denseColumns.length == 0) {
      cholesky.factorizeFindingDependentRows(this::addColumn, work);
    } else {
      cholesky.factorize(this::addColumn, work);
    }
  }

  /**
   * Makes later factors less exact and more stable; returns false if they are as stable as they
   * get.
   */
  boolean regularizeMore() {
    regularization = Math.max(LEAST_REGULARIZATION, REGULARIZATION_RISE * regularization);
    return regularization <= MOST_REGULARIZATION;
  }

  /** Returns the operations of one step of a solve. */
  static double solveWork(SparseMatrix matrix, NormalPattern pattern) {
    return 1.5 * pattern.tree.entries
        + 2.0 * matrix.nonzeroCount()
        + 6.0 * matrix.columnCount
        + 30.0 * matrix.rowCount;
  }

  /** Solves by the factors alone, and gives y and {@code A'y}. */
  void solveRoughly(double[] right, double[] solution, double[] byColumn) {
    System.arraycopy(right, 0, residual, 0, right.length);
    precondition();
    System.arraycopy(preconditioned, 0, solution, 0, solution.length);
    for (int column = 0; column < matrix.columnCount; column++) {
      byColumn[column] = matrix.dot(column, solution);
    }
    work.count((long) solveWork(matrix, pattern) - matrix.nonzeroCount());
  }

  /** Returns whether the factors alone met the target of the last {@link #solve}. */
  boolean factorsSuffice() {
    return steps <= 1;
  }

  /** As {@link #solveRoughly}, until no residual exceeds a target, or as nearly as it can. */
  void solve(double[] right, double[] solution, double[] byColumn, double target) {
    System.arraycopy(right, 0, residual, 0, right.length);
    Arrays.fill(solution, 0);
    Arrays.fill(byColumn, 0);
    Arrays.fill(pending, 0);
    Arrays.fill(pendingByColumn, 0);
    double best = Double.POSITIVE_INFINITY;
    double previous = 0;
    int withoutGain = 0;
    for (steps = 0;
        steps < MOST_STEPS && best > target && withoutGain < MOST_STEPS_WITHOUT_GAIN;
        steps++) {
      precondition();
      double current = Vectors.dot(residual, preconditioned);
      double share = steps == 0 ? 0 : current / previous;
      for (int row = 0; row < direction.length; row++) {
        direction[row] = preconditioned[row] + share * direction[row];
      }
      multiplyDirection();
      work.count((long) solveWork(matrix, pattern));
      double length = current / Vectors.dot(direction, product);
      if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
        return;
      }
      Vectors.addMultiple(pending, length, direction);
      Vectors.addMultiple(pendingByColumn, length, directionByColumn);
      Vectors.addMultiple(residual, -length, product);
      previous = current;
      double left = Vectors.largest(residual);
      withoutGain++;
      if (left < best) {
        best = left;
        withoutGain = 0;
        Vectors.moveInto(solution, pending);
        Vectors.moveInto(byColumn, pendingByColumn);
      }
    }
  }

  private void precondition() {
    Arrays.fill(extended, 0);
    for (int row = 0; row < residual.length; row++) {
      extended[cholesky.columnOf(row)] = residual[row];
    }
    cholesky.solve(extended);
    for (int row = 0; row < residual.length; row++) {
      preconditioned[row] = extended[cholesky.columnOf(row)];
    }
  }

  private void multiplyDirection() {
    Arrays.fill(product, 0);
    for (int column = 0; column < matrix.columnCount; column++) {
      directionByColumn[column] = matrix.dot(column, direction);
      matrix.addTo(product, column, theta[column] * directionByColumn[column]);
    }
  }

  private void addColumn(int node, double[] target) {
    if (denseColumnAt[node] >= 0) {
      target[node] = -1 / theta[denseColumnAt[node]];
      return;
    }
    int[] index = columns.index;
    double[] value = columns.value;
    double fromDense = 0;
    long products = 0;
    for (int k = rows.start[node]; k < rows.start[node + 1]; k++) {
      int column = rows.index[k];
      double factor = theta[column] * rows.value[k];
      if (denseNode[column] >= 0) {
        target[denseNode[column]] = rows.value[k];
        fromDense += factor * rows.value[k];
      } else {
        int end = columns.start[column + 1];
        products += end - nextEntry[column] + 4;
        for (int entry = nextEntry[column]++; entry < end; entry++) {
          target[index[entry]] += factor * value[entry];
        }
      }
    }
    target[node] += DENSE_REGULARIZATION * fromDense + regularization * target[node];
    work.count(products);
  }
}
