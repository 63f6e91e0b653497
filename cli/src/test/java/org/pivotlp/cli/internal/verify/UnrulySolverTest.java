package org.pivotlp.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.guard.WaitingTimes;

/** Whatever the solver under test does, the run ends with a verdict per file and its reports. */
class UnrulySolverTest {
  private static final WaitingTimes NO_WAIT = new WaitingTimes(Duration.ZERO, Duration.ZERO);

  /** The optimum is 1, as the file says. */
  private static final String COURSE_FILE = "c=\n1\nA=\n1\nb=\n1\nz*=\n1";

  private final Semaphore testIsOver = new Semaphore(0);
  @TempDir Path folder;
  private Path corpus;

  @BeforeEach
  void writeModels() throws IOException {
    corpus = Files.createDirectory(folder.resolve("corpus"));
    Files.writeString(corpus.resolve("a.txt"), COURSE_FILE);
    Files.writeString(corpus.resolve("b.lp"), Run.PLANTS);
  }

  @AfterEach
  void releaseSolvers() {
    Thread.interrupted();
    testIsOver.release(100);
  }

  static Stream<Arguments> misdeeds() {
    Throwable speechless =
        new IllegalStateException() {
          @Override
          public String getMessage() {
            throw new AssertionError();
          }
        };
    return Stream.of(
        misdeed(model -> null, "NO_ANSWER", 3),
        misdeed(model -> Solution.builder(model, null).build(), "NO_ANSWER", 3),
        misdeed(model -> Solution.builder(null, Status.OPTIMAL).build(), "NO_ANSWER", 3),
        misdeed(model -> raise(new AssertionError()), "NO_ANSWER", 3),
        misdeed(model -> raise(new UnsatisfiedLinkError()), "NO_ANSWER", 3),
        misdeed(model -> raise(new InterruptedException()), "NO_ANSWER", 3),
        misdeed(model -> raise(new Throwable()), "NO_ANSWER", 3),
        misdeed(model -> raise(speechless), "NO_ANSWER", 3),
        misdeed(
            model -> Solution.builder(model, Status.TIME_LIMIT).message(null).build(),
            "NO_ANSWER",
            3),
        misdeed(model -> optimum(model, Double.NaN).build(), "MISMATCH", 1),
        misdeed(model -> optimum(model, Double.NEGATIVE_INFINITY).build(), "MISMATCH", 1),
        misdeed(model -> optimum(model, 1).values(new double[] {2}).build(), "REFUTED", 1),
        misdeed(model -> optimum(model, 1).seconds(Double.NaN).iterations(-1).build(), "MATCH", 0),
        misdeed(
            model -> {
              Thread.currentThread().interrupt();
              return optimum(model, 1).build();
            },
            "MATCH",
            0));
  }

  @ParameterizedTest
  @MethodSource("misdeeds")
  void aMisdeedCostsOneVerdict(Function<Model, Solution> misdeed, String verdict, int exit) {
    // It also meets the empty model of the trial solve.
    Solver solver =
        Run.solver(
            (model, options) ->
                model.columnCount() == 2 ? new SimplexSolver().solve(model) : misdeed.apply(model));

    Run run = verify(solver, WaitingTimes.USUAL, Run.AMPLE_TIME, "--debug");

    assertThat(run.json("verdict")).containsExactly(verdict, "MATCH");
    assertThat(run.json("seconds")).hasOnlyElementsOfType(Double.class);
    assertThat(run.exit()).isEqualTo(exit);
    assertReportsHave("a.txt", "b.lp");
    assertThat(Run.of("verify", "--json", "--baseline", folder.resolve("run.csv"), corpus).json())
        .hasSize(2);
  }

  @Test
  void aSolverWithoutANameGoesByItsClass() {
    Solver nameless =
        new Solver() {
          @Override
          public String name() {
            throw new AssertionError();
          }

          @Override
          public Solution solve(Model model, Options options) {
            return new SimplexSolver().solve(model);
          }
        };

    assertThat(verify(nameless, WaitingTimes.USUAL).exit()).isZero();
    assertThat(folder.resolve("run.csv")).content().contains(UnrulySolverTest.class.getName());
  }

  @ParameterizedTest
  @CsvSource({
    "false, --jobs=1, --time-limit=0, overran its time limit",
    "true, --jobs=2, --time-limit=0, overran its time limit",
    "false, --jobs=2, --no-presolve, without a time limit",
    "true, --jobs=1, --no-presolve, without a time limit"
  })
  void aSolverThatNeverReturnsIsGivenUp(boolean spins, String jobs, String limit, String reason) {
    Solver endless =
        Run.solver(
            (model, options) -> {
              if (spins) {
                while (testIsOver.availablePermits() == 0) {
                  Thread.onSpinWait();
                }
              }
              testIsOver.acquireUninterruptibly();
              return null;
            });

    Run run = verify(endless, NO_WAIT, jobs, limit);

    assertThat(run.json("status")).containsExactly("TIME_LIMIT", "TIME_LIMIT");
    assertThat(run.json("message").get(1)).asString().contains("gave up on mock", reason);
    assertThat(run.exit()).isEqualTo(3);
    assertReportsHave("a.txt", "b.lp");
  }

  @Test
  void anInterruptedRunReportsWhatWasDoneAndSparesItsBaseline() throws Exception {
    Files.writeString(corpus.resolve("c.txt"), COURSE_FILE);
    Path baseline = folder.resolve("baseline.csv");
    Run.of("verify", "--report", baseline, corpus);
    String before = Files.readString(baseline);
    Thread caller = Thread.currentThread();
    CountDownLatch interrupted = new CountDownLatch(1);
    Solver solver =
        Run.solver(
            (model, options) -> {
              if (model.columnCount() == 2) {
                caller.interrupt();
                try {
                  testIsOver.acquire();
                } catch (InterruptedException e) {
                  interrupted.countDown();
                }
              }
              return new SimplexSolver().solve(model);
            });

    Run run = verify(solver, WaitingTimes.USUAL, "--baseline", baseline, "--report", baseline);

    assertThat(Thread.interrupted()).isTrue();
    interrupted.await();
    assertThat(run.json("verdict")).containsExactly("MATCH");
    assertThat(run.err()).contains("interrupted after 1 of 3 files");
    assertThat(run.exit()).isEqualTo(3);
    assertReportsHave("a.txt");
    assertThat(folder.resolve("run.csv")).content().hasLineCount(2);
    assertThat(folder.resolve("run.xml")).content().contains("errors=\"1\"", "interrupted after");
    assertThat(baseline).hasContent(before);
  }

  private Run verify(Solver solver, WaitingTimes times, Object... flags) {
    List<Object> arguments = new ArrayList<>(List.of(flags));
    arguments.addAll(List.of("--json", corpus));
    reports().forEach(report -> arguments.add("--report=" + report));
    return Run.command(
        Subcommand.VERIFY, new VerifyCommand(solver, times), false, arguments.toArray());
  }

  private void assertReportsHave(String... texts) {
    assertThat(reports()).allSatisfy(report -> assertThat(report).content().contains(texts));
  }

  private List<Path> reports() {
    return Stream.of("run.csv", "run.xml", "run.html").map(folder::resolve).toList();
  }

  private static Arguments misdeed(Function<Model, Solution> misdeed, String verdict, int exit) {
    return arguments(misdeed, verdict, exit);
  }

  private static SolutionBuilder optimum(Model model, double objective) {
    return Solution.builder(model, Status.OPTIMAL).objective(objective);
  }

  @SuppressWarnings("unchecked") // As other JVM languages throw checked exceptions.
  private static <T extends Throwable> Solution raise(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
