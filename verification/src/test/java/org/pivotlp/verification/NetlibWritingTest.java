package org.pivotlp.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.WriteOptions;
import org.pivotlp.model.Model;

/** Converts the Netlib subset, or the folder with an expected.csv that -Dnetlib names. */
class NetlibWritingTest {
  private static final Path NETLIB = Path.of(System.getProperty("netlib", "../netlib-subset"));

  @TempDir Path folder;

  static Stream<Arguments> problems() throws IOException {
    return Files.readAllLines(NETLIB.resolve("expected.csv")).stream()
        .map(line -> line.split(","))
        .filter(fields -> fields[1].equals("OPTIMAL"))
        .map(fields -> Arguments.of(fields[0], Double.parseDouble(fields[2])));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void goesThroughLpAndMpsUnchanged(String name) throws IOException {
    Model model = Models.read(NETLIB.resolve(name));
    Models.write(model, folder.resolve("model.lp"));
    Models.write(Models.read(folder.resolve("model.lp")), folder.resolve("model.mps"));
    assertEquals(model, Models.read(folder.resolve("model.mps")));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void glpkAndClpReachTheOptimum(String name, double optimum) throws Exception {
    assumeTrue(isInstalled("glpsol") && isInstalled("clp"));
    Model model = Models.read(NETLIB.resolve(name));
    double tolerance = 1e-6 * Math.max(1, Math.abs(optimum));
    for (String file : List.of("model.mps", "model.lp")) {
      Models.write(model, folder.resolve(file), WriteOptions.defaults().withPortable(true));
      String flag = file.endsWith("lp") ? "--lp" : "--freemps";
      Files.deleteIfExists(folder.resolve("solution"));
      run("glpsol", flag, file, "-w", "solution");
      String solution = Files.readString(folder.resolve("solution"));
      assertEquals(optimum, number("s bas \\d+ \\d+ f f (\\S+)", solution), tolerance, file);
      String log = run("clp", file, "-solve");
      assertEquals(optimum, number("Optimal objective (\\S+)", log), tolerance, file);
    }
  }

  private static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
  }

  private String run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    int status = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    assertEquals(0, status, Files.readString(log));
    return Files.readString(log);
  }

  private static double number(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertTrue(matcher.find(), text);
    return Double.parseDouble(matcher.group(1));
  }
}
