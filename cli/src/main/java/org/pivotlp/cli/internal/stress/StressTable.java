package org.pivotlp.cli.internal.stress;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.Text;
import org.pivotlp.verification.internal.stress.Family;
import org.pivotlp.verification.internal.stress.Grade;
import org.pivotlp.verification.internal.stress.GradeCounts;

/** Shows the progress and the result of {@code stress}. */
final class StressTable {
  private static final String LINE = "%-18s %8s %8s %9s   %8s %8s %9s";

  private final Terminal terminal;
  private final String solver;
  private final String reference;
  private final long models;
  private final long began = System.nanoTime();

  StressTable(Terminal terminal, String solver, String reference, long models) {
    this.terminal = terminal;
    this.solver = solver;
    this.reference = reference;
    this.models = models;
  }

  void showProgress(GradeCounts grades) {
    if (terminal.isInteractive()) {
      terminal.showProgress(
          "%s of %s in %s s; %s: %s wrong, %s without an answer"
              .formatted(
                  grades.models(),
                  models,
                  seconds(),
                  solver,
                  grades.total(true, Grade.WRONG),
                  grades.total(true, Grade.NO_ANSWER)));
    }
  }

  void print(GradeCounts grades) throws IOException {
    terminal.print(LINE.formatted("", solver, "", "", reference, "", "").stripTrailing());
    terminal.print(
        LINE.formatted("family", "right", "wrong", "no answer", "right", "wrong", "no answer"));
    for (Family family : Family.values()) {
      if (Stream.of(Grade.values()).anyMatch(grade -> grades.count(family, true, grade) > 0)) {
        terminal.print(line(family.word(), (ours, grade) -> grades.count(family, ours, grade)));
      }
    }
    terminal.print(line("all", grades::total));
    terminal.print(Text.count(grades.models(), "model") + " in " + seconds() + " s");
  }

  private String seconds() {
    return Text.fixed((System.nanoTime() - began) / 1e9, 1);
  }

  private static String line(String label, BiFunction<Boolean, Grade, Long> count) {
    List<Object> cells = new ArrayList<>(List.of(label));
    for (boolean ours : new boolean[] {true, false}) {
      for (Grade grade : Grade.values()) {
        cells.add(count.apply(ours, grade));
      }
    }
    return LINE.formatted(cells.toArray());
  }
}
