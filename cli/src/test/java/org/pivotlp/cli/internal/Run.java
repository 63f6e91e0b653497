package org.pivotlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;

/** What one run of the command line printed, and its exit code. */
public record Run(int exit, String out, String err) {
  /** The optimum is 36 at (2, 6); minimised, it is 0. */
  public static final String PLANTS =
      "Maximize\n profit: 3 x + 5 y\nSubject To\n a: x <= 4\n b: 2 y <= 12\n"
          + " c: 3 x + 2 y <= 18\nEnd\n";

  /** Wrong in line 4. */
  public static final String BROKEN = "NAME\nROWS\n N cost\n Z row\nCOLUMNS\nENDATA\n";

  public static final Path AFIRO = Path.of("../netlib-subset/afiro.mps");

  /** Replaces a command's default time limit by a day, which no busy machine reaches. */
  public static final String AMPLE_TIME = "--time-limit=86400";

  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  public static Run withInput(String input, Object... arguments) {
    return capture(input, false, terminal -> Main.run(terminal, words(arguments)));
  }

  /** Runs a command that was built around a mock solver. */
  public static Run command(
      Subcommand name, Command command, boolean interactive, Object... arguments) {
    return capture(
        "", interactive, terminal -> Main.run(terminal, name, command, List.of(words(arguments))));
  }

  /** Runs in a JVM of its own. */
  static Run process(Path scratch, String classPath, List<String> jvmFlags, Object... arguments)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(jvmFlags);
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath, Main.class.getName()));
    line.addAll(List.of(words(arguments)));
    Path err = scratch.resolve("stderr");
    Process process = new ProcessBuilder(line).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  public static Solver solver(BiFunction<Model, Options, Solution> behaviour) {
    return new Solver() {
      @Override
      public String name() {
        return "mock";
      }

      @Override
      public Solution solve(Model model, Options options) {
        return behaviour.apply(model, options);
      }
    };
  }

  /** Parses standard output as one flat JSON object a line; every number becomes a double. */
  public List<Map<String, Object>> json() {
    return out.lines().map(Run::object).toList();
  }

  public List<Object> json(String key) {
    return json().stream().map(object -> object.get(key)).toList();
  }

  private interface Action {
    ExitCode run(Terminal terminal) throws IOException;
  }

  private static Run capture(String input, boolean interactive, Action action) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    try {
      int exit = action.run(new Terminal(in, out, err, interactive)).number();
      return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String[] words(Object... arguments) {
    return Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
  }

  private static Map<String, Object> object(String line) {
    Map<String, Object> fields = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(line)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        boolean numeric = parser.nextToken().isNumeric();
        fields.put(key, numeric ? (Object) parser.getDoubleValue() : parser.getValueAsString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return fields;
  }
}
