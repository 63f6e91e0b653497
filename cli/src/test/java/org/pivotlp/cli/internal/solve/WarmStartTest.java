package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Programs;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.formats.BasisFiles;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.WriteOptions;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class WarmStartTest {
  private static final Path NETLIB = Path.of(System.getProperty("netlib", "../netlib-subset"));

  private final Solver solver = new SimplexSolver();
  @TempDir Path folder;

  @Test
  void theMedianResolveTakesUnderATenthOfTheColdIterations() throws Exception {
    List<Double> ratios = new ArrayList<>();
    List<Path> files;
    try (Stream<Path> all = Files.list(NETLIB)) {
      files = all.filter(Models::hasModelExtension).sorted().toList();
    }
    for (Path file : files) {
      Solution first = solver.solve(Models.read(file));
      if (first.status() != Status.OPTIMAL) {
        continue;
      }
      Model changed = cutOff(first);
      Solution cold = solver.solve(changed);
      Solution warm =
          solver.solve(changed, Options.defaults().withStartingBasis(first.basis().orElseThrow()));
      assertThat(warm.status()).as("%s", file).isEqualTo(cold.status());
      if (cold.status() == Status.OPTIMAL) {
        assertThat(warm.objective())
            .as("%s", file)
            .isCloseTo(cold.objective(), within(1e-7 * (1 + Math.abs(cold.objective()))));
        ratios.add(warm.iterations() / Math.max(1.0, cold.iterations()));
      }
    }
    Collections.sort(ratios);
    double median = ratios.get(ratios.size() / 2);
    System.out.printf(
        "warm/cold iterations on %d problems: median %.4f, 90th percentile %.4f, worst %.4f%n",
        ratios.size(), median, ratios.get(ratios.size() * 9 / 10), ratios.get(ratios.size() - 1));
    assertThat(ratios).hasSizeGreaterThan(20);
    assertThat(median).isPositive().isLessThan(0.1);
  }

  /** Puts a random basic column's upper bound halfway between its lower bound and its value. */
  private static Model cutOff(Solution optimum) {
    Model model = optimum.model();
    Basis basis = optimum.basis().orElseThrow();
    int[] candidates =
        IntStream.range(0, model.columnCount())
            .filter(column -> basis.columnStatus(column) == BasisStatus.BASIC)
            .filter(column -> Double.isFinite(model.columnLower(column)))
            .filter(column -> optimum.value(column) > model.columnLower(column) + 1e-4)
            .toArray();
    int column = candidates[new Random(1).nextInt(candidates.length)];
    double lower = model.columnLower(column);
    return model.toBuilder()
        .setColumnBounds(column, lower, (lower + optimum.value(column)) / 2)
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"afiro", "boeing2", "capri", "forplan", "kb2"})
  void aWrittenBasisNeedsNoIterations(String name) {
    Path model = NETLIB.resolve(name + ".mps");
    Path basis = folder.resolve("last.bas.gz");
    Run cold = Run.of("solve", "--json", "--write-basis", basis, model);
    Run warm = Run.of("solve", "--json", "--read-basis", basis, "--write-basis", basis, model);
    assertThat(cold.json("iterations")).doesNotContain(0.0);
    assertThat(warm.json("iterations")).containsExactly(0.0);
    assertThat(warm.json("status")).containsExactly("OPTIMAL");
  }

  @ParameterizedTest
  @CsvSource({"afiro,''", "boeing2,''", "capri,''", "kb2,''", "boeing2,a_long_name_"})
  void clpAcceptsOurBasisAndWeAcceptItsOwn(String name, String prefix) throws Exception {
    Path model = folder.resolve("model.mps");
    Model original = Models.read(NETLIB.resolve(name + ".mps"));
    Models.write(renamed(original, prefix), model, WriteOptions.defaults().withPortable(true));
    Path ours = folder.resolve("ours.bas");
    Path theirs = folder.resolve("theirs.bas");
    Run.of("solve", "--write-basis", ours, model);

    assertThat(Programs.run("clp", model, "-presolve", "off", "-basisI", ours, "-primalS"))
        .containsPattern("Optimal objective \\S+ - 0 iterations");
    assertThat(Programs.run("clp", model, "-presolve", "off", "-primalS", "-basisO", theirs))
        .containsPattern("Optimal objective \\S+ - [1-9]");
    Run warm = Run.of("solve", "--json", "--read-basis", theirs, model);
    assertThat(warm.json("status")).containsExactly("OPTIMAL");
    assertThat(warm.json("iterations")).containsExactly(0.0);
  }

  private static Model renamed(Model model, String prefix) {
    var builder = Model.builder().name(model.name());
    for (int row = 0; row < model.rowCount(); row++) {
      builder.addRow(prefix + model.rowName(row), model.rowLower(row), model.rowUpper(row));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      builder.addColumn(
          prefix + model.columnName(column),
          model.cost(column),
          model.columnLower(column),
          model.columnUpper(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        builder.addCoefficient(model.entryRow(entry), column, model.entryValue(entry));
      }
    }
    return builder.build();
  }

  @Test
  void readsFixedFieldsWithBlanksAndTakesTheBoundThatARowHas() throws Exception {
    var builder = Model.builder();
    builder.addRow("row 1", Double.NEGATIVE_INFINITY, 1);
    builder.addColumn("x 1", 1, 0, 1);
    builder.addColumn("free", 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    Path file = Files.writeString(folder.resolve("b"), "NAME\n* note\n XL x 1       row 1\nENDATA");
    assertThat(BasisFiles.read(builder.build(), file))
        .isEqualTo(
            Basis.of(List.of(BasisStatus.BASIC, BasisStatus.FREE), List.of(BasisStatus.AT_UPPER)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "NAME| XU q a|ENDATA; :2:1: the model has no column named 'q'",
        "NAME| XU x q|ENDATA; :2:1: the model has no row named 'q'",
        "NAME| XU x a| XU y a|ENDATA; :3:1: the row 'a' is named twice",
        "NAME| XU x|ENDATA; :2:1: expected a column and a row",
        "NAME|ROWS; :2:1: expected a line of a basis",
        "NAME| XU x a; expected ENDATA",
        "''; the file is empty"
      })
  void aBadBasisIsRefusedWithItsLine(String text, String message) throws Exception {
    Path basis = Files.writeString(folder.resolve("bad.bas"), text.replace('|', '\n'));
    Run run = Run.withInput(Run.PLANTS, "solve", "--json", "--read-basis", basis, "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("bad.bas").contains(message);
    assertThat(run.json("status")).containsExactly("READ_ERROR");
  }

  @Test
  void refusesAMissingBasisAndKeepsOffOtherFiles() throws Exception {
    Path model = Files.writeString(folder.resolve("plants.lp"), Run.PLANTS);
    Path file = folder.resolve("out.sol");
    assertThat(Run.of("solve", "--read-basis", file, model).err()).contains("no such file");
    assertThat(Run.of("solve", "--write-basis", file, "--solution", file, model).err())
        .contains("the same file");
    assertThat(Run.of("solve", "--write-basis", model, model).exit()).isEqualTo(2);
    assertThat(model).hasContent(Run.PLANTS);
  }
}
