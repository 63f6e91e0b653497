package org.pivotlp.cli.internal.stress;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.Text;
import org.pivotlp.verification.internal.stress.Family;
import org.pivotlp.verification.internal.stress.Grade;
import org.pivotlp.verification.internal.stress.GradeCounts;

/** Shows the progress and the result of {@code stress}. */
final class StressTable {
  private static final String LABEL = "%-18s";
  private static final String BETWEEN_SOLVERS = "  ";
  private static final List<Grade> PLAIN = List.of(Grade.RIGHT, Grade.WRONG, Grade.NO_ANSWER);

  private final Terminal terminal;
  private final String solver;
  private final @Nullable String reference;
  private final long models;
  private final long began = System.nanoTime();

  StressTable(Terminal terminal, String solver, @Nullable String reference, long models) {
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

  /** The columns of excused answers are shown if there are any, or if some were to be expected. */
  void print(GradeCounts grades, boolean expectsExcuses) throws IOException {
    boolean excuses =
        expectsExcuses
            || Stream.of(Grade.values())
                .anyMatch(grade -> grade.isExcused() && grades.total(true, grade) > 0);
    List<Grade> ourGrades = excuses ? List.of(Grade.values()) : PLAIN;
    terminal.print(
        line(
            "",
            ourGrades,
            (ours, grade) ->
                grade != Grade.RIGHT ? "" : ours ? solver : String.valueOf(reference)));
    terminal.print(line("family", ourGrades, (ours, grade) -> heading(grade)));
    for (Family family : Family.values()) {
      if (Stream.of(Grade.values()).anyMatch(grade -> grades.count(family, true, grade) > 0)) {
        terminal.print(
            line(family.word(), ourGrades, (ours, grade) -> grades.count(family, ours, grade)));
      }
    }
    terminal.print(line("all", ourGrades, grades::total));
    terminal.print(Text.count(grades.models(), "model") + " in " + seconds() + " s");
  }

  private String seconds() {
    return Text.fixed((System.nanoTime() - began) / 1e9, 1);
  }

  private static String heading(Grade grade) {
    return grade.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private String line(
      String label, List<Grade> ourGrades, BiFunction<Boolean, Grade, Object> cell) {
    StringBuilder line = new StringBuilder(LABEL.formatted(label));
    for (boolean ours : new boolean[] {true, false}) {
      for (Grade grade : ours ? ourGrades : reference == null ? List.<Grade>of() : PLAIN) {
        String format = grade == Grade.RIGHT || grade == Grade.WRONG ? " %8s" : " %9s";
        line.append(format.formatted(cell.apply(ours, grade)));
      }
      line.append(BETWEEN_SOLVERS);
    }
    return line.toString().stripTrailing();
  }
}
