package org.pivotlp.cli.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Run;

class GenerateCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "50, 30, a.lp, 0.028424255788783513",
    "50, 30, a.mps.gz, 0.028424255788783513",
    "500, 300, a.mps, 0.03745206226429291"
  })
  void aDenseModelHasItsKnownOptimum(int rows, int columns, String name, double optimum) {
    Path file = folder.resolve(name);
    Run run =
        Run.of("generate", "dense", "--rows", rows, "--columns", columns, "--seed", 12345, file);
    assertThat(run.exit()).isZero();
    assertThat((Double) Run.of("solve", "--json", file).json("objective").get(0))
        .isCloseTo(optimum, within(1e-13));
  }

  @Test
  void aSetHasItsFourKindsAndGlopConfirmsTheAnswers() {
    Path file = folder.resolve("sets.txt");
    assertThat(Run.of("generate", "course", "--sets", 12, "--seed", 7, file).exit()).isZero();
    Run solved = Run.of("solve", "--json", file);
    assertThat(solved.err()).isEmpty();
    assertThat(solved.json("problem")).hasSize(48).startsWith("1.1", "1.2").endsWith("12.4");
    for (int first = 0; first < 48; first += 4) {
      assertThat(solved.json("status").subList(first, first + 4))
          .containsExactly("OPTIMAL", "OPTIMAL", "INFEASIBLE", "UNBOUNDED");
    }
    Run verified = Run.of("verify", file);
    assertThat(verified.exit()).isZero();
    assertThat(verified.out().lines().filter(line -> line.contains("agrees; the stated vb*")))
        .hasSize(24);
  }

  @Test
  void theSampleComesFromItsSeed() throws IOException {
    String sample = Files.readString(Path.of("../formats/examples/course-set.txt")).strip();
    assertThat(Run.of("generate", "course", "--seed", 1, "-").out().strip()).isEqualTo(sample);
    assertThat(Run.of("generate", "course", "--seed", 1, "--sets", 2, "-").out())
        .startsWith(sample);
    assertThat(Run.of("generate", "course", "--seed", 2, "-").out())
        .doesNotContain(sample.lines().toList().get(7));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 4", "2, 100", "12, 2", "16, 24"})
  void aChosenSizeHasTheFourKindsToo(int rows, int columns) throws IOException {
    Path file = folder.resolve("sets.txt");
    Run run = Run.of("generate", "course", "--rows", rows, "--columns", columns, "--sets", 2, file);
    Run solved = Run.of("solve", "--json", file);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(solved.json("status").subList(4, 8))
        .containsExactly("OPTIMAL", "OPTIMAL", "INFEASIBLE", "UNBOUNDED");
    assertThat(solved.json("rows")).hasSize(8).containsOnly((double) rows);
    assertThat(solved.json("columns").get(3)).isEqualTo((double) columns + rows);
    assertThat(Run.of("verify", file).exit()).isZero();
  }

  @Test
  void theAnswersCanGoToAFileOfTheirOwn() throws IOException {
    Path sheet = folder.resolve("sheet.txt");
    Path key = folder.resolve("key.txt");
    String together = Run.of("generate", "course", "--seed", 1, "-").out();

    assertThat(Run.of("generate", "course", "--seed", 1, "--answers", key, sheet).exit()).isZero();
    assertThat(Files.readString(sheet).strip())
        .isEqualTo(
            together.replaceAll("(?s)(z\\*=.*?vb\\*=|The problem is).*?\\n(\\n|$)", "").strip());
    assertThat(Files.readString(key).strip())
        .isEqualTo(together.replaceAll("(?s)c=.*?b=.*?\\n\\n", "").strip());
  }

  @Test
  void theAnswersNeverReplaceTheExercises() {
    Path sheet = folder.resolve("sheet.txt");
    Run run = Run.of("generate", "course", "--answers", folder.resolve("./sheet.txt"), sheet);

    assertThat(run.err()).contains("another file");
    assertThat(sheet).doesNotExist();
    assertThat(Run.of("generate", "course", "--answers", "-", "-").exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "sparse, a.lp, dense or course",
    "dense --rows 2, a.lp, needs --rows and --columns",
    "dense --rows 0 --columns 2, a.lp, at least 1",
    "dense --rows 1e6 --columns 1e6, a.lp, at most",
    "dense --rows 2 --columns 2 --seed 4294967296, a.lp, at most 4294967295",
    "dense --rows 2 --columns 2 --sets 2, a.lp, not for generate dense",
    "dense --rows 2 --columns 2, a.doc, needs --to",
    "dense --rows 2 --columns 2 --answers b.txt, a.lp, not for generate dense",
    "course --to lp, a.txt, not for generate course",
    "course --rows 1, a.txt, --rows takes 2 to 40",
    "course --columns 101, a.txt, --columns takes 2 to 100",
    "course --rows 40 --sets 10000, a.txt, at most 1111 at this size",
    "course --answers absent/b.txt, a.txt, its folder does not exist",
    "course, a.mps, only the course format"
  })
  void badUsageLeavesTheFileAlone(String words, String name, String said) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "kept");
    Object[] arguments = ("generate " + words + " OUT").split(" ");
    arguments[arguments.length - 1] = file.toString();
    Run run = Run.of(arguments);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(said);
    assertThat(file).hasContent("kept");
  }
}
