package org.pivotlp.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.formats.SolutionFiles;
import org.pivotlp.formats.solution.Claim;
import org.pivotlp.formats.solution.Part;
import org.pivotlp.formats.solution.SolutionReader;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/** The files in {@code answers} are what glpsol and HiGHS wrote for variants of its model. */
class CheckCommandTest {
  private static final Path ANSWERS = Path.of("src/test/resources/answers");
  private static final Path MODEL = ANSWERS.resolve("model.lp");
  private static final String INFEASIBLE =
      "Minimize\n x\nSubject To\n a: x + y >= 3\n b: x + y <= 2\nEnd\n";
  private static final String UNBOUNDED = "Maximize\n x\nSubject To\n a: x - y = 1\nEnd\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "glpsol-raw, OPTIMAL, 0", "glpsol-report, OPTIMAL, 0", "glpsol-interior-raw, OPTIMAL, 0",
    "glpsol-interior-report, OPTIMAL, 0", "glpsol-integer-raw, FEASIBLE, 0",
        "glpsol-integer-report, FEASIBLE, 0",
    "highs-raw, OPTIMAL, 0", "highs-pretty, OPTIMAL, 0", "highs-sparse, FEASIBLE, 0",
    "highs-integer-pretty, FEASIBLE, 0", "highs-infeasible-raw, UNPROVEN, 3",
        "highs-infeasible-pretty, UNPROVEN, 3"
  })
  void judgesOtherSolvers(String name, String verdict, int exit) {
    Run run = Run.of("check", MODEL, ANSWERS.resolve(name + ".out"));
    assertThat(run.out()).startsWith(verdict + ":");
    assertThat(run.exit()).isEqualTo(exit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "sol"})
  void aNameMayHoldATypesetSymbol(String extension) throws IOException {
    String pulp =
        "\\* p *\\\nMinimize\nOBJ: p_≤5 + a–b + a + b\nSubject To\nr_≥1: p_≤5 + a–b >= 1\nEnd\n";
    Path model = Files.writeString(folder.resolve("pulp.lp"), pulp);
    Path file = folder.resolve("a." + extension);
    Run.of("solve", model, "--solution", file);

    assertThat(Run.of("check", model, file).out()).startsWith("OPTIMAL:");
    assertThat(check(model, "p_≤5 1\nq 1\n").err()).contains(":2:", "no column named 'q'");
  }

  @Test
  void aTypesetMinusIsStillReadBesideNamesBeyondAscii() throws IOException {
    Path model =
        Files.writeString(folder.resolve("m.lp"), "min é\nst\né >= -2\nbounds\né free\nend\n");

    assertThat(check(model, "é −2\n").out()).startsWith("FEASIBLE:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"glpsol-raw", "glpsol-report", "highs-raw", "highs-pretty", "highs-sparse"})
  void aChangeInTheFifthDigitIsCaught(String name) throws IOException {
    Run run =
        check(MODEL, Files.readString(ANSWERS.resolve(name + ".out")).replace("4.3333", "4.3334"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("rows outside their bounds: 2", "a_very_long_row_name: 13.000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"glpsol-raw", "glpsol-report", "highs-raw", "highs-pretty"})
  void aFileCutAnywhereGetsAVerdictOrALocatedError(String name) throws IOException {
    String whole = Files.readString(ANSWERS.resolve(name + ".out"));
    for (int end = 1; end < whole.length(); end += 11) {
      assertThat(check(MODEL, whole.substring(0, end)).err()).matches("(?s)|-:\\d+:\\d+: .*");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "sol"})
  void ourOwnAnswersPass(String extension) throws IOException {
    assertThat(check(Run.AFIRO, solve(Run.AFIRO, extension)).out()).startsWith("OPTIMAL:");
    assertThat(check(model(INFEASIBLE), solve(model(INFEASIBLE), extension)).out())
        .startsWith("INFEASIBLE:");
    assertThat(check(model(UNBOUNDED), solve(model(UNBOUNDED), extension)).out())
        .startsWith("UNBOUNDED:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "sol"})
  void awkwardNamesReadBack(String extension) throws IOException {
    ModelBuilder builder = Model.builder();
    for (String name : List.of("my y", "=1+1", "'a", "#b", "\"c", "d,e", "=obj=")) {
      builder.addCoefficient(builder.addRow(name, 1, 2), builder.addColumn(name, 1, 0, 5), 1);
    }
    Model model = builder.build();
    Path file = folder.resolve("answer." + extension);
    SolutionFiles.write(new SimplexSolver().solve(model), file);
    try (InputStream input = Files.newInputStream(file)) {
      Claim claim = SolutionReader.read(input, "answer", model, false);
      assertThat(claim.part(Part.VALUE)).hasSize(7).containsOnly(1);
      assertThat(claim.part(Part.DUAL)).hasSize(7).containsOnly(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "objective 36.0, objective 37.0, OBJECTIVE, profit",
    "x 2.0, x -1, BOUND, x",
    "y 6.0, y 6.001, ROW, b",
    "x 2.0, x 1.0, ROW_GAP, c",
    "dual 1.5, dual -1.5, ROW_DUAL, b",
    "dual 1.5, dual 1.0, COLUMN_DUAL, y",
    "dual 1.5, dual 2.0, COLUMN_GAP, y",
    "activity 12.0, activity 11.0, ACTIVITY, b",
    "x reduced_cost 0.0, x reduced_cost 1.0, REDUCED_COST, x",
    "x 2.0, x 1e308, ROW, c"
  })
  void tamperingIsNamed(String from, String to, String kind, String name) throws IOException {
    Path model = model(Run.PLANTS);
    Run run = check(model, solve(model, "sol").replace(from, to), "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("\"verdict\":\"FAILED\"", "{\"kind\":\"" + kind + "\",\"name\":\"" + name + "\"");
  }

  @Test
  void tamperedProofsFail() throws IOException {
    String farkas = solve(model(INFEASIBLE), "sol");
    assertThat(check(model(INFEASIBLE), farkas.replace("farkas -", "farkas ")).exit()).isEqualTo(1);
    assertThat(check(model(INFEASIBLE.replace("<= 2", "<= 3")), farkas).out())
        .contains("no contradiction");
    String ray = solve(model(UNBOUNDED), "sol").replaceFirst("ray \\S+", "ray 77");
    assertThat(check(model(UNBOUNDED), ray).out())
        .startsWith("FAILED: the ray runs into a bound of row a");
  }

  @Test
  void printedPrecisionIsAllowedForAndNoMore() throws IOException {
    Path model = model("Minimize\n x\nSubject To\n a: 3000 x - y = 0\nEnd\n");
    String rounded = "# Objective value = 0.333333\nx 0.333333\ny 1000\n";
    assertThat(check(model, rounded).out()).startsWith("FEASIBLE").contains("rounded to 6 digits");
    assertThat(check(model, rounded, "--digits", "17").exit()).isEqualTo(1);
    assertThat(check(model, "x 0.3333\ny 1000\n").exit()).isEqualTo(1);
    assertThat(check(model, "x 0.3333\ny 1000\n", "--digits", "4").exit()).isZero();
    assertThat(check(model, "x 0.3333\ny 1000\n", "--tolerance", "0.2").exit()).isZero();
    assertThat(check(model, "=obj= 2\nx 1\ny 3000\n").exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x 2;q 6                           | -:2:1: the model has no column named 'q'
          x 2;y six                         | -:2:3: expected a finite number
          x 2;y NaN                         | -:2:3: expected a finite number
          x 2;y                             | -:2:1: expected a column's name and its value
          x 2;x 2                           | -:2:1: a second value for column 'x'
          x 2                               | -:1:1: the file ends with no value for column 'y'
          kind,name,value;column,x,2;row,a  | -:3:1: expected 3 cells
          kind,name,value;column,"x,2       | -:2:1: expected a CSV record
          {;"columns": [{"name": "x",}]}    | -:2:1: malformed JSON
          {;"solution_version": 2}          | -:2:21: version 2 needs a newer
          {;"sense": "MINIMIZE"}            | -:2:11: the solution's sense
          s bas 9 2 f f 0                   | -:1:7: the solution has 9 rows
          """)
  void faultsAreLocated(String lines, String message) throws IOException {
    Run run = check(model(Run.PLANTS), lines.replace(';', '\n'), "--json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith(message);
    assertThat(run.json("verdict")).containsExactly("READ_ERROR");
  }

  @Test
  void unlistedColumnsAreZeroOnRequest() throws IOException {
    assertThat(check(model(Run.PLANTS), "x 2", "--sparse").out()).contains("objective  6 ");
  }

  private static Run check(Path model, String solution, String... flags) {
    return Run.withInput(
        solution, Stream.concat(Stream.of("check", model, "-"), Stream.of(flags)).toArray());
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.lp"), text);
  }

  private String solve(Path model, String extension) throws IOException {
    Path file = folder.resolve("answer." + extension);
    assertThat(Run.of("solve", "--solution", file, model).exit()).isZero();
    return Files.readString(file);
  }
}
