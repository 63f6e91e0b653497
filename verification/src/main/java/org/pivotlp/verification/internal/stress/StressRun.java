package org.pivotlp.verification.internal.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;

/**
 * Runs two solvers over a series of models and grades them.
 *
 * @param given our solver's options; the reference takes only the time limit from them
 * @param rotate whether algorithm, pricing and presolve change from model to model
 */
public record StressRun(
    ModelSeries series, Solver solver, Solver reference, Options given, boolean rotate) {
  /** Often enough to look alive, and too seldom to cost anything. */
  private static final long PROGRESS_MILLISECONDS = 500;

  /** Grades {@code count} models from index {@code first}, showing the counts now and then. */
  public GradeCounts run(long first, long count, int jobs, Consumer<GradeCounts> progress)
      throws InterruptedException {
    GradeCounts grades = new GradeCounts();
    AtomicLong taken = new AtomicLong();
    Runnable work =
        () -> {
          for (long next = taken.getAndIncrement();
              next < count && !Thread.currentThread().isInterrupted();
              next = taken.getAndIncrement()) {
            grade(first + next, grades);
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<Future<?>> workers = new ArrayList<>();
      for (int job = 0; job < jobs; job++) {
        workers.add(pool.submit(work));
      }
      pool.shutdown();
      while (!pool.awaitTermination(PROGRESS_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.accept(grades);
      }
      for (Future<?> worker : workers) {
        worker.get();
      }
      return grades;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  /** Returns the options of our solver, or else the reference, for the model with this index. */
  Options options(long index, boolean ours) {
    if (!ours) {
      return given.timeLimit().map(Options.defaults()::withTimeLimit).orElse(Options.defaults());
    }
    return rotate ? OptionRotation.of(given, series.round(index)) : given;
  }

  Solution solve(Model model, long index, boolean ours) {
    return (ours ? solver : reference).solve(model, options(index, ours));
  }

  private void grade(long index, GradeCounts grades) {
    PlantedModel planted = series.get(index);
    grades.add(
        index,
        planted.family(),
        planted.answer().grade(solve(planted.model(), index, true)),
        planted.answer().grade(solve(planted.model(), index, false)));
  }
}
