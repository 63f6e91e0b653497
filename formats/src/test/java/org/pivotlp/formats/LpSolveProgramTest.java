package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlp.model.Model;

/**
 * Compares with the program lp_solve. The MPS file that it writes shows what it understood, by a
 * route that shares nothing with our reader of its language.
 */
class LpSolveProgramTest {
  private static final int TRIALS = Integer.getInteger("trials", 100);
  private static final Pattern SEC_SECTION = Pattern.compile("(?m)^sec\\s+([^;]*);");

  @TempDir Path folder;

  @BeforeEach
  void needsTheProgram() {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "lp_solve"))));
  }

  @Test
  void understandsWhatWeWrite() throws Exception {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      Model model = LpSolveModels.plain(random);
      String text = LpSolveModels.write(model);
      translate(text);
      assertThat(understood()).as(text).isEqualTo(facts(model));
    }
  }

  @Test
  void readsGeneratedFilesAsWeDoAndWritesWhatWeRead() throws Exception {
    Random random = new Random(2);
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = new LpSolveFiles(random).next();
      Model model = read(text).model();
      translate(text);
      assertThat(facts(model)).as(text).isEqualTo(understood());
      assertThat(byName(model)).as(text).isEqualTo(byName(read(mps()).model()));

      String rewritten = Files.readString(folder.resolve("out.lp"));
      Reading again = read(rewritten);
      assertThat(again.warnings()).as(rewritten).isEmpty();
      assertThat(byName(again.model())).as(rewritten).isEqualTo(byName(model));
      translate(rewritten);
      assertThat(facts(again.model())).as(rewritten).isEqualTo(understood());
    }
  }

  @Test
  void keepsUnusedColumnsInTheirPlace() throws Exception {
    Model model = Model.builder().column("b", 0).column("c", 2, 3, 4).column("a", 0).build();
    Files.writeString(folder.resolve("in.lp"), LpSolveModels.write(model));
    assertThat(run("lp_solve", "-S3", "in.lp"))
        .containsPattern("function: 6\\.?0*\\s[^:]*:\\s+b +0\\s+c +3\\s+a +0\\s");
  }

  private String run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
    return Files.readString(log);
  }

  private void translate(String text) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("in.lp"), text);
    Files.deleteIfExists(folder.resolve("out.mps"));
    String log = run("lp_solve", "-parse_only", "in.lp", "-wfmps", "out.mps", "-wlp", "out.lp");
    assertThat(folder.resolve("out.mps")).as(text + log).exists();
  }

  /**
   * Returns lp_solve's MPS file in our conventions. SC and SI count only as an upper bound, and a
   * minimised objective's right side is negated, since there it is the constant itself.
   */
  private String mps() throws IOException {
    String mps =
        Files.readString(folder.resolve("out.mps"))
            .replaceAll("(?m)^ S[CI] BND +\\S+ *\n", "")
            .replaceAll("(?m)^ S[CI] BND", " UP BND");
    return mps.contains("OBJSENSE")
        ? mps
        : mps.replaceFirst("(?m)^( +RHS +R0 +)", "$1-").replace(" --", " ");
  }

  /**
   * Markers imply the bounds 0..1 for us but not for lp_solve, so bounds are read without them. Its
   * MPS leaves out that a free or binary column is semi-continuous, so that comes from its LP file.
   */
  private List<String> understood() throws IOException {
    String unmarked = mps().replaceAll("(?m)^.*'MARKER'.*\n", "");
    Matcher section = SEC_SECTION.matcher(Files.readString(folder.resolve("out.lp")));
    List<String> semi = section.find() ? List.of(section.group(1).split("[,\\s]+")) : List.of();
    Model model = read(mps()).model();
    return facts(model, read(unmarked).model(), column -> semi.contains(model.columnName(column)));
  }

  private static Reading read(String text) throws IOException {
    return Reading.of(text.getBytes(UTF_8));
  }

  private static List<String> facts(Model model) {
    return facts(model, model, column -> model.kind(column).isSemi());
  }

  /** Lists all of a model but its names, in order; the bounds of columns come from the second. */
  private static List<String> facts(Model model, Model bounded, IntPredicate semi) {
    List<String> facts = new ArrayList<>(List.of(model.sense() + " " + model.objectiveConstant()));
    for (int column = 0; column < model.columnCount(); column++) {
      facts.add(
          "integer %s, semi %s, cost %s, %s..%s"
              .formatted(
                  model.kind(column).isInteger(),
                  semi.test(column),
                  model.cost(column),
                  bounded.declaredLower(column),
                  bounded.declaredUpper(column)));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      StringBuilder fact = new StringBuilder(model.rowLower(row) + ".." + model.rowUpper(row));
      for (int column = 0; column < model.columnCount(); column++) {
        fact.append(' ').append(model.coefficient(row, column));
      }
      facts.add(fact.toString());
    }
    return facts;
  }

  /** Returns the costs and coefficients by the names of their rows and columns. */
  private static Map<String, Double> byName(Model model) {
    Map<String, Double> values = new TreeMap<>();
    for (int column = 0; column < model.columnCount(); column++) {
      values.put(model.columnName(column), model.cost(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        String row = model.rowName(model.entryRow(entry));
        values.put(row + " " + model.columnName(column), model.entryValue(entry));
      }
    }
    return values;
  }
}
