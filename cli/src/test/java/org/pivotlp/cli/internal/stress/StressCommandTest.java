package org.pivotlp.cli.internal.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.stress.Grade;
import org.pivotlp.verification.internal.stress.KnownAnswer;

class StressCommandTest {
  @TempDir Path folder;

  @Test
  void countsByFamilyAndCopiesGivenFiles() {
    Run run =
        Run.of(
            "stress",
            "--count",
            48,
            "--rotate",
            "--jobs",
            2,
            Run.AMPLE_TIME,
            "--output",
            folder,
            Run.AFIRO);
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .containsPattern("rescaled +4 +0 +0 +4 +0 +0")
        .containsPattern("all +48 +0 +0");
  }

  @Test
  void excusedAnswersAreCountedApartAndSavedOnRequest() throws IOException {
    Run run =
        Run.of(
            "stress",
            "--everyday",
            "--no-reference",
            "--first",
            28,
            "--count",
            14,
            "--save-excused",
            "--max-saved",
            1,
            Run.AMPLE_TIME,
            "--output",
            folder);
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .containsPattern("right +wrong +no answer +tolerance +neighbour\\R")
        .containsPattern("all +1[0-3] +0 +0 +\\d +\\d\\R")
        .contains("several-flaws")
        .doesNotContain("glop", "degenerate");
    assertThat(saved("-min.lp")).hasSize(1);
  }

  @Test
  void anErrorInTheSeventhDigitIsWrong() {
    Solver blurred =
        Run.solver(
            (model, options) ->
                new SimplexSolver()
                    .solve(
                        model.toBuilder()
                            .objectiveConstant(model.objectiveConstant() + 5e-7)
                            .build(),
                        options));
    assertThat(stress(blurred).exit()).isEqualTo(1);
  }

  @Test
  void aDualPhaseOneThatKeepsStallingIsCutShort() {
    // This wide, badly scaled model falls to Devex pricing without presolve.
    Run run =
        Run.of(
            "stress",
            "--first",
            167792,
            "--count",
            1,
            "--rotate",
            "--iteration-limit",
            100_000,
            Run.AMPLE_TIME,
            "--output",
            folder);
    assertThat(run.out()).containsPattern("all +1 +0 +0");
  }

  @Test
  void aSolverThatDropsUpperBoundsIsCaughtAndItsFaultShrunk() throws IOException {
    Solver careless =
        Run.solver(
            (model, options) -> {
              ModelBuilder loose = model.toBuilder();
              for (int column = 0; column < model.columnCount(); column++) {
                loose.setColumnBounds(column, model.columnLower(column), Double.POSITIVE_INFINITY);
              }
              return new SimplexSolver().solve(loose.build(), options);
            });
    assertThat(stress(careless).exit()).isEqualTo(1);
    List<Path> shrunk = saved("-min.lp");
    assertThat(shrunk).hasSize(2);
    for (Path file : shrunk) {
      Model model = Models.read(file);
      assertThat(model.rowCount() + model.columnCount()).isLessThanOrEqualTo(4);
      assertThat(
              KnownAnswer.of(new SimplexSolver().solve(model))
                  .gradeLoosely(careless.solve(model), Options.defaults()))
          .isEqualTo(Grade.WRONG);
    }
  }

  @Test
  void aCrashIsNoAnswerAndItsModelIsSaved() throws IOException {
    Run run =
        stress(
            Run.solver(
                (model, options) -> {
                  if (model.rowCount() >= 3) {
                    throw new IllegalStateException("three rows");
                  }
                  return new SimplexSolver().solve(model, options);
                }));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("mock-failed-seed1-", "three rows");
    assertThat(Models.read(saved("-min.lp").get(0)).rowCount()).isEqualTo(3);
  }

  @Test
  void badFlagsAndFilesAreRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("broken.mps"), Run.BROKEN);
    assertThat(Run.of("stress", "--count", 0).exit()).isEqualTo(2);
    assertThat(Run.of("stress", "--output", file).err()).contains("cannot write into");
    assertThat(Run.of("stress", "--count", 1, Run.AMPLE_TIME, file).exit()).isEqualTo(2);
  }

  private Run stress(Solver solver) {
    return Run.command(
        Subcommand.STRESS,
        new StressCommand(solver),
        false,
        "--count",
        30,
        Run.AMPLE_TIME,
        "--max-saved",
        2,
        "--output",
        folder);
  }

  private List<Path> saved(String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  @Test
  void integerFamiliesAgreeWithEnumeration() {
    Run run =
        Run.of(
            "stress",
            "--integer",
            "--rotate",
            "--no-reference",
            "--count=260",
            Run.AMPLE_TIME,
            "--output",
            folder,
            "../formats/examples/depots.lp");

    assertThat(run.out())
        .containsPattern("big-m-switches +20 +0 +0")
        .containsPattern("all +260 +0 +0");
    assertThat(run.exit()).isZero();
  }

  @Test
  void aSolverThatGivesTheRelaxationFailsTheIntegerFamilies() throws IOException {
    Solver relaxing = Run.solver((model, options) -> new SimplexSolver().solve(model));
    Run run =
        Run.command(
            Subcommand.STRESS,
            new StressCommand(relaxing),
            false,
            "--integer",
            "--count=10",
            "--max-saved=1",
            Run.AMPLE_TIME,
            "--output",
            folder);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(saved("-min.lp")).hasSize(1);
  }
}
