package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.analysis.Ranging;
import org.pivotlp.cli.internal.Programs;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class RangingTest {
  private static final Path NETLIB = Path.of("../netlib-subset");

  private final Solver solver = new SimplexSolver();
  @TempDir Path folder;

  @Test
  void printsTheRangesOfAMaximisation() {
    assertThat(Run.withInput(Run.PLANTS, "solve", "--ranging", "-").out())
        .endsWith(
            """
            Column  Value  Reduced cost  Cost  From        To
            x           2             0     3     0       7.5
            y           6             0     5     2  Infinity

            Row  Activity  Dual  Right side  From        To
            a           2     0           4     2  Infinity
            b          12   1.5          12     6        18
            c          18     1          18    12        24
            """);
    assertThat(Run.withInput(Run.PLANTS, "solve", "--ranging", "--exact", "--json", "-").out())
        .contains("\"ranging\":{\"columns\":[{\"name\":\"x\",")
        .contains("\"cost\":5.0,\"from\":2.0,\"to\":null}],\"rows\":[")
        .contains("\"dual\":1.5,\"rightSide\":12.0,\"from\":6.0,\"to\":18.0}");
  }

  @Test
  void saysWhyThereAreNoRanges() {
    Run run = Run.of("solve", "--ranging", NETLIB.resolve("itest2.mps"));
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("no ranges, since the status is INFEASIBLE");
  }

  /** Up to each end the optimum follows the value or the dual, and beyond it the basis changes. */
  @ParameterizedTest
  @CsvSource({"afiro,false", "adlittle,true", "kb2,false", "boeing2,true", "share2b,false"})
  void solvingAtTheEndsConfirmsThem(String name, boolean maximize) throws Exception {
    Model read = Models.read(NETLIB.resolve(name + ".mps"));
    Model model = maximize ? asMaximisation(read) : read;
    Solution optimum = solver.solve(model);
    Ranging ranging = Ranging.of(optimum);
    for (int column = 0; column < model.columnCount(); column++) {
      for (int sign : new int[] {-1, 1}) {
        double end = sign < 0 ? ranging.costLower(column) : ranging.costUpper(column);
        double step = reach(end - model.cost(column), sign);
        Model changed = model.toBuilder().setCost(column, model.cost(column) + step).build();
        assertOptimum(changed, optimum, step * optimum.value(column));
        if (Double.isFinite(end)) {
          assertBasisChanges(model.toBuilder().setCost(column, beyond(end, sign)).build(), optimum);
        }
      }
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double side = ranging.rightSide(row);
      for (int sign : new int[] {-1, 1}) {
        double end = sign < 0 ? ranging.rightSideLower(row) : ranging.rightSideUpper(row);
        double step = reach(end - side, sign);
        assertOptimum(moved(model, row, side, side + step), optimum, step * optimum.dual(row));
        if (Double.isFinite(end)) {
          assertBasisChanges(moved(model, row, side, beyond(end, sign)), optimum);
        }
      }
    }
  }

  /** Stops a hair short of an end, past which rounding could make the model infeasible. */
  private static double reach(double step, int sign) {
    return Double.isFinite(step) ? step * (1 - 1e-10) : sign * 1e3;
  }

  private static double beyond(double end, int sign) {
    return end + sign * 1e-2 * (1 + Math.abs(end));
  }

  private static Model moved(Model model, int row, double side, double to) {
    double lower = model.rowLower(row) == side ? to : model.rowLower(row);
    double upper = model.rowUpper(row) == side ? to : model.rowUpper(row);
    return model.toBuilder().setRowBounds(row, lower, upper).build();
  }

  private static Model asMaximisation(Model model) {
    ModelBuilder builder = model.toBuilder().sense(Sense.MAXIMIZE);
    for (int column = 0; column < model.columnCount(); column++) {
      builder.setCost(column, -model.cost(column));
    }
    return builder.build();
  }

  private void assertOptimum(Model changed, Solution old, double change) {
    double tolerance = 1e-8 * (1 + Math.abs(old.objective()) + Math.abs(change));
    assertThat(solver.solve(changed).objective())
        .isCloseTo(old.objective() + change, within(tolerance));
  }

  private void assertBasisChanges(Model changed, Solution old) {
    Solution warm = solver.solve(changed, Options.defaults().withStartingBasis(old.basis().get()));
    assertThat(warm.status() != Status.OPTIMAL || !warm.basis().equals(old.basis())).isTrue();
  }

  /** Ranges belong to a basis, so ours are computed at GLPK's. */
  @ParameterizedTest
  @ValueSource(strings = {"afiro", "adlittle", "kb2", "boeing2", "share2b", "sc105", "israel"})
  void agreesWithGlpk(String name) throws Exception {
    Model model = Models.read(NETLIB.resolve(name + ".mps"));
    Path file = folder.resolve("model.mps");
    Path report = folder.resolve("ranges");
    Models.write(model, file);
    Programs.run("glpsol", "--freemps", file, "--nopresol", "--ranges", report);

    List<String> lines = Files.readAllLines(report);
    List<BasisStatus> statuses = new ArrayList<>();
    List<String[]> entries = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.matches(" *\\d+ .{12} (BS|NL|NU|NS|NF) .*")) {
        entries.add(new String[] {line, lines.get(index + 1)});
        statuses.add(
            switch (line.substring(20, 22)) {
              case "BS" -> BasisStatus.BASIC;
              case "NU" -> BasisStatus.AT_UPPER;
              case "NF" -> BasisStatus.FREE;
              default -> BasisStatus.AT_LOWER;
            });
      }
    }
    int rows = model.rowCount();
    assertThat(entries).hasSize(rows + model.columnCount());
    Basis basis = Basis.of(statuses.subList(rows, statuses.size()), statuses.subList(0, rows));
    Solution optimum = solver.solve(model, Options.defaults().withStartingBasis(basis));
    assertThat(optimum.iterations()).isZero();

    Ranging ranging = Ranging.of(optimum);
    for (int column = 0; column < model.columnCount(); column++) {
      assertAgrees(ranging.costLower(column), number(entries.get(rows + column)[0], 80));
      assertAgrees(ranging.costUpper(column), number(entries.get(rows + column)[1], 80));
    }
    for (int row = 0; row < rows; row++) {
      // GLPK ranges something else for a basic row, and lets a bound pass the row's other one.
      if (statuses.get(row) != BasisStatus.BASIC) {
        double side = ranging.rightSide(row);
        double from = number(entries.get(row)[0], 66);
        double to = number(entries.get(row)[1], 66);
        assertAgrees(
            ranging.rightSideLower(row),
            model.rowLower(row) < side ? Math.max(from, model.rowLower(row)) : from);
        assertAgrees(
            ranging.rightSideUpper(row),
            model.rowUpper(row) > side ? Math.min(to, model.rowUpper(row)) : to);
      }
    }
  }

  private static double number(String line, int start) {
    String text = line.substring(start, start + 13).strip();
    return text.equals(".") ? 0 : Double.parseDouble(text.replace("Inf", "Infinity"));
  }

  /** GLPK prints five decimals, or six digits of a large number. */
  private static void assertAgrees(double ours, double theirs) {
    double tolerance = Double.isFinite(theirs) ? 1e-5 * (1 + Math.abs(theirs)) : 0;
    assertThat(ours).isCloseTo(theirs, within(tolerance));
  }
}
