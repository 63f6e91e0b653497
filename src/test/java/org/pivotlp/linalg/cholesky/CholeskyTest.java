package org.pivotlp.linalg.cholesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.of;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.linalg.WorkMeter;

class CholeskyTest {
  private final Random random = new Random(1);

  /** The sizes reach single columns, several panels, and several blocks of rows. */
  @ParameterizedTest
  @CsvSource({"1, 1, 0", "30, 0.05, 0", "200, 0.01, 0", "200, 0.03, 10", "450, 0.3, 0"})
  void solvesAsDenseLuDoes(int size, double density, int negative) {
    DMatrixRMaj matrix = dominant(size, density, negative);
    Graph graph = graphOf(matrix);
    for (EliminationTree tree :
        List.of(
            byDegree(graph), EliminationTree.byNestedDissection(graph, WorkMeter.unlimited()))) {
      double[] right = random.doubles(size).toArray();
      DMatrixRMaj expected = new DMatrixRMaj(size, 1);
      CommonOps_DDRM.solve(matrix, new DMatrixRMaj(right), expected);

      assertThat(solve(matrix, graph, tree, right)).containsExactly(expected.data, within(1e-12));
    }
  }

  @Test
  void aSecondThreadChangesNoDigit() {
    DMatrixRMaj matrix = dominant(1300, 0.05, 5);
    Graph graph = graphOf(matrix);
    EliminationTree tree = byDegree(graph);
    assertThat(tree.products).as("large enough for the Vector API").isGreaterThan(2e8);
    double[] right = random.doubles(graph.size).toArray();
    double[] alone = solve(matrix, graph, tree, right, false);
    assertThat(solve(matrix, graph, tree, right, true)).isEqualTo(alone);
    assertThat(CommonOps_DDRM.mult(matrix, new DMatrixRMaj(alone), null).data)
        .containsExactly(right, within(1e-12));
  }

  @Test
  void aDependentRowGetsAZeroAndTheOthersTheirSolution() {
    DMatrixRMaj matrix = new DMatrixRMaj(new double[][] {{1, 1, 0}, {1, 1, 0}, {0, 0, 2}});
    Graph graph = graphOf(matrix);

    assertThat(solve(matrix, graph, byDegree(graph), of(3, 3, 4)))
        .containsExactlyInAnyOrder(0, 3, 2);
  }

  @Test
  void theCountsAreThoseOfEliminationByHand() {
    for (int trial = 0; trial < 100; trial++) {
      int size = 1 + random.nextInt(60);
      DMatrixRMaj matrix = dominant(size, 0.15 * random.nextDouble(), 0);
      EliminationTree tree = byDegree(graphOf(matrix));
      BitSet[] below = new BitSet[size];
      for (int column = 0; column < size; column++) {
        below[column] = new BitSet();
        for (int row = column; row < size; row++) {
          below[column].set(row, matrix.get(tree.nodeAt[row], tree.nodeAt[column]) != 0);
        }
        for (int earlier = 0; earlier < column; earlier++) {
          if (below[earlier].get(column)) {
            below[column].or(below[earlier]);
          }
        }
        below[column].clear(0, column);
        assertThat(tree.count[column]).isEqualTo(below[column].cardinality());
        assertThat(tree.parent[column]).isEqualTo(below[column].nextSetBit(column + 1));
      }
    }
  }

  @Test
  void aTreeWithACrowdedRootGetsHardlyAnyFill() {
    int size = 600;
    DMatrixRMaj matrix = CommonOps_DDRM.identity(size);
    for (int node = 1; node < size; node++) {
      int parent = node >= size / 2 ? 0 : random.nextInt(node);
      if (node < size / 2 && parent == 0 && node > 1) {
        parent = 1;
      }
      matrix.set(node, parent, 1);
      matrix.set(parent, node, 1);
    }

    assertThat(byDegree(graphOf(matrix)).entries).isBetween(2L * size - 1, 2L * size + 20);
  }

  @Test
  void onACubeBothOrdersBeatTheBandAndTheFirstSeparatorIsAPlane() {
    int side = 18;
    int size = side * side * side;
    int[] start = new int[size + 1];
    int[] neighbour = new int[6 * size];
    for (int node = 0; node < size; node++) {
      start[node + 1] = start[node];
      for (int stride = 1; stride < size; stride *= side) {
        for (int way : new int[] {-1, 1}) {
          int coordinate = node / stride % side + way;
          if (coordinate >= 0 && coordinate < side) {
            neighbour[start[node + 1]++] = node + way * stride;
          }
        }
      }
    }
    Graph cube = new Graph(start, neighbour);

    double band = new EliminationTree(cube, IntStream.range(0, size).toArray()).products;
    double degree = byDegree(cube).products;
    assertThat(degree).isLessThan(0.5 * band);
    assertThat(EliminationTree.byNestedDissection(cube, WorkMeter.unlimited()).products)
        .isLessThan(0.5 * band);
    int[] stages = NestedDissection.stages(cube, WorkMeter.unlimited());
    int last = Arrays.stream(stages).max().orElseThrow();
    assertThat(Arrays.stream(stages).filter(stage -> stage == last).count())
        .isBetween(1L, (long) side * side);
  }

  private static EliminationTree byDegree(Graph graph) {
    return EliminationTree.byMinimumDegree(graph, new int[graph.size], WorkMeter.unlimited());
  }

  private static double[] solve(
      DMatrixRMaj matrix, Graph graph, EliminationTree tree, double[] right) {
    return solve(matrix, graph, tree, right, false);
  }

  private static double[] solve(
      DMatrixRMaj matrix, Graph graph, EliminationTree tree, double[] right, boolean secondThread) {
    Cholesky cholesky = new Cholesky(graph, tree, () -> secondThread);
    cholesky.factorize(
        (column, target) -> {
          for (int row = column; row < graph.size; row++) {
            double entry = matrix.get(tree.nodeAt[row], tree.nodeAt[column]);
            if (entry != 0) {
              target[row] += entry;
            }
          }
        },
        WorkMeter.unlimited());
    double[] vector = Arrays.stream(tree.nodeAt).mapToDouble(node -> right[node]).toArray();
    cholesky.solve(vector);
    return Arrays.stream(tree.columnOf).mapToDouble(column -> vector[column]).toArray();
  }

  private DMatrixRMaj dominant(int size, double density, int negative) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < row; column++) {
        double entry = random.nextDouble() < density ? random.nextDouble() - 0.5 : 0;
        matrix.set(row, column, entry);
        matrix.set(column, row, entry);
      }
      matrix.set(row, row, (row < negative ? -1 : 1) * (5 + density * size));
    }
    return matrix;
  }

  private static Graph graphOf(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    int[] start = new int[size + 1];
    int[] neighbour = new int[size * size];
    for (int node = 0; node < size; node++) {
      start[node + 1] = start[node];
      for (int other = 0; other < size; other++) {
        if (other != node && matrix.get(node, other) != 0) {
          neighbour[start[node + 1]++] = other;
        }
      }
    }
    return new Graph(start, neighbour);
  }
}
