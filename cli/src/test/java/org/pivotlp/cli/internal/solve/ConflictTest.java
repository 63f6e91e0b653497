package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.ExactProof;
import org.pivotlp.SimplexSolver;
import org.pivotlp.analysis.Conflict;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.GlopSolver;

class ConflictTest {
  private static final Path NETLIB = Path.of("../netlib-subset");
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String SHORTAGE =
      "Minimize\n x + y + z\nSubject To\n demand: x + y = 10\n machine: x <= 4\n other: x + z <= 9\n"
          + "Bounds\n y <= 3\n z free\nEnd\n";

  @TempDir Path folder;

  @Test
  void printsTheMembersByNameAndWritesThem() throws Exception {
    Path file = folder.resolve("conflict.lp");
    Run run = Run.withInput(SHORTAGE, "solve", "--conflict", file, "-");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .endsWith(
            """
            Conflict   3 members, irreducible
              row     demand >= 10
              row     machine <= 4
              column  y <= 3
            """);
    assertThat(withoutEachMember(Models.read(file))).hasSize(3);
    assertThat(Run.withInput(SHORTAGE, "solve", "--json", "--conflict", file, "-").out())
        .contains("\"conflict\":{\"irreducible\":true,\"members\":[")
        .contains("{\"kind\":\"column\",\"name\":\"y\",\"side\":\"upper\",\"bound\":3.0}]}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"bgdbg1", "bgprtr", "box1", "chemcom", "forest6", "galenet", "itest6", "pang"})
  void glopConfirmsTheWrittenSubset(String name) throws Exception {
    Path file = folder.resolve("conflict.mps");
    assertThat(Run.of("solve", "--conflict", file, NETLIB.resolve(name + ".mps")).exit()).isZero();
    Model conflict = Models.read(file);
    Solver glop = new GlopSolver();
    assertThat(glop.solve(conflict).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(withoutEachMember(conflict))
        .isNotEmpty()
        .allMatch(model -> glop.solve(model).status() == Status.OPTIMAL);
  }

  /** GLOP fails on parts of these, and floating point alone shrinks qual to a feasible set. */
  @ParameterizedTest
  @ValueSource(strings = {"klein1", "qual"})
  void aDelicateSubsetIsIrreducibleInRationalArithmetic(String name) throws Exception {
    Solver solver = new SimplexSolver();
    Conflict conflict = Conflict.of(solver.solve(Models.read(NETLIB.resolve(name + ".mps"))));
    assertThat(conflict.isIrreducible()).isTrue();
    ExactProof whole = ExactProof.of(solver.solve(conflict.model()));
    assertThat(whole.proved()).isTrue();
    assertThat(whole.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(withoutEachMember(conflict.model()))
        .map(model -> ExactProof.of(solver.solve(model)))
        .allMatch(proof -> proof.proved() && proof.status() == Status.OPTIMAL);
  }

  @Test
  void aLimitLeavesAnInfeasibleSubsetThatIsNotCalledIrreducible() throws Exception {
    Solution solution = new SimplexSolver().solve(Models.read(NETLIB.resolve("forest6.mps")));
    for (Options options :
        List.of(
            Options.defaults().withTimeLimit(Duration.ZERO),
            Options.defaults().withIterationLimit(0))) {
      Conflict conflict = Conflict.of(solution, options);
      assertThat(conflict.isIrreducible()).isFalse();
      assertThat(new GlopSolver().solve(conflict.model()).status()).isEqualTo(Status.INFEASIBLE);
    }
    SolveCommand command = new SolveCommand(Run.solver((model, options) -> solution));
    Path file = folder.resolve("conflict.mps");
    Run run =
        Run.command(
            Subcommand.SOLVE, command, false, "--time-limit", 0, "--conflict", file, Run.AFIRO);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("not known to be irreducible");
    assertThat(file).exists();
  }

  @Test
  void needsNoProofToStartFrom() throws Exception {
    Model model = Models.read(Files.writeString(folder.resolve("shortage.lp"), SHORTAGE));
    Conflict conflict = Conflict.of(Solution.builder(model, Status.INFEASIBLE).build());
    assertThat(conflict.isIrreducible()).isTrue();
    assertThat(conflict.size()).isEqualTo(3);
  }

  @Test
  void crossedBoundsAndAnEmptyRowAreConflictsOfTheirOwn() {
    var crossed = Model.builder();
    crossed.addColumn("other", 1, 0, 1);
    crossed.addColumn("x", 1, 2, 1);
    Conflict two = Conflict.of(new SimplexSolver().solve(crossed.build()));
    assertThat(two.isIrreducible()).isTrue();
    assertThat(two.size()).isEqualTo(2);
    assertThat(two.model().columnName(0)).isEqualTo("x");

    var empty = Model.builder();
    empty.addRow("nothing", 1, 2);
    Conflict one = Conflict.of(new SimplexSolver().solve(empty.build()));
    assertThat(one.isIrreducible()).isTrue();
    assertThat(one.size()).isEqualTo(1);
  }

  @Test
  void aFeasibleModelHasNoConflict() throws Exception {
    Path file = folder.resolve("conflict.lp");
    Run run = Run.of("solve", "--conflict", file, Run.AFIRO);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("no conflict");
    assertThat(file).doesNotExist();
    assertThat(Run.of("solve", "--conflict", folder.resolve("c.pdf"), Run.AFIRO).exit())
        .isEqualTo(2);
    Solution optimum = new SimplexSolver().solve(Models.read(Run.AFIRO));
    assertThatIllegalArgumentException().isThrownBy(() -> Conflict.of(optimum));
  }

  private static List<Model> withoutEachMember(Model model) {
    List<Model> models = new ArrayList<>();
    for (int row = 0; row < model.rowCount(); row++) {
      models.add(model.toBuilder().setRowBounds(row, -INFINITY, model.rowUpper(row)).build());
      models.add(model.toBuilder().setRowBounds(row, model.rowLower(row), INFINITY).build());
    }
    for (int column = 0; column < model.columnCount(); column++) {
      double lower = model.columnLower(column);
      double upper = model.columnUpper(column);
      models.add(model.toBuilder().setColumnBounds(column, -INFINITY, upper).build());
      models.add(model.toBuilder().setColumnBounds(column, lower, INFINITY).build());
    }
    models.removeIf(model::equals);
    return models;
  }
}
