package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.ProgressListener;

class SolveLogTest {
  private static List<String> logOf(Model model, Options options) {
    List<String> lines = new ArrayList<>();
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void progress(String phase, long iterations, double objective, double seconds) {}

          @Override
          public void log(String line, double seconds) {
            lines.add(line);
          }
        };
    new SimplexSolver().solve(model, options.withListener(listener));
    return lines;
  }

  @Test
  void aLinearSolveTellsOfPresolveTheMethodAndTheCheck() {
    List<String> lines = logOf(SmallPrograms.knapsacks(1, 3, 9), Options.defaults());
    assertThat(lines.get(0)).startsWith("Presolve: from 3 rows, 9 columns, 27 nonzeros to ");
    assertThat(lines.get(1)).startsWith("Method: dual simplex, since ");
    assertThat(lines.get(lines.size() - 1)).startsWith("Check: OPTIMAL is proved");
  }

  /** In the proofs a decimal is divided by another, so only the basis can show that sums vanish. */
  @Test
  void raysAndFarkasProofsInDecimalsNeedNoExactArithmetic() {
    Random random = new Random(1);
    List<String> lastLines = new ArrayList<>();
    for (int trial = 0; trial < 200; trial++) {
      Model model = inDecimalUnits(TestModels.random(random, 12, 12, 0.4), random);
      List<String> lines = logOf(model, Options.defaults());
      assertThat(lines).noneMatch(line -> line.contains("exact") || line.contains("24 digits"));
      lastLines.add(lines.get(lines.size() - 1));
    }
    assertThat(lastLines)
        .anyMatch(line -> line.startsWith("Check: INFEASIBLE is proved"))
        .anyMatch(line -> line.startsWith("Check: UNBOUNDED is proved"));
  }

  @Test
  void aSearchLeavesOutTheSolvesWithinIt() {
    List<String> lines =
        logOf(SmallPrograms.knapsacks(1, 3, 20), Options.defaults().withInteger(true));
    assertThat(lines)
        .filteredOn(line -> line.startsWith("Method"))
        .singleElement()
        .asString()
        .contains("branch and cut");
    assertThat(lines)
        .anyMatch(line -> line.startsWith("Root"))
        .anyMatch(line -> line.startsWith("Check: a point"));
  }

  private static Model inDecimalUnits(Model model, Random random) {
    ModelBuilder builder = Model.builder().sense(model.sense());
    for (int column = 0; column < model.columnCount(); column++) {
      builder.addColumn(
          "x" + column, model.cost(column), model.columnLower(column), model.columnUpper(column));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      int hundredths = 1 + random.nextInt(999);
      builder.addRow(
          "r" + row,
          model.rowLower(row) * hundredths / 100,
          model.rowUpper(row) * hundredths / 100);
      for (int column = 0; column < model.columnCount(); column++) {
        builder.addCoefficient(row, column, model.coefficient(row, column) * hundredths / 100);
      }
    }
    return builder.build();
  }
}
