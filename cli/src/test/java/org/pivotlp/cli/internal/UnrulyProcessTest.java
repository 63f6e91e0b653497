package org.pivotlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.solve.SolveCommand;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;

/** Plug-ins that print, hang or exit, and signals, in a process of their own. */
@DisabledOnOs(OS.WINDOWS)
class UnrulyProcessTest {
  /** A solver prints this once it is stuck, which is the test's cue for the signal. */
  private static final String STUCK = "stuck";

  @TempDir Path folder;
  private Path first;
  private Path second;

  @BeforeEach
  void writeModels() throws IOException {
    first = Files.writeString(folder.resolve("a.lp"), "max\n x\nst\n x <= 1\nend\n");
    second = Files.writeString(folder.resolve("b.lp"), Run.PLANTS);
  }

  @Test
  void aSolverThatPrintsForEverStaysOutOfTheJsonAndTheProcessEnds() throws Exception {
    Run run = verify(Noisy.class, "", "--time-limit=0", "--jobs=2", second, second, second);

    assertThat(run.json("verdict")).containsExactly("NO_ANSWER", "NO_ANSWER", "NO_ANSWER");
    assertThat(run.err()).contains("noise from Java", "noise from C");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(folder.resolve("run.xml")).content().contains("errors=\"3\"");
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalStillWritesTheReports(String signal, int exit) throws Exception {
    Run run = verify(Noisy.class, signal, first, second);

    assertThat(run.json("verdict")).containsExactly("MATCH");
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(folder.resolve("run.csv")).content().contains("a.lp").hasLineCount(2);
    assertThat(folder.resolve("run.xml")).content().contains("interrupted after 1 of 2 files");
  }

  @Test
  void aSolverThatExitsDoesNotPass() throws Exception {
    Run run = verify(Exiting.class, "", first, second);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(folder.resolve("run.csv")).content().contains("a.lp");
  }

  @Test
  void aNameThatThrowsStopsTheCommand() throws Exception {
    Run run = verify(Nameless.class, "", first);

    assertThat(run.err()).contains("cannot load a plug-in", "no name").doesNotContain("\tat ");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void benchGivesUpOnAPlugIn() throws Exception {
    declare(Noisy.class);

    Run run =
        launch(
            Main.class,
            "",
            "bench",
            "--solvers=pivotlp,unruly",
            "--time-limit=0.01",
            "--warm-up=0",
            second);

    assertThat(run.out()).contains("gave up on unruly").doesNotContain("noise");
  }

  @Test
  void ctrlCMakesSolveWriteItsBasisAndKeepTheOlderSolution() throws Exception {
    Path basis = folder.resolve("last.bas");
    Path solution = Files.writeString(folder.resolve("best.sol"), "older");

    Run run =
        launch(
            SlowSolve.class,
            "INT",
            "--no-presolve",
            "--write-basis",
            basis,
            "--solution",
            solution,
            Run.AFIRO);

    assertThat(run.err()).contains("did not finish", "best.sol: warning: not written");
    assertThat(run.exit()).isEqualTo(130);
    assertThat(solution).hasContent("older");
    assertThat(Run.of("solve", "--read-basis", basis, Run.AFIRO).out()).contains("-464.753142857");
  }

  private Run verify(Class<? extends Solver> plugIn, String signal, Object... rest)
      throws Exception {
    declare(plugIn);
    List<Object> arguments = new ArrayList<>(List.of("verify", "--solver=unruly", "--json"));
    arguments.add("--report=" + folder.resolve("run.csv"));
    arguments.add("--report=" + folder.resolve("run.xml"));
    arguments.addAll(List.of(rest));
    return launch(Main.class, signal, arguments.toArray());
  }

  private void declare(Class<? extends Solver> plugIn) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Solver.class.getName()), plugIn.getName());
  }

  private Run launch(Class<?> main, String signal, Object... arguments) throws Exception {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    line.add(main.getName());
    List.of(arguments).forEach(argument -> line.add(argument.toString()));
    Path out = folder.resolve("stdout");
    ProcessBuilder builder = new ProcessBuilder(line).redirectOutput(out.toFile());
    builder.environment().put("PIVOTLP_CLASSPATH", folder.toString());
    Process process = startHearingCtrlC(builder);
    StringBuilder err = new StringBuilder();
    try (BufferedReader messages = process.errorReader(UTF_8)) {
      for (String message = messages.readLine(); message != null; message = messages.readLine()) {
        err.append(message).append('\n');
        if (message.contains(STUCK) && !signal.isEmpty()) {
          new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
        }
      }
      return new Run(process.waitFor(), Files.readString(out), err.toString());
    } finally {
      process.destroyForcibly();
    }
  }

  /** A build that a shell runs in the background ignores SIGINT, and a child would inherit that. */
  private static Process startHearingCtrlC(ProcessBuilder builder) throws IOException {
    int sigint = 2;
    Function sigaction = Function.getFunction(Platform.C_LIBRARY_NAME, "sigaction");
    // Larger than the struct on any system. All zeros is the default action.
    byte[] saved = new byte[512];
    sigaction.invokeInt(new Object[] {sigint, new byte[saved.length], saved});
    try {
      return builder.start();
    } finally {
      sigaction.invokeInt(new Object[] {sigint, saved, Pointer.NULL});
    }
  }

  /** Prints at every chance. On a model of two columns it never stops, interrupted or not. */
  public static class Noisy implements Solver {
    public Noisy() {
      print();
    }

    @Override
    public String name() {
      return "unruly";
    }

    @Override
    public Solution solve(Model model, Options options) {
      print();
      if (model.columnCount() == 2) {
        misbehave();
      }
      return new SimplexSolver().solve(model);
    }

    void misbehave() {
      System.err.println(STUCK);
      while (true) {
        print();
        Thread.interrupted();
        LockSupport.parkNanos(50_000);
      }
    }

    private static void print() {
      System.out.println("noise from Java");
      byte[] noise = "noise from C\n".getBytes(UTF_8);
      Function.getFunction(Platform.C_LIBRARY_NAME, "write")
          .invokeInt(new Object[] {1, noise, (long) noise.length});
    }
  }

  public static final class Exiting extends Noisy {
    @Override
    void misbehave() {
      System.exit(0);
    }
  }

  public static final class Nameless extends Noisy {
    @Override
    public String name() {
      throw new AssertionError("no name");
    }
  }

  /** Runs {@code solve} with our solver, which starts only once the signal has come. */
  static final class SlowSolve {
    public static void main(String[] arguments) throws IOException {
      Solver slow =
          Run.solver(
              (model, options) -> {
                System.err.println(STUCK);
                while (!Thread.currentThread().isInterrupted()) {
                  LockSupport.park();
                }
                return new SimplexSolver().solve(model, options);
              });
      Terminal terminal =
          new Terminal(InputStream.nullInputStream(), System.out, System.err, false);
      Main.run(terminal, Subcommand.SOLVE, new SolveCommand(slow), List.of(arguments));
    }
  }
}
