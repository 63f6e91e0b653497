package org.pivotlp.simplex.strategy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;

/**
 * Runs two methods side by side. The winner is the one that answers with less counted work, not the
 * one that the clock favours, so the answer is the same on every run. The other stops as soon as it
 * has done more work than that.
 */
public final class ConcurrentSolve {
  private ConcurrentSolve() {}

  /** Runs the first method on this thread, and lets it win a tie. */
  public static Outcome run(
      Function<Limits, Outcome> first, Function<Limits, Outcome> second, Limits limits) {
    Limits firstLimits = limits.branch(true);
    Limits secondLimits = limits.branch(false);
    CompletableFuture<Outcome> rival =
        CompletableFuture.supplyAsync(
            () -> runOne(second, secondLimits, firstLimits), ConcurrentSolve::startThread);
    try {
      Outcome own = runOne(first, firstLimits, secondLimits);
      Outcome other = await(rival, secondLimits);
      boolean rivalWins =
          other.termination.isAnswer()
              && (!own.termination.isAnswer() || secondLimits.work() < firstLimits.work());
      limits.adopt(rivalWins ? secondLimits : firstLimits);
      return rivalWins ? other : own;
    } finally {
      secondLimits.stopAfterWork(-1);
    }
  }

  private static Outcome runOne(Function<Limits, Outcome> method, Limits own, Limits other) {
    Outcome outcome = method.apply(own);
    if (outcome.termination.isAnswer()) {
      other.stopAfterWork(own.work());
    }
    return outcome;
  }

  /** Passes an interruption on to the rival, and keeps this thread's flag set. */
  private static Outcome await(CompletableFuture<Outcome> rival, Limits rivalLimits) {
    try {
      return rival.get();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      rivalLimits.stopAfterWork(-1);
      return rival.join();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new CompletionException(failure);
    }
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, "pivotlp-rival");
    thread.setDaemon(true);
    thread.start();
  }
}
