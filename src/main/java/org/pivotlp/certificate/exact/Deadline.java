package org.pivotlp.certificate.exact;

import java.time.Duration;

/** Ends a proof, from any depth, when its time is up or its thread is interrupted. */
public final class Deadline {
  /** Longer limits would overflow a count of nanoseconds. */
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long began = System.nanoTime();
  private final long nanosAllowed;

  /** Starts the clock. A negative limit has already passed. */
  public Deadline(Duration limit) {
    nanosAllowed =
        limit.isNegative() ? 0 : (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
  }

  /** Throws {@link Reached} if the work must stop. The interrupt flag stays set. */
  public void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Reached("the proof was interrupted");
    }
    if (System.nanoTime() - began >= nanosAllowed) {
      throw new Reached("the time limit came before the proof");
    }
  }

  /** Returns the time that is left. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, nanosAllowed - (System.nanoTime() - began)));
  }

  /** Returns the time so far. */
  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** Says why the work stopped. */
  public static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Reached(String reason) {
      super(reason);
    }
  }
}
