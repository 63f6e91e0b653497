package org.pivotlp.barrier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.linalg.cholesky.Cholesky;
import org.pivotlp.linalg.cholesky.EliminationTree;
import org.pivotlp.linalg.cholesky.Graph;

/**
 * The symbolic phase for the normal equations {@code A T A'}, with T diagonal: which columns stay
 * out of the product, the order of elimination, and what a factorisation will cost.
 *
 * <p>A dense column would fill the whole product. It becomes a node of its own instead, after all
 * rows, which makes the matrix quasidefinite (Vanderbei 1995; Andersen 1996). If every column is
 * dense, what remains after the rows are the normal equations of the dual.
 */
final class NormalPattern {
  /** A shorter column is never worth a node of its own. */
  private static final int SHORTEST_DENSE = 40;

  /** Dense columns are longer by this factor than the others. */
  private static final double JUMP = 3;

  /** Each dense column is a row of the factor that is likely to be full. */
  private static final int MOST_DENSE = 2000;

  /** With more entries than this, 1.6 GB, the factor is refused on any machine. */
  private static final long MOST_ENTRIES = 200_000_000;

  /** The plain product is the more accurate, which is worth so many times the work. */
  private static final double WORTH_OF_DEFINITENESS = 2;

  /** Nested dissection costs about this much for each entry of the graph, and seldom wins. */
  private static final double DISSECTION_WORK_PER_ENTRY = 400;

  /** The nodes are the rows and then these columns. */
  final int[] denseColumns;

  final Graph graph;
  EliminationTree tree;

  /** The multiplications that form the product. */
  final double formingProducts;

  private NormalPattern(SparseMatrix matrix, SparseMatrix rows, int denseFrom, WorkMeter work) {
    denseColumns =
        IntStream.range(0, matrix.columnCount)
            .filter(column -> length(matrix, column) >= denseFrom)
            .toArray();
    formingProducts = formingProducts(matrix, denseFrom);
    graph = graphOf(matrix, rows, denseFrom, work);
    int[] stage = new int[graph.size];
    Arrays.fill(stage, matrix.rowCount, stage.length, 1);
    tree = EliminationTree.byMinimumDegree(graph, stage, work);
  }

  /** Returns the cheaper of the patterns with and without dense columns; null if none fits. */
  static @Nullable NormalPattern of(SparseMatrix matrix, WorkMeter work) {
    SparseMatrix rows = matrix.transpose();
    int denseFrom = denseFrom(matrix);
    NormalPattern best =
        fits(matrix, denseFrom) ? new NormalPattern(matrix, rows, denseFrom, work) : null;
    double longest =
        IntStream.range(0, matrix.columnCount)
            .map(column -> length(matrix, column))
            .max()
            .orElse(0);
    // The longest column alone leaves a dense triangle, so the plain pattern costs at least that.
    if (best != null
        && denseFrom <= longest
        && longest * longest * longest / 6 < best.tree.products
        && fits(matrix, Integer.MAX_VALUE)) {
      NormalPattern plain = new NormalPattern(matrix, rows, Integer.MAX_VALUE, work);
      best = plain.work() < WORTH_OF_DEFINITENESS * best.work() ? plain : best;
    }
    return best == null || best.tree.entries > mostEntries() ? null : best;
  }

  /** Returns the multiplications that form the product if the dense columns stay out. */
  static double leastFormingProducts(SparseMatrix matrix) {
    return formingProducts(matrix, denseFrom(matrix));
  }

  /** Tries nested dissection where that costs less than one factorisation, and keeps the better. */
  void tryNestedDissection(WorkMeter work) {
    if (denseColumns.length == 0
        && Cholesky.work(tree) > DISSECTION_WORK_PER_ENTRY * graph.entryCount()) {
      EliminationTree dissected = EliminationTree.byNestedDissection(graph, work);
      tree = Cholesky.work(dissected) < Cholesky.work(tree) ? dissected : tree;
    }
  }

