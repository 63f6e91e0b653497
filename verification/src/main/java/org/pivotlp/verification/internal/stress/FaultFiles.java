package org.pivotlp.verification.internal.stress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Saves the models behind a stress run's findings, each as it was and shrunk. */
public final class FaultFiles {
  /** Enough to shrink the usual small model to the end. Each try costs two solves and a proof. */
  private static final int TRIES_FOR_EACH_OF_OURS = 2000;

  /** The reference's faults are not ours to fix, so a few short examples do. */
  private static final int TRIES_FOR_EACH_OF_THEIRS = 400;

  /** Keeps the reference's faults and our excused answers from burying our faults. */
  private static final int MOST_EXAMPLES = 5;

  /** From this size on, a bound in an LP file is read as infinite. */
  private static final double INFINITE_IN_FILES = 1e20;

  private final StressRun stressRun;
  private final Path folder;

  /** Prepares to write into a folder, which is made when there is something to save. */
  public FaultFiles(StressRun stressRun, Path folder) {
    this.stressRun = stressRun;
    this.folder = folder;
  }

  /**
   * Returns the findings worth saving: our faults, if wanted a few of each kind of excused answer,
   * and then a few wrong answers of the reference.
   */
  public static List<Finding> choose(List<Finding> findings, long most, boolean excused) {
    long examples = excused ? MOST_EXAMPLES : 0;
    return Stream.of(
            select(findings, true, Grade.WRONG),
            select(findings, true, Grade.NO_ANSWER),
            select(findings, true, Grade.TOLERANCE).limit(examples),
            select(findings, true, Grade.NEIGHBOUR).limit(examples),
            select(findings, false, Grade.WRONG).limit(MOST_EXAMPLES))
        .flatMap(each -> each)
        .limit(most)
        .toList();
  }

  private static Stream<Finding> select(List<Finding> findings, boolean ours, Grade grade) {
    return findings.stream().filter(each -> each.ours() == ours && each.grade() == grade);
  }

  /** Saves a finding, and returns lines that describe it and name its files. */
  public List<String> save(Finding finding) throws IOException {
    long index = finding.index();
    PlantedModel planted = stressRun.series().get(index);
    Solution solution = stressRun.solve(planted.model(), index, finding.ours());
    String solver = stressRun.solver(finding.ours()).name();
    KnownAnswer answer = stressRun.answer(planted, stressRun.solve(planted.model(), index, true));
    String stem = solver + "-" + finding.grade().word + "-" + stressRun.series().name(index);
    List<String> lines = new ArrayList<>();
    lines.add(
        "Model %s: %s%s says %s, but the answer is %s"
            .formatted(
                index,
                solver,
                flags(stressRun.options(index, finding.ours())),
                describe(solution),
                answer));
    lines.add(write(planted.model(), stem + ".lp"));
    // A limit is no fault to preserve, and every try would run up to it.
    if (solution.status() == Status.NUMERICAL_FAILURE
        || (solution.status().isAnswer() && answer.status().isAnswer())) {
      Predicate<Model> fault = model -> showsFault(model, finding, solution.status(), answer);
      Model least =
          Shrinker.shrink(
              planted.model(),
              fault,
              finding.ours() ? TRIES_FOR_EACH_OF_OURS : TRIES_FOR_EACH_OF_THEIRS);
      if (!least.equals(planted.model())) {
        lines.add(
            "%s: %s; the answer is %s"
                .formatted(
                    write(least, stem + "-min.lp"),
                    describe(stressRun.solve(least, index, finding.ours())),
                    truth(least, finding)));
      }
    }
    return lines;
  }

  /** The same false claim must stand against the same true status, lest the fault change. */
  private boolean showsFault(Model model, Finding finding, Status claimed, KnownAnswer planted) {
    Solution solution = stressRun.solve(model, finding.index(), finding.ours());
    if (solution.status() != claimed) {
      return false;
    }
    if (!claimed.isAnswer()) {
      return true;
    }
    KnownAnswer truth = truth(model, finding);
    KnownAnswer scaled = new KnownAnswer(truth.status(), truth.objective(), planted.unit());
    Grade grade = stressRun.grade(scaled, model, solution, finding.ours());
    return truth.status() == planted.status() && grade == finding.grade();
  }

  /** The planted answer does not survive a cut, so the exact proof or the enumeration rules. */
  private KnownAnswer truth(Model model, Finding finding) {
    return stressRun.prove(model, stressRun.solve(model, finding.index(), true));
  }

  private String write(Model model, String name) throws IOException {
    Path file = Files.createDirectories(folder).resolve(name);
    Models.write(model, file);
    String caveat =
        hasBoundTooLargeForFiles(model) ? ", whose largest bounds read back as infinite" : "";
    return "  %s (%s x %s%s)".formatted(file, model.rowCount(), model.columnCount(), caveat);
  }

  private static boolean hasBoundTooLargeForFiles(Model model) {
    DoubleStream rows =
        IntStream.range(0, model.rowCount())
            .boxed()
            .flatMapToDouble(row -> DoubleStream.of(model.rowLower(row), model.rowUpper(row)));
    DoubleStream columns =
        IntStream.range(0, model.columnCount())
            .boxed()
            .flatMapToDouble(
                column -> DoubleStream.of(model.columnLower(column), model.columnUpper(column)));
    return DoubleStream.concat(rows, columns)
        .anyMatch(bound -> Double.isFinite(bound) && Math.abs(bound) >= INFINITE_IN_FILES);
  }

  private static String describe(Solution solution) {
    return solution + (solution.message().isEmpty() ? "" : " (" + solution.message() + ")");
  }

  private static String flags(Options options) {
    String flags =
        (options.integer() ? " --integer" : "")
            + (options.algorithm() == Algorithm.AUTO ? "" : " --algorithm " + options.algorithm())
            + (options.pricing() == Pricing.AUTO ? "" : " --pricing " + options.pricing())
            + (options.presolve() ? "" : " --no-presolve");
    return flags.toLowerCase(Locale.ROOT);
  }
}
