package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.formats.SolutionFiles;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

class SolutionFileTest {
  @TempDir Path folder;

  private String solve(String model, String name, String... flags) throws IOException {
    List<Object> words = new ArrayList<>(List.of("solve", "-", "--solution", folder.resolve(name)));
    words.addAll(List.of(flags));
    Run.withInput(model, words.toArray());
    return Files.readString(folder.resolve(name));
  }

  @Test
  void anOptimumHasValuesDualsAndABasis() throws IOException {
    assertThat(solve(Run.PLANTS, "a.csv"))
        .contains("summary,objective,36.0,", "column,x,2.0,", "row,b,,,12.0,1.5,AT_UPPER,,");
    assertThat(solve(Run.PLANTS, "a.JSON"))
        .contains("{\"name\":\"b\",\"activity\":12.0,\"dual\":1.5,\"basis\":\"AT_UPPER\"}");
    assertThat(solve(Run.PLANTS, "a.sol").lines().filter(line -> !line.startsWith("#")))
        .containsExactly("x 2.0", "y 6.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.json", "a.sol"})
  void everyOutcomeReplacesAnEarlierOptimum(String name) throws IOException {
    assertThat(solve("Minimize\n x\nSubject To\n 3 x >= 1\nEnd\n", name))
        .contains("OPTIMAL", "solution_version", Double.toString(1.0 / 3));
    assertThat(solve("Minimize\n x\nSubject To\n low: x <= -1\nEnd\n", name))
        .contains("INFEASIBLE", "farkas", "low", "-1.0")
        .doesNotContain("OPTIMAL");
    assertThat(solve("Maximize\n x\nSubject To\n x >= 1\nEnd\n", name))
        .contains("UNBOUNDED", "ray")
        .doesNotContain("\nx ");
    assertThat(solve(Files.readString(Run.AFIRO), name, "--iteration-limit", "0", "--no-presolve"))
        .contains("ITERATION_LIMIT")
        .doesNotContain("X01");
  }

  @Test
  void hostileNamesStayTextAndComeBack() throws IOException {
    List<String> names = List.of("=1+1", "+a", "-a", "@a", "\ta", "\ra", "'a", "a b", "#a", "a,\"");
    var builder = Model.builder();
    for (String name : names) {
      builder.addColumn(name, 0, 0, 1);
    }
    Solution solution =
        Solution.builder(builder.build(), Status.OPTIMAL).values(new double[names.size()]).build();
    SolutionFiles.write(solution, folder.resolve("a.csv"));
    SolutionFiles.write(solution, folder.resolve("a.sol"));

    List<String> cells = new ArrayList<>();
    try (var text = Files.newBufferedReader(folder.resolve("a.csv"))) {
      for (CSVRecord record : CSVFormat.RFC4180.parse(text)) {
        if (record.get(0).equals("column")) {
          cells.add(record.get(1));
        }
      }
    }
    assertThat(cells).noneMatch(cell -> "=+-@\t\r".indexOf(cell.charAt(0)) >= 0);
    assertThat(cells.stream().map(cell -> cell.replaceFirst("^'", ""))).isEqualTo(names);
    assertThat(Files.readAllLines(folder.resolve("a.sol")))
        .contains("\"a b\" 0.0", "\"#a\" 0.0", "\"\\ra\" 0.0");
  }

  @Test
  void aBadPathIsFoundBeforeSolving() throws IOException {
    Path model = Files.writeString(folder.resolve("model.sol"), Run.PLANTS);
    for (String name : List.of("no/a.csv", "a.xls", "model.sol", "x".repeat(300) + ".csv")) {
      Run run = Run.of("solve", model, "--solution", folder.resolve(name));
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
    }
    assertThat(model).hasContent(Run.PLANTS);
  }

  @Test
  void severalProblemsNeedAFileEach() throws IOException {
    Path model = Files.writeString(folder.resolve("m.lp"), Run.PLANTS);

    Run refused = Run.of("solve", model, model, "--solution", folder.resolve("a.csv"));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("{}");
    assertThat(Run.of("solve", model, model, "--solution", folder.resolve("{}.csv")).exit())
        .isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.lp", "m.csv", "m-2.csv");
  }
}
