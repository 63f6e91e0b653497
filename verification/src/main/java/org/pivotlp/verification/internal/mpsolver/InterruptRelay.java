package org.pivotlp.verification.internal.mpsolver;

import com.google.ortools.linearsolver.MPSolver;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Passes a thread's interruption on to the native solve that the thread is in. Native code does not
 * see the flag, and Java has no call-back for it, so another thread looks at it now and then.
 */
final class InterruptRelay {
  /** Too short for a person to notice, and too long to show in a timing. */
  private static final long PERIOD_MILLIS = 50;

  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private final Thread solving = Thread.currentThread();
  private final MPSolver solver;
  private boolean ended;

  private InterruptRelay(MPSolver solver) {
    this.solver = solver;
  }

  /** Starts to relay, and returns what ends it. That must run before the solver is deleted. */
  static Runnable start(MPSolver solver) {
    InterruptRelay relay = new InterruptRelay(solver);
    // It repeats, because GLOP forgets a request that comes before its solve has begun.
    Future<?> looks =
        TIMER.scheduleWithFixedDelay(
            relay::look, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    return () -> relay.end(looks);
  }

  private synchronized void look() {
    if (!ended && solving.isInterrupted()) {
      solver.interruptSolve();
    }
  }

  private synchronized void end(Future<?> looks) {
    ended = true;
    looks.cancel(false);
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "pivotlp-interrupt-relay");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }
}
