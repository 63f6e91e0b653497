package org.pivotlp.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.modeling.Expression.sum;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * A program that is changed at random must always have the answer of its model, solved from
 * scratch.
 */
class ChangedProgramTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private final LinearProgram program = new LinearProgram();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private Random random;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everySolveAgreesWithAFreshOne(int seed) {
    random = new Random(seed + Long.getLong("seed", 0));
    for (int k = 0; k < 12; k++) {
      addVariable();
      addConstraint();
    }
    Set<Status> seen = EnumSet.noneOf(Status.class);
    long warm = 0;
    long cold = 0;
    for (int step = 0; step < Integer.getInteger("trials", 400); step++) {
      change();
      if (random.nextInt(10) == 0) {
        program.solve(Options.defaults().withIterationLimit(1));
      }
      Solution solution = program.solve().solution();
      Solution fresh =
          new SimplexSolver().solve(program.toModel(), Options.defaults().withPresolve(false));
      assertThat(solution.status()).as("step %d", step).isEqualTo(fresh.status());
      if (fresh.status() == Status.OPTIMAL) {
        assertThat(solution.objective())
            .isCloseTo(fresh.objective(), within(1e-8 * (1 + Math.abs(fresh.objective()))));
      } else if (fresh.status() == Status.INFEASIBLE) {
        constraints.forEach(constraint -> constraint.between(-INF, 5 + number()));
      }
      seen.add(solution.status());
      warm += solution.iterations();
      cold += fresh.iterations();
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(warm).isLessThan(cold / 2);
  }

  @Test
  void aCoefficientIsReplacedAndNotAddedTo() {
    Variable x = program.variable();
    Constraint row = program.constraint(x.times(1e20).plus(x)).set(x, 5);
    Model first = program.toModel();
    row.set(x, 0.1).set(x, 0.3);
    assertThat(program.toModel().coefficient(0, 0)).isEqualTo(0.3);
    assertThat(first.coefficient(0, 0)).isEqualTo(5);
    row.set(x, 0);
    assertThat(program.toModel().nonzeroCount()).isZero();
  }

  private void change() {
    if (constraints.size() < 8) {
      addConstraint();
    }
    switch (random.nextInt(12)) {
      case 0 -> addVariable();
      case 1 -> addConstraint();
      case 2 -> {
        if (variables.size() > 8) {
          program.remove(variables.remove(random.nextInt(variables.size())));
        }
      }
      case 3 -> program.remove(constraints.remove(random.nextInt(constraints.size())));
      case 4 -> any(constraints).set(any(variables), number());
      case 5 ->
          any(variables)
              .between(-random.nextInt(3), random.nextInt(9) == 0 ? 1e15 : random.nextInt(9));
      case 6 -> any(variables).cost(number());
      case 7 ->
          program.maximize(expression().times(random.nextInt(5) == 0 ? 1e7 : 1).plus(number()));
      case 8 -> any(constraints).equalTo(20 * number());
      default -> any(constraints).between(random.nextBoolean() ? -INF : number() - 4, 6 + number());
    }
  }

  private void addVariable() {
    Variable added = program.variable().atMost(random.nextInt(4) == 0 ? INF : 9).cost(number());
    constraints.forEach(constraint -> constraint.set(added, random.nextInt(3) == 0 ? number() : 0));
    variables.add(added);
  }

  private void addConstraint() {
    constraints.add(program.constraint(expression()).atMost(5 + number()));
  }

  private Expression expression() {
    return sum(6, term -> any(variables).times(number()));
  }

  private double number() {
    return (random.nextInt(100) - 40) / 10.0;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
