package org.pivotlp.program;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Options;
import org.pivotlp.model.ProgressListener;

/** Counts the iterations and the time of one solve, says when to stop, and reports progress. */
public final class Limits {
  /** Often enough for a progress line to look alive, and too seldom to cost anything. */
  private static final double SECONDS_BETWEEN_REPORTS = 0.2;

  /** A side solve with more pivots per variable than this has lost its way. */
  private static final long SIDE_PIVOTS_PER_VARIABLE = 20;

  private final Deadline deadline;
  private final long iterationLimit;
  private final @Nullable ProgressListener listener;
  private final double objectiveSign;
  private final boolean spareThread;
  private double objectiveScale = 1;
  private long iterations;
  private long work;
  private @Nullable LongSupplier budget;
  private IntSupplier violationCounter = () -> -1;
  private long allowedWork = Long.MAX_VALUE;
  private volatile long workLimit = Long.MAX_VALUE;
  private double nextReport = SECONDS_BETWEEN_REPORTS;
  private boolean reportDue;
  private @Nullable Consumer<ProgressListener> reporter;
  private Termination reason = Termination.INTERRUPTED;

  /** Starts the clock. The sign turns a program's objective into the model's. */
  public Limits(Options options, double objectiveSign) {
    deadline = Deadline.of(options.timeLimit());
    iterationLimit = options.iterationLimit();
    listener = options.listener().orElse(null);
    this.objectiveSign = objectiveSign;
    spareThread = options.threads() > 1;
  }

  private Limits(Limits parent, @Nullable ProgressListener listener, long iterationLimit) {
    deadline = parent.deadline;
    this.iterationLimit = iterationLimit;
    objectiveSign = parent.objectiveSign;
    objectiveScale = parent.objectiveScale;
    iterations = parent.iterations;
    work = parent.work;
    this.listener = listener;
    spareThread = false;
  }

  /** Returns limits that count on by themselves, for one of several threads. */
  public Limits branch(boolean reportsProgress) {
    return new Limits(this, reportsProgress ? listener : null, iterationLimit);
  }

  /**
   * Returns limits for a solve that serves a proof, and must not keep the next way to that proof
   * waiting. {@link #resumeAfter} must follow.
   */
  public Limits forSideSolve(int variableCount) {
    long allowed = iterations + SIDE_PIVOTS_PER_VARIABLE * (variableCount + 1L);
    return new Limits(this, null, Math.min(iterationLimit, allowed));
  }

  /** Takes over the counts of a side solve, and says what its end means under these limits. */
  public Termination resumeAfter(Limits side, Termination termination) {
    adopt(side);
    boolean lostItsWay = termination == Termination.ITERATION_LIMIT && iterations < iterationLimit;
    return lostItsWay ? Termination.LOST_ACCURACY : termination;
  }

  /** Returns the clock, for work that is ended from any depth. */
  public Deadline deadline() {
    return deadline;
  }

  /** Takes over the counts of the branch whose outcome is used. */
  public void adopt(Limits branch) {
    iterations = branch.iterations;
    work = branch.work;
  }

  /** Interrupts the solve once it has counted more work than this. Any thread may call it. */
  public void stopAfterWork(long operations) {
    workLimit = operations;
  }

  /** Returns the operations so far. */
  public long work() {
    return work;
  }

  /** Returns whether the solve may pivot again; if not, {@link #reason} says why. */
  public boolean allowAnotherIteration() {
    if (iterations >= iterationLimit) {
      reason = Termination.ITERATION_LIMIT;
      return false;
    }
    if (work >= allowedWork && budget != null) {
      allowedWork = allowedWork < 0 ? allowedWork : budget.getAsLong();
      if (work >= allowedWork) {
        reason = Termination.SWITCH_TO_BARRIER;
        return false;
      }
    }
    return allowMoreTime();
  }

  /** Returns whether the solve may go on; if not, {@link #reason} says why. */
  public boolean allowMoreTime() {
    if (deadline.hasPassed()) {
      reason = Termination.TIME_LIMIT;
      return false;
    }
    if (work > workLimit || Thread.currentThread().isInterrupted()) {
      reason = Termination.INTERRUPTED;
      return false;
    }
    reportDue = listener != null && seconds() >= nextReport;
    return true;
  }

  /** Returns a meter that throws {@link LimitReached} once no more time is allowed. */
  public WorkMeter newMeter() {
    return new WorkMeter(this::check);
  }

  /** As {@link #newMeter}, for a stage whose operations also count as the work of the solve. */
  public WorkMeter newChargedMeter() {
    return new WorkMeter(this::check, this::countWork);
  }

  /** Throws {@link LimitReached} if no more time is allowed. */
  public void check() {
    if (!allowMoreTime()) {
      throw new LimitReached(reason);
    }
  }

  /** Returns whether a second thread may be used and is not yet. */
  public boolean hasSpareThread() {
    return spareThread;
  }

  /** Returns the limit that was reached. */
  public Termination reason() {
    return reason;
  }

  /** Counts a pivot of work that is ended from any depth, or throws {@link LimitReached}. */
  public void takeIteration() {
    if (!allowAnotherIteration()) {
      throw new LimitReached(reason);
    }
    iterations++;
  }

  /**
   * Has a budget end the pivots with SWITCH_TO_BARRIER. It is asked for more each time that the
   * work has reached what it last allowed, and a negative answer is final; null lifts it.
   */
  public void setBudget(@Nullable LongSupplier newBudget) {
    budget = newBudget;
    allowedWork = newBudget == null ? Long.MAX_VALUE : 0;
  }

  /** Lets a budget ask the method that is running how many violations it has left. */
  public void setViolationCounter(IntSupplier counter) {
    violationCounter = counter;
  }

  /** Returns the violated rows of the dual method, or -1 for a method that cannot tell. */
  public int violationsLeft() {
    return violationCounter.getAsInt();
  }

  /** Counts a pivot or a bound flip. */
  public void countIteration() {
    iterations++;
  }

  /** Counts operations: a clock that reads the same on every run. */
  public void countWork(long operations) {
    work += operations;
  }

  /** Returns the iterations so far. */
  public long iterations() {
    return iterations;
  }

  /** Returns the time so far. */
  public double seconds() {
    return deadline.seconds();
  }

  /** Sets the factor by which the objective being solved was scaled. */
  public void setObjectiveScale(double scale) {
    objectiveScale = scale;
  }

  /** Notes that the solve turns to the dual program, whose objective is negated, or back. */
  public void negateObjective() {
    objectiveScale = -objectiveScale;
  }

  /** Returns whether it is time to call {@link #report}. */
  public boolean isReportDue() {
    return reportDue;
  }

  /** Has a search tell its own state in place of that of the solves within it. */
  public void setReporter(@Nullable Consumer<ProgressListener> newReporter) {
    reporter = newReporter;
  }

  /**
   * Tells the listener of a stage of a linear solve, unless that is one of the many within a
   * search.
   */
  public void log(String line) {
    if (reporter == null) {
      logSearch(line);
    }
  }

  /** Tells the listener of a stage of a search. */
  public void logSearch(String line) {
    if (listener != null) {
      listener.log(line, seconds());
    }
  }

  /** Tells the listener the phase and the program's objective. */
  public void report(String phase, double objective) {
    if (listener != null && reporter != null) {
      reporter.accept(listener);
    } else if (listener != null) {
      listener.progress(phase, iterations, objectiveSign * objective / objectiveScale, seconds());
    }
    nextReport = seconds() + SECONDS_BETWEEN_REPORTS;
    reportDue = false;
  }
}
