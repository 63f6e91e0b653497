package org.pivotlp.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class VerifyCommandTest {
  @TempDir Path folder;
  private Path plants;

  @BeforeEach
  void writeModel() throws IOException {
    plants = Files.writeString(folder.resolve("plants.lp"), Run.PLANTS);
  }

  @Test
  void printsATableAndWritesAReport() throws IOException {
    publish("plants.lp,OPTIMAL,36");
    Path report = folder.resolve("run.csv");

    Run run = Run.of("verify", "--pricing", "bland,auto", "--report", report, folder);

    assertThat(run.out())
        .containsPattern("MATCH +bland +36 +36 ")
        .endsWith("2 of 2 match glop (2 also match expected.csv)\n");
    assertThat(Files.readAllLines(report)).hasSize(3);
    assertThat(run.exit()).isZero();
  }

  @Test
  void aWrongSolverFailsAndOutranksBadInput() {
    Solver wrong =
        Run.solver(
            (model, options) -> Solution.builder(model, Status.OPTIMAL).objective(36.001).build());

    Run run = verify(wrong, "--json", plants, "missing.mps");

    assertThat(run.json("verdict")).containsExactly("MISMATCH", "READ_ERROR");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(verify(wrong, "--tolerance", "1e-3", plants).exit()).isZero();
  }

  @Test
  void aPublishedAnswerCatchesWhatBothSolversMiss() throws IOException {
    publish("plants.lp,OPTIMAL,37");

    Run run = Run.of("verify", "--json", Run.AMPLE_TIME, plants);

    assertThat(run.json("verdict")).containsExactly("UNEXPECTED");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(Run.of("verify", "--minimize", plants).exit()).isZero();
  }

  @Test
  void aListedFileMustExist() throws IOException {
    publish("gone.mps,INFEASIBLE,");

    Run run = Run.of("verify", "--json", folder);

    assertThat(run.json("verdict")).containsExactly("MATCH", "READ_ERROR");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aFileMayBeExpectedToBeRefused() throws IOException {
    Files.writeString(folder.resolve("broken.mps"), Run.BROKEN);
    publish("broken.mps,REFUSED,\nplants.lp,REFUSED,");

    assertThat(Run.of("verify", "--json", folder).json("verdict"))
        .containsExactly("RIGHTLY_REFUSED", "UNEXPECTED");
  }

  @Test
  void aFaultyTableStopsTheRun() throws IOException {
    publish("plants.lp,OPTIMAL,many");

    Run run = Run.of("verify", folder);

    assertThat(run.err()).contains("expected.csv:2:");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aFailedReferenceIsNoMatch() throws IOException {
    Files.writeString(plants, Run.PLANTS.replace("3 x + 5 y", "3 x + 1e40 y"));
    Solver answering =
        Run.solver(
            (model, options) -> Solution.builder(model, Status.OPTIMAL).objective(6e40).build());

    Run run = verify(answering, "--json", plants);

    assertThat(run.json("verdict")).containsExactly("REFERENCE_FAILED");
    assertThat(run.exit()).isEqualTo(3);
  }

  @Test
  void anUnwritableReportStopsTheRunBeforeItStarts() {
    Run run = Run.of("verify", "--report", folder.resolve("absent/run.csv"), plants);

    assertThat(run.err()).contains("run.csv: cannot write the report");
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  private void publish(String rows) throws IOException {
    Files.writeString(folder.resolve("expected.csv"), "file,status,objective\n" + rows + "\n");
  }

  private static Run verify(Solver solver, Object... arguments) {
    Object[] unhurried = Stream.concat(Stream.of(Run.AMPLE_TIME), Stream.of(arguments)).toArray();
    return Run.command(Subcommand.VERIFY, new VerifyCommand(solver), false, unhurried);
  }
}
