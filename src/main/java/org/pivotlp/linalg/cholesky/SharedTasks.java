package org.pivotlp.linalg.cholesky;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs numbered tasks on the calling thread and a second one, each taking the next that is left. So
 * a second thread that gets no core costs little. It sleeps between calls, and ends when none come.
 */
final class SharedTasks {
  /** Longer than the gap between two factorisations of any model that gains from the thread. */
  private static final long IDLE_SECONDS = 1;

  /** One piece of work; the thread is 0 for the caller and 1 for the other. */
  interface Task {
    void run(int number, int thread);
  }

  private final Executor second =
      new ThreadPoolExecutor(
          0,
          1,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          SharedTasks::newThread);

  /** Returns when all tasks are done. */
  void run(int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean claimed = new AtomicBoolean();
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(
            () -> {
              if (claimed.compareAndSet(false, true)) {
                take(next, count, task, 1);
              }
            },
            second);
    take(next, count, task, 0);
    if (!claimed.compareAndSet(false, true)) {
      other.join();
    }
  }

  private static void take(AtomicInteger next, int count, Task task, int thread) {
    for (int number = next.getAndIncrement(); number < count; number = next.getAndIncrement()) {
      task.run(number, thread);
    }
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "pivotlp-cholesky");
    thread.setDaemon(true);
    return thread;
  }
}
