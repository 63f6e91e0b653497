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
public record Hunt(
    Specimens specimens, Solver solver, Solver reference, Options given, boolean rotate) {
  private static final long PROGRESS_MILLISECONDS = 500;

  /** Grades {@code count} models from index {@code first}, showing the tally now and then. */
  public Tally run(long first, long count, int jobs, Consumer<Tally> progress)
      throws InterruptedException {
    Tally tally = new Tally();
    AtomicLong taken = new AtomicLong();
    Runnable work =
        () -> {
          for (long next = taken.getAndIncrement();
              next < count && !Thread.currentThread().isInterrupted();
              next = taken.getAndIncrement()) {
            grade(first + next, tally);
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
        progress.accept(tally);
      }
      for (Future<?> worker : workers) {
        worker.get();
      }
      return tally;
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
    return rotate ? Rotation.of(given, specimens.round(index)) : given;
  }

  Solution solve(Model model, long index, boolean ours) {
    return (ours ? solver : reference).solve(model, options(index, ours));
  }

  private void grade(long index, Tally tally) {
    Specimen specimen = specimens.get(index);
    tally.add(
        index,
        specimen.family(),
        specimen.answer().grade(solve(specimen.model(), index, true)),
        specimen.answer().grade(solve(specimen.model(), index, false)));
  }
}
