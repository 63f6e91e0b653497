package org.pivotlp.simplex.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.LargeModels;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Program;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/** Takes random pivots, and compares the updated weights with norms computed afresh. */
class EdgeWeightsTest {
  private static final int ROWS = 12;
  private static final int COLUMNS = 20;
  private static final int PIVOTS = 40;

  private final Random random = new Random(1);
  private final SimplexState state = slackBasis();

  @Test
  void dualSteepestEdgeHoldsTheSquaredRowsOfTheInverse() {
    EdgeWeights weights = new DualSteepestEdge(state);
    weights.reset();
    for (int pivot = 0; pivot < PIVOTS; pivot++) {
      pivot(weights, true);
      assertRowNorms(weights);
    }

    weights.reset();
    weights.measure();
    assertRowNorms(weights);
  }

  @Test
  void dualSteepestEdgeRejectsARowChosenOnAWeightFarTooSmall() {
    EdgeWeights weights = new DualSteepestEdge(state);
    state.computeRow(3);
    weights.weight[3] = 0.2;

    assertThat(weights.confirm(3)).isFalse();
    assertThat(weights.weight[3]).isEqualTo(1);
    assertThat(weights.confirm(3)).isTrue();
  }

  /** Row k of this basis's inverse has k + 1 ones, and measuring all would take 5e9 operations. */
  @Test
  void dualSteepestEdgeEstimatesWhatIsTooCostlyToMeasure() {
    int size = 100_000;
    Program program = Program.of(LargeModels.chain(size));
    Variables variables = new Variables(program);
    for (int k = 0; k < size; k++) {
      variables.makeBasic(k);
      variables.place(size + k, false);
    }
    SimplexState chain = new SimplexState(program, variables, WorkMeter.unlimited());
    chain.refactorize();
    EdgeWeights weights = new DualSteepestEdge(chain);
    weights.measure();

    assertThat(chain.meter.total()).isLessThan(400_000_000);
    assertThat(weights.weight[99]).isEqualTo(100);
    assertThat(IntStream.range(0, size).mapToDouble(k -> weights.weight[k] / (k + 1)))
        .allMatch(ratio -> ratio > 0.25 && ratio < 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8})
  void primalSteepestEdgeHoldsTheSquaredEdgesOverTheReference(int earlierPivots) {
    for (int pivot = 0; pivot < earlierPivots; pivot++) {
      pivot(new EdgeWeights(0), false);
    }
    BitSet reference = variables(v -> earlierPivots == 0 || state.variables.canEnter(v));
    EdgeWeights weights = new PrimalSteepestEdge(state);
    weights.reset();

    for (int pivot = 0; pivot < PIVOTS; pivot++) {
      pivot(weights, false);
      for (int variable : variables(state.variables::canEnter).stream().toArray()) {
        double exact = edgeNorm(variable, reference);
        assertThat(weights.weight[variable]).isCloseTo(exact, within(2e-4 + 1e-7 * exact));
      }
    }
  }

  /** Devex knows the leaving variable's weight exactly, and only ever raises the others. */
  @Test
  void primalDevexIsExactForTheVariableThatLeft() {
    BitSet reference = variables(state.variables::canEnter);
    EdgeWeights weights = new PrimalDevex(state);
    weights.reset();

    for (int pivot = 0; pivot < 5; pivot++) {
      int[] before = state.basis.variableAt.clone();
      double[] old = weights.weight.clone();
      int leaving = before[pivot(weights, false)];

      double exact = Math.max(1, edgeNorm(leaving, reference));
      assertThat(weights.weight[leaving]).isCloseTo(exact, withinPercentage(1e-7));
      variables(v -> v != leaving).stream()
          .forEach(v -> assertThat(weights.weight[v]).isGreaterThanOrEqualTo(old[v]));
    }
    assertThat(Arrays.stream(weights.weight).max().orElseThrow()).isGreaterThan(1);
  }

  @Test
  void dualDevexIsExactForThePivotRow() {
    EdgeWeights weights = new DualDevex(state);
    weights.reset();

    for (int pivot = 0; pivot < 5; pivot++) {
      int position = pivot(weights, true);

      // The reference variables are the slacks, whose part of a tableau row is the inverse's row.
      state.computeRow(position);
      double exact = Math.max(1, state.inverseRow.squaredNorm());
      assertThat(weights.weight[position]).isCloseTo(exact, withinPercentage(1e-7));
    }
    assertThat(Arrays.stream(weights.weight).max().orElseThrow()).isGreaterThan(1);
  }

  private void assertRowNorms(EdgeWeights weights) {
    for (int position = 0; position < ROWS; position++) {
      state.computeRow(position);
      assertThat(weights.weight[position])
          .isCloseTo(state.inverseRow.squaredNorm(), withinPercentage(1e-6));
    }
  }

  private double edgeNorm(int variable, BitSet reference) {
    state.computeColumn(variable);
    double sum = reference.get(variable) ? 1 : 0;
    for (int position = 0; position < ROWS; position++) {
      double entry = state.column.values[position];
      sum += reference.get(state.basis.variableAt[position]) ? entry * entry : 0;
    }
    return sum;
  }

  /** Brings in a random variable on its largest entry, and returns that position. */
  private int pivot(EdgeWeights weights, boolean dual) {
    int[] nonbasic = variables(state.variables::canEnter).stream().toArray();
    int entering = nonbasic[random.nextInt(nonbasic.length)];
    state.computeColumn(entering);
    int position =
        IntStream.range(0, ROWS)
            .boxed()
            .max(Comparator.comparing(k -> Math.abs(state.column.values[k])))
            .orElseThrow();
    state.computeRow(position);
    weights.update(position, entering);
    state.exchange(position, entering, 0, false);
    return position;
  }

  private BitSet variables(IntPredicate test) {
    BitSet set = new BitSet();
    IntStream.range(0, ROWS + COLUMNS).filter(test).forEach(set::set);
    return set;
  }

  private SimplexState slackBasis() {
    double[][] rows = new double[ROWS][];
    Arrays.setAll(rows, row -> random.doubles(COLUMNS + 2, -0.6, 0.6).toArray());
    for (double[] row : rows) {
      row[0] = -INF;
    }
    Program program = Program.of(dense(Sense.MINIMIZE, new double[COLUMNS], rows));
    SimplexState fresh = new SimplexState(program, new Variables(program), WorkMeter.unlimited());
    fresh.refactorize();
    return fresh;
  }
}
