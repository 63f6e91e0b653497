package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.model.Model;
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
}
