package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;

/** What {@code solve} offers after an answer that is no optimum, and what it must not offer. */
class NextStepTest {
  private static final String INFEASIBLE =
      "min x\nst\n x + y <= 1\n x + y >= 2\ngeneral\n x\nend\n";
  private static final String GALENET = "../netlib-subset/galenet.mps";

  @TempDir Path folder;

  @Test
  void anInfeasibleModelIsOfferedItsConflictUnlessItHasIt() {
    assertThat(solve(INFEASIBLE, "--no-presolve").out())
        .contains("\nNext       --conflict FILE.lp ");
    assertThat(solve(INFEASIBLE, "--conflict=" + folder.resolve("c.lp")).out())
        .contains("Conflict ")
        .doesNotContain("Next ");
    assertThat(solve(INFEASIBLE, "--json").toString()).doesNotContain("--conflict");
  }

  @Test
  void aBatchGetsTheOfferOnceInAFormThatItAccepts() {
    assertThat(Run.of("solve", GALENET, Run.AFIRO, GALENET).err())
        .containsOnlyOnce("2 infeasible problems; --conflict '{}-conflict.lp' ");

    Run run = Run.of("solve", "--conflict", folder.resolve("{}-conflict.lp"), GALENET, Run.AFIRO);

    assertThat(run.err()).doesNotContain("--conflict");
    assertThat(folder.resolve("galenet-conflict.lp")).exists();
  }

  @Test
  void anIntegerSolveIsNeverOfferedAConflict() {
    Run relaxationToo = solve(INFEASIBLE, "--integer");
    Run integersOnly = solve("min x\nst\n 2 x = 1\ngeneral\n x\nend\n", "--integer");

    assertThat(relaxationToo.toString()).contains("without --integer").doesNotContain("--conflict");
    assertThat(integersOnly.toString())
        .contains("INFEASIBLE")
        .doesNotContain("Next ", "--conflict");
    assertThat(Run.of("solve", "--integer", GALENET, GALENET).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ranging", "--exact", "--algorithm=dual", "--threads=2"})
  void integerIsNotOfferedBesideAFlagThatRulesItOut(String flag) {
    assertThat(solve(INFEASIBLE, flag).err()).contains("relaxation").doesNotContain("--integer");
    assertThat(solve(INFEASIBLE, "--threads=1").err()).contains("--integer honours them");
  }

  @Test
  void aConflictThatOtherSolversWouldRefuseNamesTheWayOut() {
    String crossed = "min x\nst\n x >= 0\nbounds\n 3 <= x <= 2\nend\n";

    assertThat(solve(crossed, "--conflict=" + folder.resolve("c.lp")).err())
        .contains("the crossed bounds", "convert --portable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--integer", "--exact", "--no-presolve", "--values"})
  void anUnboundedModelShowsTheColumnsOfItsRay(String flag) {
    String model = "min - x + z\nst\n x + y = 0\n z >= 1\nbounds\n y free\ngeneral\n z\nend\n";

    assertThat(solve(model, flag).out())
        .containsPattern("objective falls without end.*\nx  (\\S+)\ny  -\\1\n$");
  }

  @Test
  void aLongRayIsCutUnlessAllValuesAreWanted() {
    String chain =
        IntStream.range(0, 19)
            .mapToObj(column -> " x" + column + " - x" + (column + 1) + " = 0\n")
            .collect(Collectors.joining("", "max x0\nst\n", "end\n"));

    assertThat(solve(chain, "--threads=1").out())
        .contains("objective rises", "\nx14 ", "(5 more columns not shown. --values prints all.)");
    assertThat(solve(chain, "--values").out()).contains("\nx19 ").doesNotContain("not shown");
  }

  private static Run solve(String model, String flag) {
    return Run.withInput(model, "solve", flag, "-");
  }
}
