package org.pivotlp.linalg;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Does one solve of each iteration on a second thread while the first goes on with the others
 * (Huangfu and Hall 2018). A solve takes microseconds, so the two meet by spinning. If the second
 * thread has not begun when the result is needed, the first does the solve itself; the arithmetic
 * is the same either way. The thread ends by itself when no more solves come.
 */
final class BackgroundSolve {
  /** A shorter solve costs less than moving its vector between two cores. */
  private static final long WORTHWHILE_WORK = 20_000;

  /** Without work the thread spins for the first span, then naps, and ends after the last. */
  private static final long SPIN_NANOS = 2_000_000;

  private static final long NAP_NANOS = 100_000;
  private static final long IDLE_NANOS = 200_000_000;

  /** One unusually short or long solve should not start or stop the thread. */
  private static final int SMOOTHED_OVER_SOLVES = 8;

  private static final int IDLE = 0;
  private static final int OFFERED = 1;
  private static final int TAKEN = 2;
  private static final int DONE = 3;
  private static final int FAILED = 4;

  private final TriangularSolves solves;
  private final AtomicInteger state = new AtomicInteger(IDLE);
  private volatile boolean threadRuns;
  private SparseVector vector = new SparseVector(0);
  private boolean transposed;
  private long recentWork;
  long offered;

  BackgroundSolve(LuFactors factors) {
    solves = new TriangularSolves(factors, false);
  }

  boolean isWorthwhile() {
    return recentWork > WORTHWHILE_WORK;
  }

  void noteWork(long work) {
    recentWork += (work - recentWork) / SMOOTHED_OVER_SOLVES;
  }

  void start(SparseVector newVector, boolean isTransposed) {
    offered++;
    vector = newVector;
    transposed = isTransposed;
    state.set(OFFERED);
    if (!threadRuns) {
      threadRuns = true;
      Thread thread = new Thread(this::serve, "pivotlp-solves");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Completes the solve, if there is one, and books its work to the first thread's account. */
  void finish(TriangularSolves account) {
    if (state.get() == IDLE) {
      return;
    }
    solveIfOffered();
    while (state.get() == TAKEN) {
      Thread.onSpinWait();
    }
    if (state.getAndSet(IDLE) == FAILED) {
      throw new IllegalStateException("a solve on the second thread failed");
    }
    noteWork(solves.workspace.work);
    account.workspace.work += solves.workspace.work;
    account.updateWork += solves.updateWork;
    solves.workspace.work = 0;
    solves.updateWork = 0;
  }

  private boolean solveIfOffered() {
    if (state.get() != OFFERED || !state.compareAndSet(OFFERED, TAKEN)) {
      return false;
    }
    int ending = FAILED;
    try {
      solves.solve(vector, transposed);
      ending = DONE;
    } finally {
      state.set(ending);
    }
    return true;
  }

  private void serve() {
    long lastBusy = System.nanoTime();
    for (long idle = 0; idle < IDLE_NANOS; idle = System.nanoTime() - lastBusy) {
      if (solveIfOffered()) {
        lastBusy = System.nanoTime();
      } else if (idle < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
    threadRuns = false;
  }
}
