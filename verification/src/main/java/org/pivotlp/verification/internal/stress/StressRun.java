package org.pivotlp.verification.internal.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.PeerOptions;
import org.pivotlp.verification.internal.stress.integer.Enumeration;

/**
 * Runs two solvers over a series of models and grades them.
 *
 * @param reference null if our solver runs alone
 * @param given our solver's options; the reference takes only the time limit and the gap
 * @param rotate whether algorithm, pricing and presolve change from model to model
 */
public record StressRun(
    ModelSeries series, Solver solver, @Nullable Solver reference, Options given, boolean rotate) {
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
            gradeModel(first + next, grades);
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
      return PeerOptions.of(given);
    }
    return rotate ? OptionRotation.of(given, series.round(index)) : given;
  }

  Solution solve(Model model, long index, boolean ours) {
    return solver(ours).solve(model, options(index, ours));
  }

  Solver solver(boolean ours) {
    return ours ? solver : Objects.requireNonNull(reference);
  }

  /** Returns the planted answer, or else the one that is proved from our solution. */
  KnownAnswer answer(PlantedModel planted, Solution ours) {
    return planted.family().isEveryday() ? prove(planted.model(), ours) : planted.answer();
  }

  /** Grades a solution of our solver, or else of the reference. */
  Grade grade(KnownAnswer answer, Model model, Solution solution, boolean ours) {
    if (!ours) {
      return answer.gradeLoosely(solution, given);
    }
    return given.integer()
        ? answer.gradeSearch(model, solution, given)
        : answer.grade(model, solution);
  }

  KnownAnswer prove(Model model, Solution start) {
    if (given.integer()) {
      return KnownAnswer.of(Enumeration.solve(model));
    }
    return KnownAnswer.prove(model, start, given.timeLimit()).orElse(KnownAnswer.NONE);
  }

  private void gradeModel(long index, GradeCounts grades) {
    PlantedModel planted = series.get(index);
    Solution ours = solve(planted.model(), index, true);
    KnownAnswer answer = answer(planted, ours);
    grades.add(
        planted.family(), new Finding(index, true, grade(answer, planted.model(), ours, true)));
    if (reference != null) {
      Grade grade = grade(answer, planted.model(), solve(planted.model(), index, false), false);
      grades.add(planted.family(), new Finding(index, false, grade));
    }
  }
}
