package org.pivotlp.linalg.cholesky;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.pivotlp.linalg.WorkMeter;

/**
 * The factors {@code L D L'} of a sparse symmetric matrix, by the left-looking supernodal method
 * (Ng and Peyton 1993). The matrix is positive definite or quasidefinite: the sign of each pivot is
 * known beforehand, so the order never changes (Vanderbei 1995).
 *
 * <p>A pivot that cancellation has wiped out belongs to a dependent row. It is taken as infinite,
 * which makes that unknown zero (Wright 1999).
 */
public final class Cholesky {
  /** Supplies the matrix, whose rows and columns are numbered as in {@link #columnOf}. */
  public interface Source {
    /** Adds a column's entries, from its diagonal down, to a full vector. */
    void addColumn(int column, double[] target);
  }

  /**
   * Loading and compiling the Vector API takes some tenths of a second, which a smaller factor does
   * not repay.
   */
  private static final double VECTOR_API_FROM_PRODUCTS = 2e8;

  /** Waking a second thread can take a tenth of a millisecond; this much work takes a whole one. */
  private static final long SHARED_FROM_WORK = 500_000;

  /** Vectorised products are this much cheaper than the indexed ones by which work is counted. */
  static final int PRODUCTS_PER_OPERATION = 16;

  /** Clearing, scattering into and scaling an entry of the factor. */
  private static final double OPERATIONS_PER_ENTRY = 8;

  /** An entry is updated by about so many supernodes for the square root of its column's height. */
  private static final double SCATTERS_PER_ROOT = 0.25;

  private static final int NONE = -1;

  private final EliminationTree tree;
  private final Supernodes supernodes;

  private final Factor factor;

  private final double[] diagonal;
  private final double[] loaded;
  private final int[] place;
  private final Elimination[] eliminations;
  private final SharedTasks tasks;
  private final BooleanSupplier hasSecondCore;

  /** Each finished supernode waits in the list of the next one that it updates, at that row. */
  private final int[] firstWaiting;

  private final int[] nextWaiting;
  private final int[] nextRow;

  /** For a waiting supernode, the end of its rows that are columns of the one being worked on. */
  private final int[] endRow;

  /**
   * Reserves the factor of a graph in an order. It uses a second thread whenever it is told that a
   * core is free, which changes no digit.
   */
  public Cholesky(Graph graph, EliminationTree tree, BooleanSupplier hasSecondCore) {
    this.hasSecondCore = hasSecondCore;
    this.tree = tree;
    supernodes = new Supernodes(graph, tree);
    factor = new Factor(supernodes);
    diagonal = new double[graph.size];
    loaded = new double[graph.size];
    place = new int[graph.size];
    tasks = new SharedTasks();
    boolean usesVectorApi = tree.products >= VECTOR_API_FROM_PRODUCTS && VectorApi.LANES > 0;
    eliminations = new Elimination[2];
    Arrays.setAll(eliminations, thread -> new Elimination(factor, place, usesVectorApi));
    firstWaiting = new int[supernodes.count];
    nextWaiting = new int[supernodes.count];
    nextRow = new int[supernodes.count];
    endRow = new int[supernodes.count];
  }

  /** Returns about how many operations a factorisation in this order takes. */
  public static double work(EliminationTree tree) {
    double meanHeight = 2 * tree.products / (double) Math.max(1, tree.entries);
    return tree.products / PRODUCTS_PER_OPERATION
        + (double) tree.entries
            * (OPERATIONS_PER_ENTRY + SCATTERS_PER_ROOT * Math.sqrt(meanHeight));
  }

  /** Returns the number of a node's row and column in the factor. */
  public int columnOf(int node) {
    return tree.columnOf[node];
  }

  /** Factorises; each pivot must have the sign of its diagonal entry. */
  public void factorize(Source source, WorkMeter work) {
    Arrays.fill(firstWaiting, NONE);
    for (int supernode = 0; supernode < supernodes.count; supernode++) {
      load(supernode, source);
      long operations = measureUpdates(supernode);
      int width = supernodes.width(supernode);
      int height = supernodes.rows[supernode].length;
      operations += (long) width * height * (width + 16) / (2 * PRODUCTS_PER_OPERATION);
      if (operations >= SHARED_FROM_WORK && hasSecondCore.getAsBoolean()) {
        eliminateOnTwoThreads(supernode);
      } else {
        eliminate(supernode, 0, height, eliminations[0]);
      }
      for (int earlier = firstWaiting[supernode]; earlier != NONE; ) {
        int following = nextWaiting[earlier];
        await(earlier, endRow[earlier]);
        earlier = following;
      }
      await(supernode, width);
      work.count(operations);
    }
  }

