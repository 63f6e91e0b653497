package org.pivotlp.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Programs;
import org.pivotlp.cli.internal.Run;

/** Has clp, CBC and lp_solve answer generated models, and checks the files that they write. */
class InstalledSolversTest {
  private static final int MODELS = 4;

  /** From 50 rows, clp and CBC leave out zeros. */
  private static final int[] SIZES = {5, 60};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "clp, normal, FEASIBLE",
    "clp, all, OPTIMAL",
    "cbc, normal, FEASIBLE",
    "cbc, all, OPTIMAL",
    "cbc, csv, FEASIBLE",
    "lp_solve, -S3, FEASIBLE",
    "lp_solve, -S4, OPTIMAL"
  })
  void anAnswerPassesForItsModelAndFailsForATighterOne(
      String program, String printing, String verdict) throws Exception {
    for (int seed = 0; seed < MODELS; seed++) {
      Path model = write("model.mps", seed, 1);
      Path answer = folder.resolve("answer.txt");
      if (program.equals("lp_solve")) {
        Files.writeString(answer, Programs.run(program, "-fmps", model, printing));
      } else {
        Programs.run(program, model, "-solve", "-printingOptions", printing, "-solu", answer);
      }

      Run run = Run.of("check", model, answer);
      assertThat(run.out()).as("seed %d: %s", seed, run.err()).startsWith(verdict + ":");
      assertThat(Run.of("check", write("tighter.mps", seed, 0.999), answer).out())
          .contains("FAILED: the point is not feasible");
    }
  }

  /** A packing problem: every column earns something and uses rows, so some row binds. */
  private Path write(String name, int seed, double capacity) throws IOException {
    Random random = new Random(seed);
    int size = SIZES[seed % SIZES.length];
    StringBuilder rows = new StringBuilder();
    StringBuilder columns = new StringBuilder();
    StringBuilder sides = new StringBuilder();
    for (int index = 0; index < size; index++) {
      rows.append(" L capacity_" + index + "\n");
      sides.append(" RHS capacity_" + index + " " + capacity * (10 + random.nextInt(90)) + "\n");
      String column = " product_" + index;
      columns.append(column + " cost " + -(1 + random.nextInt(20)) + "\n");
      for (int step : new int[] {0, 1, 3}) {
        int row = (index + step) % size;
        columns.append(column + " capacity_" + row + " " + (1 + random.nextInt(9)) + "\n");
      }
    }
    return Files.writeString(
        folder.resolve(name),
        "NAME packing FREE\nROWS\n N cost\n%sCOLUMNS\n%sRHS\n%sENDATA\n"
            .formatted(rows, columns, sides));
  }
}
