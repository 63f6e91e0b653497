package org.pivotlp.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class VerifyIntegerTest {
  /** The relaxation gives 21, and the integer program 20 at (4, 0). */
  private static final String PLAIN =
      "max 5 x + 4 y\nst\na: 6 x + 4 y <= 24\nb: x + 2 y <= 6\ngeneral\nx y\nend\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"scip", "cbc", "highs"})
  void everyPeerHonoursEveryKindOfColumn(String peer) throws IOException {
    write("a.lp", PLAIN);
    write("b.lp", "max x\nst\n2 x + 4 y = 7\nbounds\nx <= 9\ny <= 9\ngeneral\nx y\nend\n");
    write(
        "c.lp",
        "min x + y\nst\nx >= 1\ny >= 1\nbounds\n10 <= x <= 20\n2.5 <= y <= 9\ngeneral\ny\nsemi\nx y\nend\n");
    write("d.lp", Run.PLANTS);

    Run run = Run.of("verify", "--integer", "--json", "--reference", peer, folder);

    assertThat(run.json("verdict")).containsExactly("MATCH", "MATCH", "MATCH", "MATCH");
    assertThat(run.json("objective")).containsExactly(20.0, null, 13.0, 36.0);
    assertThat(run.exit()).isZero();
  }

  @Test
  void onlyScipTakesASemiContinuousColumnWithoutAnUpperBound() throws IOException {
    Path file = write("open.lp", "min x\nst\nx >= 1\nbounds\nx >= 10\nsemi\nx\nend\n");

    assertThat(Run.of("verify", "--integer", "--json", file).json("referenceObjective"))
        .containsExactly(10.0);
    assertThat(Run.of("verify", "--integer", "--reference", "cbc", file).out())
        .contains("REFERENCE_FAILED", "infinite bound");
  }

  @Test
  void thePublishedAnswerIsTheIntegerOne() throws IOException {
    write("right.lp", PLAIN);
    write("silent.lp", PLAIN);
    write("wrong.lp", PLAIN);
    write(
        "expected.csv",
        """
        file,status,objective,integer_status,integer_objective
        right.lp,OPTIMAL,21,OPTIMAL,20
        silent.lp,OPTIMAL,21,,
        wrong.lp,OPTIMAL,21,OPTIMAL,19
        """);

    assertThat(Run.of("verify", "--integer", "--json", folder).json("verdict"))
        .containsExactly("MATCH", "MATCH", "UNEXPECTED");
    assertThat(Run.of("verify", folder).exit()).isZero();
  }

  @Test
  void aFractionalPointIsRefutedThoughItsObjectiveIsRight() throws IOException {
    Run run = verifyClaim(20, 3.2, 1);

    assertThat(run.out()).contains("REFUTED", "not whole");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aBetterPointOfTheReferenceShowsWhoIsWrong() throws IOException {
    Run run = verifyClaim(19, 3, 1);

    assertThat(run.out())
        .contains("MISMATCH", "scip has a checked point of 20.0, so mock is wrong");
    assertThat(run.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "--exact, no proof",
    "--reference-reads, relaxation only",
    "--reference=glop, 'cbc, highs, pivotlp, scip'"
  })
  void refusesWhatHasNoMeaning(String flag, String reason) throws IOException {
    Run run = Run.of("verify", "--integer", flag, write("a.lp", PLAIN));

    assertThat(run.err()).contains(reason);
    assertThat(run.exit()).isEqualTo(2);
  }

  private Run verifyClaim(double objective, double... point) throws IOException {
    Solver mock =
        Run.solver(
            (model, options) ->
                Solution.builder(model, Status.OPTIMAL).objective(objective).values(point).build());
    return Run.command(
        Subcommand.VERIFY, new VerifyCommand(mock), false, "--integer", write("a.lp", PLAIN));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
