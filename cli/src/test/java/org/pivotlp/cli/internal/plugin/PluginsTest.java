package org.pivotlp.cli.internal.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Main;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Format;
import org.pivotlp.model.Solver;

/** Builds an outside format and solver, and uses them through PIVOTLP_CLASSPATH. */
class PluginsTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private static final String FORMAT =
      """
      import java.util.List;
      import org.pivotlp.formats.*;
      import org.pivotlp.model.*;

      /** "box 3 4" maximises 3 x + 4 y over the unit square. */
      public class Box implements Format {
        public String name() { return "box"; }
        public List<String> extensions() { return List.of("box"); }
        public boolean recognizes(Source source) { return text(source).startsWith("box "); }
        public List<Problem> read(Source source) {
          ModelBuilder model = Model.builder().name("square").sense(Sense.MAXIMIZE);
          for (String cost : text(source).substring(4).strip().split(" ")) {
            model.addColumn("x" + model.columnCount(), Double.parseDouble(cost), 0, 1);
          }
          return List.of(Problem.of(model.build(), name()));
        }
        private String text(Source source) { return source.text(0, source.bytes().length); }
      }
      """;

  private static final String SOLVER =
      """
      import org.pivotlp.model.*;

      /** Right only where there are no rows. */
      public class Corner implements Solver {
        public String name() { return "corner"; }
        public Solution solve(Model model, Options options) {
          double best = 0;
          for (int column = 0; column < model.columnCount(); column++) {
            best += Math.max(0, model.cost(column)) * model.columnUpper(column);
          }
          return Solution.builder(model, Status.OPTIMAL).objective(best).build();
        }
        public static class Throwing extends Corner {
          public Throwing() { throw new IllegalStateException("no licence"); }
        }
        public static class Hanging extends Corner {
          public Hanging() throws InterruptedException { Thread.currentThread().join(); }
        }
        public static class Impostor extends Corner { public String name() { return "glop"; } }
        public static class Shouting extends Corner { public String name() { return "A B"; } }
        public static class Library extends Corner {}
        public static class Needy extends Library {}
      }
      """;

  @TempDir static Path built;
  @TempDir Path scratch;
  private static Path classes;
  private static Path jar;
  private static Path model;

  @BeforeAll
  static void buildPlugins() throws IOException {
    classes = built.resolve("classes");
    Path format = Files.writeString(built.resolve("Box.java"), FORMAT);
    Path solver = Files.writeString(built.resolve("Corner.java"), SOLVER);
    tool("javac", "-proc:none", "-cp", CLASS_PATH, "-d", "" + classes, "" + format, "" + solver);
    Files.delete(classes.resolve("Corner$Library.class"));
    declare(classes, Format.class, "Box");
    declare(classes, Solver.class, "Corner");
    jar = Files.createDirectory(built.resolve("my plug-ins")).resolve("outside.jar");
    tool("jar", "cf", "" + jar, "-C", "" + classes, ".");
    model = Files.writeString(built.resolve("square.box"), "box 3 -2 4\n");
  }

  @Test
  void versionListsWhatWasFound() throws Exception {
    assertThat(Run.of("--version").out())
        .containsPattern("Formats: mps, .*lp")
        .containsPattern("Solvers: .*glop")
        .doesNotContain("box", "corner", "Plug-in");

    Run run = launch(jar.toString(), "--version");

    assertThat(run.out())
        .containsPattern("Formats: mps, .*, box\n")
        .containsPattern("Solvers: .*, corner\n")
        .endsWith(
            "Plug-in format box: Box from %s\nPlug-in solver corner: Corner from %s\n"
                .formatted(jar, jar));
  }

  @Test
  void solveReadsAnOutsideFormatFromAFolderOfClasses() throws Exception {
    Run run = launch(File.pathSeparator + classes, "solve", "--json", "" + model);

    assertThat(run.json("objective")).containsExactly(7.0);
    assertThat(Run.of("solve", model).exit()).isEqualTo(2);
  }

  @Test
  void verifyJudgesAnOutsideSolverFromAFolderOfJars() throws Exception {
    Path rows =
        Files.writeString(
            scratch.resolve("rows.lp"), "max\n x\nst\n x <= 1\nbounds\n x <= 2\nend\n");
    String jars = jar.getParent() + File.separator + "*";

    Run run =
        launch(jars, "verify", "--solver=corner", "--jobs=2", "--json", "" + model, "" + rows);

    assertThat(run.json("verdict")).containsExactly("MATCH", "MISMATCH");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aBrokenPluginStopsTheCommand() throws Exception {
    declare(scratch, Solver.class, "Absent");

    Run run = launch(scratch.toString(), "solve", Run.AFIRO.toString());

    assertThat(run.err()).contains("PIVOTLP_CLASSPATH", "Absent not found").hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "Corner$Throwing, could not be instantiated: java.lang.IllegalStateException: no licence",
    "Corner$Impostor, two solvers are named 'glop'",
    "Corner$Shouting, is named 'A B'",
    "Corner$Needy, the class Corner$Library is missing",
    "Box, Box not a subtype"
  })
  void saysWhatIsWrongWithAPlugin(String provider, String message) throws IOException {
    declare(scratch, Solver.class, provider);

    assertThat(refusal(classes + File.pathSeparator + scratch)).contains(message);
  }

  @Test
  void saysWhatIsWrongWithAnEntry() {
    assertThat(refusal(scratch + "/absent.jar")).contains("absent.jar: no such file");
    assertThat(refusal(scratch + "/absent/*")).contains("absent/*: cannot list the folder");
    assertThat(refusal(model.toString())).contains("square.box: not a jar");
  }

  @Test
  void givesUpOnAPluginThatNeverStarts() throws IOException {
    declare(scratch, Solver.class, "Corner$Hanging");

    assertThat(refusal(classes + File.pathSeparator + scratch, Duration.ZERO))
        .contains("a plug-in has not started");
  }

  private static String refusal(String classPath) {
    return refusal(classPath, Duration.ofHours(1));
  }

  private static String refusal(String classPath, Duration longestStart) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), messages, messages, false);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try {
      assertThat(Plugins.install(classPath, terminal, longestStart)).isFalse();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    return messages.toString(UTF_8);
  }

  private Run launch(String plugins, String... arguments) throws Exception {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH, Main.class.getName()));
    line.addAll(List.of(arguments));
    Path err = scratch.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder(line).redirectError(err.toFile());
    builder.environment().put("PIVOTLP_CLASSPATH", plugins);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  private static void declare(Path root, Class<?> service, String provider) throws IOException {
    Path services = Files.createDirectories(root.resolve("META-INF/services"));
    Files.writeString(services.resolve(service.getName()), provider + "\n");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
