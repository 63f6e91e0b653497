package org.pivotlp.verification.internal.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;
import org.pivotlp.verification.Judge;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.bench.Timing.Agreement;
import org.pivotlp.verification.internal.proof.CheckedAnswer;

/** Times contestants on one model after another, taking turns so that all meet the same noise. */
public final class Benchmark {
  /** A contestant repeats no further once it has spent this long on a model. */
  public static final double REPEAT_SECONDS = 1;

  /** A warm-up solve is cut short here, so that the JIT compiler sees many models. */
  private static final Duration WARM_UP_SOLVE = Duration.ofMillis(200);

  /** The clock's resolution. A time of zero would have no logarithm. */
  private static final double LEAST_SECONDS = 1e-9;

  private final List<Contestant> contestants;
  private final int repeats;
  private final Duration limit;
  private final Judge judge;

  /** Creates a benchmark that solves each model up to {@code repeats} times per contestant. */
  public Benchmark(List<Contestant> contestants, int repeats, Duration limit, Judge judge) {
    this.contestants = List.copyOf(contestants);
    this.repeats = repeats;
    this.limit = limit;
    this.judge = judge;
  }

  /**
   * Lets each solver that runs on the JVM solve the models in turn for this long. Those of OR-Tools
   * are native code, and need only one solve each to be paged in.
   */
  public void warmUp(List<Model> models, double seconds) {
    if (models.isEmpty() || seconds == 0) {
      return;
    }
    for (Contestant contestant : contestants) {
      Deadline warmedUp = new Deadline(Duration.ofNanos((long) (seconds * 1e9)));
      int next = 0;
      do {
        contestant.run(models.get(next), WARM_UP_SOLVE);
        next = (next + 1) % models.size();
      } while (contestant.needsWarmUp() && !warmedUp.hasPassed());
    }
  }

  /** Returns a timing per contestant, in their order. */
  public List<Timing> measure(Model model) {
    List<Series> all = contestants.stream().map(Series::new).toList();
    for (int round = 0; round < repeats && all.stream().anyMatch(Series::goesOn); round++) {
      for (int turn = 0; turn < all.size(); turn++) {
        // Each round has another starter, so that none always finds the caches cold.
        Series series = all.get((round + turn) % all.size());
        if (series.goesOn()) {
          series.add(series.contestant.run(model, limit));
        }
      }
    }
    all.forEach(series -> series.check(model, judge.tolerance()));
    Series majority =
        all.stream()
            .max(
                Comparator.comparingLong((Series series) -> support(series, all))
                    .thenComparing(series -> !series.contestant.underTest()))
            .orElseThrow();
    return all.stream().map(series -> timing(series, agreement(series, majority, all))).toList();
  }

  private long support(Series series, List<Series> all) {
    return all.stream().filter(other -> agree(other, series)).count();
  }

  /** An answer that fails its check has no vote, and is outvoted whatever its objective. */
  private boolean agree(Series series, Series reference) {
    return series.fault.isEmpty()
        && judge.compare(series.last(), reference.last()).verdict() == Verdict.MATCH;
  }

  private Agreement agreement(Series series, Series majority, List<Series> all) {
    if (!series.last().status().isAnswer()) {
      return Agreement.NO_ANSWER;
    }
    if (!agree(series, majority)) {
      return Agreement.DIFFERS;
    }
    return support(majority, all) > 1 ? Agreement.AGREES : Agreement.ALONE;
  }

  private Timing timing(Series series, Agreement agreement) {
    Solution solution = series.last();
    double median = series.median();
    double limitSeconds = limit.toNanos() / 1e9;
    double counted;
    if (solution.status() == Status.TIME_LIMIT) {
      counted = limitSeconds;
    } else if (series.contestant.underTest()) {
      boolean failed = agreement == Agreement.NO_ANSWER || agreement == Agreement.DIFFERS;
      counted = failed ? Math.max(median, limitSeconds) : median;
    } else {
      // Charging a peer more for its failure than it spent would flatter the solver under test.
      counted = Math.min(median, limitSeconds);
    }
    return new Timing(
        series.contestant,
        solution.status(),
        solution.objective(),
        solution.iterations(),
        series.seconds.size(),
        median,
        Math.max(counted, LEAST_SECONDS),
        agreement,
        solution.status().isAnswer() ? series.fault : solution.message());
  }

  /** One contestant's runs on one model. A run without an answer ends them, and stands for all. */
  private static final class Series {
    final Contestant contestant;
    final List<Double> seconds = new ArrayList<>();
    String fault = "";
    private double spent;
    private @Nullable Solution last;

    Series(Contestant contestant) {
      this.contestant = contestant;
    }

    boolean goesOn() {
      return last == null || (last.status().isAnswer() && spent < REPEAT_SECONDS);
    }

    void add(Contestant.Run run) {
      last = run.solution();
      seconds.add(run.seconds());
      spent += run.seconds();
    }

    void check(Model model, double tolerance) {
      fault = CheckedAnswer.of(model, last(), contestant.options(), tolerance).fault();
    }

    Solution last() {
      if (last == null) {
        throw new IllegalStateException(contestant.name() + " has not run");
      }
      return last;
    }

    double median() {
      List<Double> sorted = seconds.stream().sorted().toList();
      return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
  }
}
