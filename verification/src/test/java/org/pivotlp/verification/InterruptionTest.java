package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.ortools.ClpSolver;
import org.pivotlp.verification.internal.ortools.HighsSolver;

class InterruptionTest {
  @ParameterizedTest
  @ValueSource(classes = {GlopSolver.class, ClpSolver.class, HighsSolver.class})
  void anInterruptedThreadStartsNoSolve(Class<? extends Solver> type) throws Exception {
    Solver peer = type.getConstructor().newInstance();
    Thread.currentThread().interrupt();

    Status status = peer.solve(TinyModels.plants().build()).status();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void glopIsInterruptedInNativeCode() throws Exception {
    Model model = hardModel();
    FutureTask<String> solve =
        new FutureTask<>(
            () -> new GlopSolver().solve(model) + " " + Thread.currentThread().isInterrupted());
    Thread thread = new Thread(solve);
    thread.start();
    while (thread.isAlive()
        && Arrays.stream(thread.getStackTrace())
            .noneMatch(frame -> frame.getMethodName().startsWith("MPSolver_solve"))) {
      Thread.sleep(1);
    }

    thread.interrupt();

    assertThat(solve.get()).isEqualTo("INTERRUPTED true");
  }

  @Test
  void anInterruptedAssertionLeavesADeafSolverBehind() {
    Thread caller = Thread.currentThread();
    Semaphore release = new Semaphore(0);
    Solver deaf =
        new Solver() {
          @Override
          public String name() {
            return "deaf";
          }

          @Override
          public Solution solve(Model model, Options options) {
            caller.interrupt();
            release.acquireUninterruptibly();
            return Solution.builder(model, Status.OPTIMAL).objective(40).build();
          }
        };

    try {
      assertThatThrownBy(
              () -> SolverAssertions.assertMatchesGlop(deaf, TinyModels.plants().build()))
          .hasMessageContaining("NO_ANSWER: INTERRUPTED");
    } finally {
      release.release();
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  /** A random sparse matrix has dense factors. */
  private static Model hardModel() {
    int size = 20_000;
    Random random = new Random(1);
    ModelBuilder model = Model.builder();
    for (int row = 0; row < size; row++) {
      model.addRow("r" + row, -TinyModels.INFINITY, 1 + random.nextDouble());
    }
    for (int column = 0; column < size; column++) {
      model.addColumn("c" + column, -1 - random.nextDouble(), 0, TinyModels.INFINITY);
      for (int entry = 0; entry < 10; entry++) {
        model.addCoefficient(random.nextInt(size), column, 1 + random.nextDouble());
      }
    }
    return model.build();
  }
}
