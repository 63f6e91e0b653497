package org.pivotlp.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.LargeModels;
import org.pivotlp.model.Model;
import org.pivotlp.program.Program;

/** The sizes and densities reach the singletons, the sparse nucleus and the dense block. */
class BasisLuTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 0.4", "64, 0.02", "150, 0.004", "150, 0.04", "70, 0.9"})
  void solvesAsDenseLuDoesThroughUpdates(int size, double density) {
    DMatrixRMaj full = randomColumns(size, density);
    int[] basic = IntStream.range(0, size).map(k -> k % 5 == 4 ? 2 * size + k : k).toArray();
    BasisLu lu = new BasisLu(sparse(full), WorkMeter.unlimited());
    lu.factorize(basic);
    SparseVector column = new SparseVector(size);
    int refactorized = 0;
    for (int step = 0; step < 150; step++) {
      if (step % 25 == 0) {
        assertSolves(lu, full, basic);
      }
      int entering = random.nextInt(3 * size);
      column.clear();
      IntStream.range(0, size).forEach(row -> column.values[row] = entry(full, row, entering));
      column.reindex();
      lu.ftranEntering(column);
      int position = 0;
      for (int k = 0; k < size; k++) {
        position = Math.abs(column.values[k]) > Math.abs(column.values[position]) ? k : position;
      }
      lu.btranLeaving(position, new SparseVector(size));
      basic[position] = entering;
      if (!lu.update(position, column.values[position])) {
        assertThat(lu.updates()).isEqualTo(100 + size / 4);
        lu.factorize(basic);
        assertThat(lu.updates()).isZero();
        assertSolves(lu, full, basic);
        refactorized++;
      }
    }
    assertSolves(lu, full, basic);
    assertThat(refactorized).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"7, 0.4", "150, 0.004", "150, 0.04", "70, 0.9"})
  void putsSlacksInThePlaceOfDependentColumns(int size, double density) {
    DMatrixRMaj full = randomColumns(size, density);
    for (int row = 0; row < size; row++) {
      full.set(row, 2, full.get(row, 0) - 2 * full.get(row, 1));
      full.set(row, 4, 0);
      full.set(row, 5, 3 * full.get(row, 6));
    }
    int[] basic = IntStream.range(0, size).toArray();
    BasisLu lu = new BasisLu(sparse(full), WorkMeter.unlimited());
    lu.factorize(basic);

    assertThat(Arrays.stream(basic).filter(variable -> variable >= 2 * size)).hasSize(3);
    assertSolves(lu, full, basic);
  }

  @Test
  void staysSparseUntilTheNucleusFitsTheDenseBlock() {
    DMatrixRMaj full = randomColumns(150, 0.9);
    int[] basic = IntStream.range(0, 150).toArray();
    BasisLu lu = new BasisLu(sparse(full), WorkMeter.unlimited(), 80);
    lu.factorize(basic);

    assertThat(lu.denseSize()).isEqualTo(80);
    assertSolves(lu, full, basic);
  }

  /** The dense block takes all of the work, or with a cap of 0 none. */
  @ParameterizedTest
  @CsvSource({"0", "400"})
  void theMeterEndsAFactorisationAndLeavesTheBasis(int largestDenseBlock) {
    WorkMeter meter =
        new WorkMeter(
            () -> {
              throw new CancellationException();
            });
    int[] basic = IntStream.range(0, 400).toArray();
    BasisLu lu = new BasisLu(sparse(randomColumns(400, 0.9)), meter, largestDenseBlock);

    assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> lu.factorize(basic));
    assertThat(meter.total()).isLessThan(2_000_000);
    assertThat(basic).isEqualTo(IntStream.range(0, 400).toArray());
  }

  @Test
  void aLongRowAndALongColumnInTheNucleusTakeLinearWork() {
    assertLinear(LargeModels.arrow(20_000), 0);
  }

  @Test
  void manyDependentColumnsTakeLinearWork() {
    assertLinear(LargeModels.halfSingularBlocks(20_000), 5000);
  }

  private void assertLinear(Model model, int dependent) {
    SparseMatrix matrix = Program.of(model).matrix;
    int size = matrix.rowCount;
    int[] basic = IntStream.range(0, size).toArray();
    WorkMeter meter = WorkMeter.unlimited();
    BasisLu lu = new BasisLu(matrix, meter);
    lu.factorize(basic);
    double[] expected = random.doubles(size).toArray();
    SparseVector vector = new SparseVector(size);
    for (int position = 0; position < size; position++) {
      if (basic[position] < size) {
        matrix.addTo(vector.values, basic[position], expected[position]);
      } else {
        vector.values[basic[position] - size] += expected[position];
      }
    }
    vector.reindex();
    lu.ftran(vector);

    assertThat(meter.total()).isLessThan(150L * matrix.nonzeroCount());
    assertThat(Arrays.stream(basic).filter(variable -> variable >= size)).hasSize(dependent);
    assertThat(vector.values).containsExactly(expected, within(1e-8));
  }

  private void assertSolves(BasisLu lu, DMatrixRMaj full, int[] basic) {
    int size = basic.length;
    DMatrixRMaj basis = new DMatrixRMaj(size, size);
    for (int position = 0; position < size; position++) {
      for (int row = 0; row < size; row++) {
        basis.set(row, position, entry(full, row, basic[position]));
      }
    }
    for (boolean transposed : new boolean[] {false, true}) {
      LinearSolverDense<DMatrixRMaj> oracle = LinearSolverFactory_DDRM.lu(size);
      assertThat(oracle.setA(transposed ? CommonOps_DDRM.transpose(basis, null) : basis)).isTrue();
      for (int nonzeros : new int[] {1, size}) {
        SparseVector vector = new SparseVector(size);
        random.ints(nonzeros, 0, size).forEach(index -> vector.add(index, 1 + index % 3));
        DMatrixRMaj expected = new DMatrixRMaj(size, 1);
        oracle.solve(new DMatrixRMaj(vector.values), expected);
        if (transposed) {
          lu.btran(vector);
        } else {
          lu.ftran(vector);
        }
        double tolerance = 1e-9 * CommonOps_DDRM.elementMaxAbs(expected);
        assertThat(vector.values).containsExactly(expected.data, within(tolerance));
        assertThat(vector.count)
            .isEqualTo(Arrays.stream(vector.values).filter(x -> x != 0).count());
      }
    }
  }

  private DMatrixRMaj randomColumns(int size, double density) {
    DMatrixRMaj full = new DMatrixRMaj(size, 2 * size);
    for (int column = 0; column < 2 * size; column++) {
      for (int row = 0; row < size; row++) {
        full.set(row, column, random.nextDouble() < density ? random.nextGaussian() : 0);
      }
      full.set(column % size, column, 1 + random.nextDouble());
    }
    return full;
  }

  private static double entry(DMatrixRMaj full, int row, int variable) {
    if (variable < full.numCols) {
      return full.get(row, variable);
    }
    return variable - full.numCols == row ? 1 : 0;
  }

  private static SparseMatrix sparse(DMatrixRMaj full) {
    int[] start = new int[full.numCols + 1];
    int[] index = new int[full.getNumElements()];
    double[] value = new double[index.length];
    int count = 0;
    for (int column = 0; column < full.numCols; column++) {
      for (int row = 0; row < full.numRows; row++) {
        if (full.get(row, column) != 0) {
          index[count] = row;
          value[count++] = full.get(row, column);
        }
      }
      start[column + 1] = count;
    }
    return new SparseMatrix(full.numRows, start, index, value);
  }
}
