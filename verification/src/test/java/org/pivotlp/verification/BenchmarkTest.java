package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.bench.Benchmark;
import org.pivotlp.verification.internal.bench.Contestant;
import org.pivotlp.verification.internal.bench.Standing;
import org.pivotlp.verification.internal.bench.Timing;
import org.pivotlp.verification.internal.bench.Timing.Agreement;

/** The rules of counting, on mock solvers that state their own times. */
class BenchmarkTest {
  private static final double LIMIT = 1000;
  private static final Model MODEL = TinyModels.plants().build();

  private final List<String> calls = new ArrayList<>();

  @Test
  void takesTurnsAndTheMedian() {
    List<Timing> timings =
        measure(peer("a", 0.05, 0.01, 0.3, 0.02, 0.04), peer("b", 0.5, 0.7), peer("c", 3));

    assertThat(String.join("", calls)).isEqualTo("abc" + "ba" + "aaa");
    assertThat(timings).extracting(Timing::runs).containsExactly(5, 2, 1);
    assertThat(timings).extracting(Timing::counted).containsExactly(0.04, 0.6, 3.0);
    assertThat(timings).extracting(Timing::agreement).containsOnly(Agreement.AGREES);
  }

  @Test
  void aTimeOutCountsAtTheLimitAndAPeersFailureAtItsOwnTime() {
    List<Timing> timings =
        measure(
            mock("ours", true, Status.NUMERICAL_FAILURE, 0, 0.1),
            mock("failing", false, Status.NUMERICAL_FAILURE, 0, 0.25),
            mock("stopped", false, Status.TIME_LIMIT, 0, 950),
            peer("late", 2000));

    assertThat(timings).extracting(Timing::counted).containsExactly(LIMIT, 0.25, LIMIT, LIMIT);
    assertThat(timings).extracting(Timing::runs).containsOnly(1);
    assertThat(timings.get(3).agreement()).isEqualTo(Agreement.ALONE);
  }

  @Test
  void aTieGoesAgainstTheSolverUnderTest() {
    List<Timing> timings = measure(mock("ours", true, Status.OPTIMAL, 41, 1), peer("peer", 2));

    assertThat(timings)
        .extracting(Timing::agreement)
        .containsExactly(Agreement.DIFFERS, Agreement.ALONE);
    assertThat(timings.get(0).counted()).isEqualTo(LIMIT);
  }

  @Test
  void aPeerCanBeOutvoted() {
    List<Timing> timings =
        measure(
            mock("odd", false, Status.INFEASIBLE, 0, 2),
            mock("ours", true, Status.OPTIMAL, 40, 1),
            peer("peer", 2));

    assertThat(timings)
        .extracting(Timing::agreement)
        .containsExactly(Agreement.DIFFERS, Agreement.AGREES, Agreement.AGREES);
    assertThat(timings.get(0).counted()).isEqualTo(2);
  }

  @Test
  void theWorstRatioPassesOverQuickModels() {
    Standing standing = new Standing(0);
    standing.add("quick", measure(peer("a", 2)).get(0), 0.01);
    standing.add("worst", measure(peer("a", 4)).get(0), 1);
    standing.add("long", measure(peer("a", 8)).get(0), 4);

    assertThat(standing.geometricMean()).isCloseTo(4, within(1e-12));
    assertThat(standing.total()).isEqualTo(14);
    assertThat(standing.worstRatio()).isEqualTo(4);
    assertThat(standing.worstProblem()).isEqualTo("worst");
  }

  private static List<Timing> measure(Contestant... contestants) {
    Duration limit = Duration.ofSeconds((long) LIMIT);
    return new Benchmark(List.of(contestants), 5, limit, Judge.standard()).measure(MODEL);
  }

  private Contestant peer(String name, double... seconds) {
    return mock(name, false, Status.OPTIMAL, 40, seconds);
  }

  private Contestant mock(
      String name, boolean underTest, Status status, double objective, double... seconds) {
    Solver solver =
        new Solver() {
          private int run;

          @Override
          public String name() {
            return name;
          }

          @Override
          public Solution solve(Model model, Options options) {
            calls.add(name);
            assertThat(options.timeLimit()).contains(Duration.ofSeconds((long) LIMIT));
            return Solution.builder(model, status)
                .objective(status == Status.OPTIMAL ? objective : Double.NaN)
                .seconds(seconds[run++ % seconds.length])
                .build();
          }
        };
    return new Contestant(name, solver, Options.defaults(), underTest);
  }

  @Test
  void theShiftIsAddedToEachTime() {
    Standing standing = new Standing(0.1);
    for (double seconds : new double[] {0.1, 0.7}) {
      standing.add(
          "", new Timing(null, Status.OPTIMAL, 0, 0, 1, seconds, seconds, Agreement.AGREES, ""), 1);
    }
    assertThat(standing.geometricMean()).isCloseTo(0.4, within(1e-12));
  }
}
