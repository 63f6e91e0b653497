package org.pivotlp.verification.internal.guard;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.display.UserMessages;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

/**
 * Runs a {@link GuardedSolver} on another thread, so that the caller can give up on it: soon after
 * the time limit, or when the caller is interrupted. The solve is then interrupted, and whatever it
 * returns later is dropped. Java cannot stop a thread that ignores this, but it is a daemon and so
 * does not keep the process alive.
 */
public final class WatchedSolver implements Solver {
  private final GuardedSolver solver;
  private final WaitingTimes times;
  private final Optional<Duration> fallbackLimit;
  private final ExecutorService threads = Executors.newCachedThreadPool(WatchedSolver::daemon);

  public WatchedSolver(Solver solver, UserMessages messages, WaitingTimes times) {
    this.solver = new GuardedSolver(solver, messages);
    this.times = times;
    fallbackLimit =
        WaitingTimes.isPlugIn(solver) ? Optional.of(times.plugInLimit()) : Optional.empty();
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Solution solve(Model model, Options options) {
    if (Thread.currentThread().isInterrupted()) {
      return Solution.builder(model, Status.INTERRUPTED).build();
    }
    Deadline deadline = Deadline.of(options.timeLimit().or(() -> fallbackLimit));
    // Unlike a future, the queue tells when a cancelled solve has really ended.
    BlockingQueue<Solution> result = new ArrayBlockingQueue<>(1);
    Future<?> solve = threads.submit(() -> result.add(solver.solve(model, options)));
    Solution solution = await(result, deadline.remaining().plus(times.grace()));
    if (solution != null) {
      return solution;
    }
    boolean interrupted = Thread.interrupted();
    solve.cancel(true);
    boolean stopped = await(result, times.grace()) != null;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return Solution.builder(model, interrupted ? Status.INTERRUPTED : Status.TIME_LIMIT)
        .seconds(deadline.seconds())
        .message((interrupted ? "" : overrun(options)) + aftermath(interrupted, stopped))
        .build();
  }

  private String overrun(Options options) {
    return options.timeLimit().isPresent()
        ? "gave up on " + name() + ", which overran its time limit"
        : "gave up on %s after %s s, the longest wait without a time limit"
            .formatted(name(), Text.number(times.plugInLimit().toMillis() / 1e3));
  }

  private static String aftermath(boolean interrupted, boolean stopped) {
    return stopped ? "" : (interrupted ? "" : "; ") + "the solve is still running";
  }

  /** Returns null if the time passes or the caller is interrupted, whose flag stays set. */
  private static @Nullable Solution await(BlockingQueue<Solution> result, Duration time) {
    try {
      return result.poll(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "pivotlp-watched-solver");
    thread.setDaemon(true);
    return thread;
  }
}
