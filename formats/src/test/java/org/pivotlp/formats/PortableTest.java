package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** GLPK and CLP find the optimum of the relaxation from our portable files. */
class PortableTest {
  private static final Map<String, String> GLPK_FLAGS =
      Map.of("mps", "--freemps", "fixed-mps", "--mps", "lp", "--lp");

  @TempDir Path folder;

  /** Each optimum depends on the feature that its model shows; none means infeasible. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          max 3 x + 2 y|st|x + y <= 4|bounds|x <= 3 # 11
          min 2 x + 7|st|x >= 1 # 9
          max -7 + 2 x|st|x <= 1 # -5
          min x - 10 y|st|2 <= x <= 5|-4 <= y - x <= -1 # -35
          max y - x|st|-3 <= x <= -1|2 <= y <= 5|bounds|x free # 8
          max x + 10 b|st|2 x <= 9|4 b <= 7|general|x|binary|b # 14.5
          min x + y|st|2 x >= -9|2 y >= 3|bounds|x free|y >= 1|general|x y # -3
          min x - y|st|x + y >= 0|bounds|0.5 <= x <= 3|y <= 2.5|general|x y # -2
          min x + y|st|x >= -6|bounds|-inf <= x <= -2|-5 <= y <= -3 # -11
          max x + y|st|x >= -6|bounds|-inf <= x <= -2|-5 <= y <= -3 # -5
          max x|st|x >= -6|bounds|-inf <= x <= -2|general|x # -2
          min x - y|st|x + y <= 9|bounds|2 <= x <= 5|2 <= y <= 5|semi|x y # -5
          max x + 1|bounds|x <= 2|unused <= 3 # 3
          min x|st|free: x <= inf|empty: >= -1|x >= 2 # 2
          max 4 # 4
          min x|st|x >= -6|bounds|x <= -2 #
          """)
  void glpkAndClpAgree(String text, Double optimum) throws Exception {
    assumeTrue(isInstalled("glpsol") && isInstalled("clp"));
    Model model = Reading.of(text + "|End").model();
    for (String format : GLPK_FLAGS.keySet()) {
      boolean isLp = format.equals("lp");
      Path file = folder.resolve(isLp ? "model.lp" : "model.mps");
      Models.write(model, file, WriteOptions.defaults().withFormat(format).withPortable(true));
      Path solution = folder.resolve(format + ".solution");
      run("glpsol", GLPK_FLAGS.get(format), file, "--nomip", "--nopresol", "-w", solution);
      String glpk = Files.readString(solution);
      String clp = run("clp", file, "-solve");
      if (optimum == null) {
        assertThat(glpk).containsPattern("s bas \\d+ \\d+ n ");
        assertThat(clp).contains("PrimalInfeasible");
      } else {
        double expected = !isLp && model.sense() == Sense.MAXIMIZE ? -optimum : optimum;
        checkNumber(glpk, "s bas \\d+ \\d+ f f (\\S+)", expected, file);
        checkNumber(clp, "Optimal objective (\\S+)", expected, file);
      }
    }
  }

  private static void checkNumber(String output, String pattern, double expected, Path file)
      throws IOException {
    String context = Files.readString(file) + output;
    Matcher matcher = Pattern.compile(pattern).matcher(output);
    assertThat(matcher.find()).as(context).isTrue();
    assertThat(Double.parseDouble(matcher.group(1))).as(context).isCloseTo(expected, within(1e-7));
  }

  private static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
  }

  private String run(Object... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    int status = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    assertThat(status).as(Files.readString(log)).isZero();
    return Files.readString(log);
  }
}