  /** Returns the operations of forming and factorising once. */
  double work() {
    return formingProducts + Cholesky.work(tree);
  }

  /** Half the heap is left to the model and to the simplex method. */
  private static long mostEntries() {
    return Math.min(MOST_ENTRIES, Runtime.getRuntime().maxMemory() / (2 * Double.BYTES));
  }

  private static boolean fits(SparseMatrix matrix, int denseFrom) {
    return Math.min(formingProducts(matrix, denseFrom), 0.5 * matrix.rowCount * matrix.rowCount)
        < mostEntries() / 2.0;
  }

  private static double formingProducts(SparseMatrix matrix, int denseFrom) {
    double products = 0;
    for (int column = 0; column < matrix.columnCount; column++) {
      int length = length(matrix, column);
      products += length < denseFrom ? 0.5 * length * (length + 1.0) : length;
    }
    return products;
  }

  /** Returns the least length that few enough columns reach, if as many others are far shorter. */
  private static int denseFrom(SparseMatrix matrix) {
    int[] lengths = sortedLengths(matrix);
    int most = Math.min(MOST_DENSE, matrix.rowCount / 2);
    for (int k = Math.max(1, lengths.length - most); k < lengths.length; k++) {
      if (lengths[k] >= SHORTEST_DENSE
          && lengths[k] >= JUMP * lengths[Math.max(0, k - 1 - (lengths.length - k))]
          && lengths[k] > lengths[k - 1]) {
        return lengths[k];
      }
    }
    return Integer.MAX_VALUE;
  }

  private static int[] sortedLengths(SparseMatrix matrix) {
    int[] columnsOfLength = new int[matrix.rowCount + 1];
    for (int column = 0; column < matrix.columnCount; column++) {
      columnsOfLength[length(matrix, column)]++;
    }
    int[] lengths = new int[matrix.columnCount];
    for (int length = 0, next = 0;
        length < columnsOfLength.length;
        next += columnsOfLength[length++]) {
      Arrays.fill(lengths, next, next + columnsOfLength[length], length);
    }
    return lengths;
  }

  private Graph graphOf(SparseMatrix matrix, SparseMatrix rows, int denseFrom, WorkMeter work) {
    int size = matrix.rowCount + denseColumns.length;
    int[] start = new int[size + 1];
    int[] neighbour = new int[2 * matrix.nonzeroCount() + size + 1];
    int[] listedBy = new int[matrix.rowCount];
    Arrays.fill(listedBy, -1);
    int count = 0;
    for (int node = 0; node < size; node++) {
      if (count + size + 1 > neighbour.length) {
        neighbour = Arrays.copyOf(neighbour, count + count / 2 + size + 1);
      }
      if (node >= matrix.rowCount) {
        int column = denseColumns[node - matrix.rowCount];
        System.arraycopy(
            matrix.index, matrix.start[column], neighbour, count, length(matrix, column));
        count += length(matrix, column);
      } else {
        listedBy[node] = node;
        long visited = 0;
        for (int entry = rows.start[node]; entry < rows.start[node + 1]; entry++) {
          int column = rows.index[entry];
          if (length(matrix, column) >= denseFrom) {
            neighbour[count++] = matrix.rowCount + Arrays.binarySearch(denseColumns, column);
            continue;
          }
          for (int k = matrix.start[column], end = matrix.start[column + 1]; k < end; k++) {
            int other = matrix.index[k];
            neighbour[count] = other;
            count += listedBy[other] == node ? 0 : 1;
            listedBy[other] = node;
          }
          visited += length(matrix, column) + 4;
        }
        work.count(visited);
      }
      start[node + 1] = count;
    }
    return new Graph(start, neighbour);
  }

  private static int length(SparseMatrix matrix, int column) {
    return matrix.start[column + 1] - matrix.start[column];
  }
}
