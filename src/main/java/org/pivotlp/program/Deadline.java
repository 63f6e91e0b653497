package org.pivotlp.program;

import java.time.Duration;
import java.util.Optional;
import org.pivotlp.linalg.WorkMeter;

/**
 * The moment at which work must stop, and the clock that has run since it began. Every time limit
 * in the project is one of these. Immutable, so threads may share it.
 */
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

  /** Starts the clock; without a limit it never passes. */
  public static Deadline of(Optional<Duration> limit) {
    return new Deadline(limit.orElse(FOREVER));
  }

  /** Returns whether the time is up. */
  public boolean hasPassed() {
    return nanos() >= nanosAllowed;
  }

  /** Returns whether there is time left and the calling thread is not interrupted. */
  public boolean allowsMoreWork() {
    return !Thread.currentThread().isInterrupted() && !hasPassed();
  }

  /** Ends work from any depth by throwing {@link LimitReached}. The interrupt flag stays set. */
  public void check() {
    if (!allowsMoreWork()) {
      throw new LimitReached(
          Thread.currentThread().isInterrupted()
              ? Termination.INTERRUPTED
              : Termination.TIME_LIMIT);
    }
  }

  /** Returns a meter that calls {@link #check}. */
  public WorkMeter newMeter() {
    return new WorkMeter(this::check);
  }

  /** Returns the time that is left. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, nanosAllowed - nanos()));
  }

  /** Returns the time so far. */
  public double seconds() {
    return nanos() / 1e9;
  }

  private long nanos() {
    return System.nanoTime() - began;
  }
}
