package org.pivotlp.verification.internal.stress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pivotlp.ExactProof;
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

  /** Keeps the reference's faults from burying ours. */
  private static final int MOST_OF_THEIRS = 5;

  private final StressRun stressRun;
  private final Path folder;

  /** Prepares to write into a folder, which is made when there is something to save. */
  public FaultFiles(StressRun stressRun, Path folder) {
    this.stressRun = stressRun;
    this.folder = folder;
  }

  /** Returns the findings worth saving: ours, then a few wrong answers of the reference. */
  public static List<Finding> choose(List<Finding> findings, long most) {
    Stream<Finding> theirs =
        findings.stream()
            .filter(each -> !each.ours() && each.grade() == Grade.WRONG)
            .limit(MOST_OF_THEIRS);
    return Stream.concat(findings.stream().filter(Finding::ours), theirs).limit(most).toList();
  }

  /** Saves a finding, and returns lines that describe it and name its files. */
  public List<String> save(Finding finding) throws IOException {
    long index = finding.index();
    PlantedModel planted = stressRun.series().get(index);
    Solution solution = stressRun.solve(planted.model(), index, finding.ours());
    String solver = (finding.ours() ? stressRun.solver() : stressRun.reference()).name();
    String stem =
        solver
            + (finding.grade() == Grade.WRONG ? "-wrong-" : "-failed-")
            + stressRun.series().name(index);
    List<String> lines = new ArrayList<>();
    lines.add(
        "Model %s: %s%s says %s, but the answer is %s"
            .formatted(
                index,
                solver,
                flags(stressRun.options(index, finding.ours())),
                describe(solution),
                planted.answer()));
    lines.add(write(planted.model(), stem + ".lp"));
    // A limit is no fault to preserve, and every try would run up to it.
    if (solution.status().isAnswer() || solution.status() == Status.NUMERICAL_FAILURE) {
      Predicate<Model> fault =
          model -> showsFault(model, finding, solution.status(), planted.answer());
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
                    truth(least, finding).map(KnownAnswer::toString).orElse("not known")));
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
    return !claimed.isAnswer()
        || truth(model, finding)
            .filter(truth -> truth.status() == planted.status())
            .map(truth -> new KnownAnswer(truth.status(), truth.objective(), planted.unit()))
            .filter(truth -> truth.grade(solution) == Grade.WRONG)
            .isPresent();
  }

  /** The planted answer does not survive a cut, so the exact proof or the other solver rules. */
  private Optional<KnownAnswer> truth(Model model, Finding finding) {
    Solution other = stressRun.solve(model, finding.index(), !finding.ours());
    Solution best =
        stressRun
            .given()
            .timeLimit()
            .map(limit -> ExactProof.of(other, limit))
            .orElseGet(() -> ExactProof.of(other))
            .solution();
    return best.status().isAnswer() ? Optional.of(KnownAnswer.of(best)) : Optional.empty();
  }

  private String write(Model model, String name) throws IOException {
    Path file = Files.createDirectories(folder).resolve(name);
    Models.write(model, file);
    return "  %s (%s x %s)".formatted(file, model.rowCount(), model.columnCount());
  }

  private static String describe(Solution solution) {
    return solution + (solution.message().isEmpty() ? "" : " (" + solution.message() + ")");
  }

  private static String flags(Options options) {
    String flags =
        (options.algorithm() == Algorithm.AUTO ? "" : " --algorithm " + options.algorithm())
            + (options.pricing() == Pricing.AUTO ? "" : " --pricing " + options.pricing())
            + (options.presolve() ? "" : " --no-presolve");
    return flags.toLowerCase(Locale.ROOT);
  }
}