  /**
   * As {@link #factorize}, for a well-conditioned matrix. The rows found dependent stay so from now
   * on.
   */
  public void factorizeFindingDependentRows(Source source, WorkMeter work) {
    factor.seeksDependentRows = true;
    factorize(source, work);
    factor.seeksDependentRows = false;
  }

  /** Replaces a right side, numbered as the factor is, with the solution. */
  public void solve(double[] vector) {
    factor.solve(vector);
  }

  private void load(int supernode, Source source) {
    int[] rows = supernodes.rows[supernode];
    for (int k = 0; k < rows.length; k++) {
      place[rows[k]] = k;
    }
    for (int column = supernodes.first[supernode];
        column < supernodes.first[supernode + 1];
        column++) {
      double[] entries = factor.columns[column];
      source.addColumn(column, loaded);
      diagonal[column] = loaded[column];
      for (int k = 0; k < rows.length; k++) {
        entries[k] = loaded[rows[k]];
        loaded[rows[k]] = 0;
      }
    }
  }

  private void await(int supernode, int row) {
    int[] rows = supernodes.rows[supernode];
    if (row < rows.length) {
      int target = supernodes.supernodeOf[rows[row]];
      nextRow[supernode] = row;
      nextWaiting[supernode] = firstWaiting[target];
      firstWaiting[target] = supernode;
    }
  }

  /** Finds the rows with which each waiting supernode reaches this one, and returns the work. */
  private long measureUpdates(int supernode) {
    long operations = 0;
    for (int earlier = firstWaiting[supernode]; earlier != NONE; earlier = nextWaiting[earlier]) {
      int[] rows = supernodes.rows[earlier];
      int from = nextRow[earlier];
      int to = from;
      while (to < rows.length && rows[to] < supernodes.first[supernode + 1]) {
        to++;
      }
      endRow[earlier] = to;
      int width = supernodes.width(earlier);
      long entries = (long) (to - from) * (2 * rows.length - from - to + 1) / 2;
      operations +=
          entries + entries * width / PRODUCTS_PER_OPERATION + (to - from) * (10 + 2L * width);
    }
    return operations;
  }

  private void eliminate(int supernode, int top, int bottom, Elimination elimination) {
    update(supernode, top, bottom, elimination);
    finish(supernode, top, bottom, elimination);
  }

  /** The rows are cut into an even number of blocks; all wait for the pivots at the top. */
  private void eliminateOnTwoThreads(int supernode) {
    int width = supernodes.width(supernode);
    int height = supernodes.rows[supernode].length;
    int blocks = 2 * (1 + height / (2 * Elimination.ROWS_PER_BLOCK));
    int size = (height + blocks - 1) / blocks;
    tasks.run(
        blocks,
        (block, thread) ->
            update(
                supernode,
                block * size,
                Math.min(height, (block + 1) * size),
                eliminations[thread]));
    finish(supernode, 0, width, eliminations[0]);
    int lowerSize = (height - width + blocks - 1) / blocks;
    tasks.run(
        blocks,
        (block, thread) ->
            finish(
                supernode,
                width + block * lowerSize,
                Math.min(height, width + (block + 1) * lowerSize),
                eliminations[thread]));
  }

  private void update(int supernode, int top, int bottom, Elimination elimination) {
    int[] own = supernodes.rows[supernode];
    for (int earlier = firstWaiting[supernode];
        earlier != NONE && top < bottom;
        earlier = nextWaiting[earlier]) {
      int[] rows = supernodes.rows[earlier];
      int from = nextRow[earlier];
      elimination.update(
          earlier,
          from,
          endRow[earlier],
          top == 0 ? from : firstAtLeast(rows, own[top]),
          bottom == own.length ? rows.length : firstAtLeast(rows, own[bottom]));
    }
  }

  private void finish(int supernode, int top, int bottom, Elimination elimination) {
    for (int start = top; start < bottom; start += Elimination.ROWS_PER_BLOCK) {
      elimination.finish(
          supernode, start, Math.min(bottom, start + Elimination.ROWS_PER_BLOCK), diagonal);
    }
  }

  private static int firstAtLeast(int[] rows, int row) {
    int found = Arrays.binarySearch(rows, row);
    return found >= 0 ? found : -found - 1;
  }
}
