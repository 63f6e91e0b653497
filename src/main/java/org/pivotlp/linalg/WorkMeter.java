package org.pivotlp.linalg;

import java.util.function.LongConsumer;

/**
 * Counts the operations of a stage that takes no pivots, and runs a check after every so many. The
 * check ends the stage by throwing. A small task is never checked, and so always finishes.
 */
public final class WorkMeter {
  /** Some milliseconds of work, beside which a look at the clock costs nothing. */
  private static final long OPERATIONS_BETWEEN_CHECKS = 1 << 20;

  private final Runnable check;
  private final LongConsumer account;
  private long total;
  private long nextCheck = OPERATIONS_BETWEEN_CHECKS;

  /** Creates a meter for one thread. */
  public WorkMeter(Runnable check) {
    this(check, operations -> {});
  }

  /** Creates a meter that also passes each count on to an account. */
  public WorkMeter(Runnable check, LongConsumer account) {
    this.check = check;
    this.account = account;
  }

  /** Returns a meter that only counts. */
  public static WorkMeter unlimited() {
    return new WorkMeter(() -> {});
  }

  /** Counts operations, and runs the check if it is due. */
  public void count(long operations) {
    total += operations;
    account.accept(operations);
    if (total >= nextCheck) {
      nextCheck = total + OPERATIONS_BETWEEN_CHECKS;
      check.run();
    }
  }

  /** Returns the operations so far. */
  public long total() {
    return total;
  }
}
