package org.pivotlp.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class VerifyBaselineTest {
  /** The optimum is 1000/3. */
  private static final String THIRDS = "Maximize\n x\nSubject To\n a: 3 x <= 1000\nEnd\n";

  @TempDir Path folder;
  private Path corpus;
  private Path baseline;

  @BeforeEach
  void recordABaseline() throws IOException {
    corpus = write("corpus");
    baseline = folder.resolve("run.csv");
    assertThat(Run.of("verify", "--report", baseline, corpus).exit()).isZero();
  }

  @Test
  void theCommittedBaselineHoldsForTheSubset() {
    Run run =
        Run.of(
            "verify",
            "--json",
            "--jobs",
            2,
            "--baseline",
            "../verification/baselines/netlib-subset.csv",
            Run.AFIRO.getParent());

    assertThat(run.json("baseline")).hasSizeGreaterThan(50).isSubsetOf("SAME", "MORE_ITERATIONS");
    assertThat(run.json("file").stream().map(String::valueOf)).isSorted();
    assertThat(run.exit()).isZero();
  }

  @Test
  void aChangedCoefficientIsCaughtThoughBothSolversAgree() throws IOException {
    Files.writeString(corpus.resolve("a/m.lp"), Run.PLANTS.replace("5 y", "5.001 y"));

    Run run = compare();

    assertThat(run.json("verdict")).containsExactly("CHANGED", "MATCH");
    assertThat(run.out()).contains("but the baseline has OPTIMAL 36.0");
    assertThat(run.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"OPTIMAL,36.0001", "OPTIMAL,37", "OPTIMAL,-36", "INFEASIBLE,"})
  void aTamperedBaselineIsCaught(String tampered) throws IOException {
    Files.writeString(
        baseline, Files.readString(baseline).replaceFirst("OPTIMAL,36\\.0", tampered));

    Run run = compare();

    assertThat(run.json("verdict")).containsExactly("CHANGED", "MATCH");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aMissingFileFailsThoughANamesakeStaysAndANewOneIsListed() throws IOException {
    Files.move(corpus.resolve("a/m.lp"), corpus.resolve("new.lp"));

    Run run = compare();

    assertThat(run.json("baseline")).containsExactly("SAME", "NEW", "MISSING");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aFileThatNoLongerReadsHasChanged() throws IOException {
    Files.writeString(corpus.resolve("a/m.lp"), Run.BROKEN);

    assertThat(compare().json("verdict")).containsExactly("CHANGED", "MATCH");
  }

  @Test
  void theCorpusMayMoveAndTheOptionsChange() throws IOException {
    corpus = write("else/where");

    assertThat(compare("--pricing", "bland").json("baseline")).containsExactly("SAME", "SAME");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aSpreadsheetMaySaveItAgainWithoutBluntingIt(String encoding) throws IOException {
    StringBuilder saved = new StringBuilder("\uFEFF");
    for (String line : Files.readAllLines(baseline)) {
      List<String> cells = new ArrayList<>();
      for (String cell : line.split(",", -1)) {
        boolean decimal = cell.matches("-?\\d+\\.\\d+(E-?\\d+)?");
        cells.add(0, decimal ? String.format(Locale.GERMANY, "%.2E", Double.valueOf(cell)) : cell);
      }
      saved.append(String.join(";", cells)).append("\r\n");
    }
    assertThat(saved).contains("3,33E+02");
    Files.writeString(baseline, saved, Charset.forName(encoding));

    assertThat(compare().json("baseline")).containsExactly("SAME", "SAME");
    Files.writeString(corpus.resolve("b/m.lp"), THIRDS.replace("1000", "1000.01"));
    assertThat(compare().json("baseline")).containsExactly("SAME", "CHANGED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"333,333|0", "333,334|1", "333|1", "many|2"})
  void aBareTableFromWindowsAllowsOnlyForRoundedDigits(String objective, int exit)
      throws IOException {
    Files.writeString(
        baseline, "status;file;objective\nOPTIMAL;C:\\lp\\b\\m.lp;" + objective + "\n");

    assertThat(compare().exit()).isEqualTo(exit);
  }

  @Test
  void aTitleAndEmptyRowsArePassedOver() throws IOException {
    String rows = Files.readString(baseline).replace("\r\n", "\r\n,,\r\n");
    Files.writeString(
        baseline, "sep=,\r\nRun of May; final\r\n\r\n" + rows.replace("file,", "File,"));

    assertThat(compare().json("baseline")).containsExactly("SAME", "SAME");
  }

  @Test
  void anAmbiguousObjectiveNeedsItsBits() throws IOException {
    String table = "file\tstatus\tobjective\tObjective Bits\nb/m.lp\tOPTIMAL\t333,333\t";
    Files.writeString(baseline, table);
    assertThat(compare().err()).contains("run.csv:2: the objective '333,333' in cell C2 is ambig");

    Files.writeString(
        baseline, table + "x" + Long.toHexString(Double.doubleToLongBits(1000.0 / 3)));
    assertThat(compare().json("baseline")).containsExactly("NEW", "SAME");
  }

  @Test
  void aNameMayEndInANoBreakSpace() throws IOException {
    Files.writeString(
        corpus.resolve("c.mps"), "NAME plan\u202F\nROWS\n N z\nCOLUMNS\n x z 1\nENDATA\n");
    Run.of("verify", "--report", baseline, corpus);

    assertThat(compare().json("baseline")).containsExactly("SAME", "SAME", "SAME");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "a,b\n1,2", "file,status,objective,report_version\nm.lp,INFEASIBLE,,2"})
  void whatIsNoReportOfThisVersionStopsTheRun(String content) throws IOException {
    Files.writeString(baseline, content);

    Run run = compare();

    assertThat(run.err()).containsPattern("run.csv:\\d: ");
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aLargeRiseInIterationsIsListedAndPasses() {
    Solver slow = Run.solver((model, options) -> answer(model, 500));
    Solver quick = Run.solver((model, options) -> answer(model, 100));
    Run.command(Subcommand.VERIFY, new VerifyCommand(quick), false, "--report", baseline, corpus);

    Run run =
        Run.command(
            Subcommand.VERIFY, new VerifyCommand(slow), false, "--baseline", baseline, corpus);

    assertThat(run.out()).contains("iterations rose from 100 to 500", "2 more iterations");
    assertThat(run.exit()).isZero();
  }

  @Test
  void aFailedRunDoesNotReplaceItsBaseline() throws IOException {
    assertThat(compare("--report", baseline).exit()).isZero();
    String before = Files.readString(baseline);
    Files.writeString(corpus.resolve("a/m.lp"), THIRDS);

    assertThat(compare("--report", baseline).exit()).isEqualTo(1);
    assertThat(Files.readString(baseline)).isEqualTo(before);
    assertThat(folder.resolve("run.csv.partial")).content().contains("CHANGED");
  }

  @Test
  void shardsSplitTheCorpusStablyAndTheirReportsJoin() throws IOException {
    for (int index = 0; index < 20; index++) {
      Files.writeString(corpus.resolve("n" + index + ".lp"), THIRDS);
    }
    List<Object> files = new ArrayList<>();
    List<Object> flags = new ArrayList<>(List.of("verify", "--json", corpus));
    for (int shard = 1; shard <= 3; shard++) {
      Path report = folder.resolve(shard + ".csv");
      Run run = compare("--shard", shard + "/3", "--report", report);
      assertThat(run.exit()).isZero();
      assertThat(run.json()).isNotEmpty();
      files.addAll(run.json("file"));
      flags.addAll(List.of("--baseline", report));
    }

    assertThat(files).hasSize(22).doesNotHaveDuplicates();
    assertThat(Run.of(flags.toArray()).json("baseline")).hasSize(22).containsOnly("SAME");
    List<Object> second = compare("--shard", "2/3").json("file");
    Files.writeString(corpus.resolve("0.lp"), THIRDS);
    assertThat(compare("--shard", "2/3").json("file")).containsAll(second);
    assertThat(compare("--shard", "0/3").exit()).isEqualTo(2);
  }

  private static Solution answer(Model model, long iterations) {
    double objective = new SimplexSolver().solve(model).objective();
    return Solution.builder(model, Status.OPTIMAL)
        .objective(objective)
        .iterations(iterations)
        .build();
  }

  private Path write(String name) throws IOException {
    Path root = folder.resolve(name);
    Files.writeString(Files.createDirectories(root.resolve("a")).resolve("m.lp"), Run.PLANTS);
    Files.writeString(Files.createDirectories(root.resolve("b")).resolve("m.lp"), THIRDS);
    return root;
  }

  private Run compare(Object... flags) {
    return Run.of(
        Stream.concat(
                Stream.of("verify", "--json", "--baseline", baseline, corpus), Stream.of(flags))
            .toArray());
  }
}
