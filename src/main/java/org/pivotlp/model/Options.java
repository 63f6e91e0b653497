package org.pivotlp.model;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  /** What the other solvers of integer programs have by default. */
  private static final double DEFAULT_GAP = 1e-4;

  private static final Options DEFAULTS = new Options(new Settings());

  /** Changed only before it is wrapped; the final field then publishes it safely. */
  private static final class Settings {
    Pricing pricing = Pricing.AUTO;
    Algorithm algorithm = Algorithm.AUTO;
    boolean presolve = true;
    int threads = 1;
    @Nullable Duration timeLimit;
    long iterationLimit = Long.MAX_VALUE;
    @Nullable ProgressListener listener;
    @Nullable Basis startingBasis;

    boolean integer;

    double gap = DEFAULT_GAP;

    long nodeLimit = Long.MAX_VALUE;

    double @Nullable [] startingPoint;

    Settings copy() {
      Settings copy = new Settings();
      copy.pricing = pricing;
      copy.algorithm = algorithm;
      copy.presolve = presolve;
      copy.threads = threads;
      copy.timeLimit = timeLimit;
      copy.iterationLimit = iterationLimit;
      copy.listener = listener;
      copy.startingBasis = startingBasis;
      copy.integer = integer;
      copy.gap = gap;
      copy.nodeLimit = nodeLimit;
      copy.startingPoint = startingPoint;
      return copy;
    }
  }

  private final Settings settings;

  private Options(Settings settings) {
    this.settings = settings;
  }

  /** Returns automatic pricing and algorithm, presolve on, one thread and no limits. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Returns the pricing rule. */
  public Pricing pricing() {
    return settings.pricing;
  }

  /** Returns these options with another pricing rule. */
  public Options withPricing(Pricing pricing) {
    Settings changed = settings.copy();
    changed.pricing = Objects.requireNonNull(pricing, "pricing");
    return new Options(changed);
  }

  /** Returns the method. */
  public Algorithm algorithm() {
    return settings.algorithm;
  }

  /** Returns these options with another method. */
  public Options withAlgorithm(Algorithm algorithm) {
    Settings changed = settings.copy();
    changed.algorithm = Objects.requireNonNull(algorithm, "algorithm");
    return new Options(changed);
  }

  /** Returns whether the model is reduced before the simplex method sees it. */
  public boolean presolve() {
    return settings.presolve;
  }

  /** Returns these options with presolve on or off. */
  public Options withPresolve(boolean presolve) {
    Settings changed = settings.copy();
    changed.presolve = presolve;
    return new Options(changed);
  }

  /** Returns the most threads that a solve may use. */
  public int threads() {
    return settings.threads;
  }

  /** Returns these options with another number of threads, at least 1. */
  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    Settings changed = settings.copy();
    changed.threads = threads;
    return new Options(changed);
  }

  /** Returns the limit on elapsed time, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(settings.timeLimit);
  }

  /** Returns these options with a limit on elapsed time. */
  public Options withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new IllegalArgumentException("the time limit must not be negative: " + timeLimit);
    }
    Settings changed = settings.copy();
    changed.timeLimit = timeLimit;
    return new Options(changed);
  }

  /** Returns the most iterations that a solve may take; {@code Long.MAX_VALUE} for no limit. */
  public long iterationLimit() {
    return settings.iterationLimit;
  }

  /** Returns these options with a limit on iterations. */
  public Options withIterationLimit(long iterationLimit) {
    if (iterationLimit < 0) {
      throw new IllegalArgumentException(
          "the iteration limit must not be negative: " + iterationLimit);
    }
    Settings changed = settings.copy();
    changed.iterationLimit = iterationLimit;
    return new Options(changed);
  }

  /** Returns the basis to start from, if there is one. */
  public Optional<Basis> startingBasis() {
    return Optional.ofNullable(settings.startingBasis);
  }

  /**
   * Returns these options with a warm start, which takes the place of presolve. The basis may come
   * from a model with other numbers, and with fewer rows and columns: those added since start basic
   * and at a bound. It need not be feasible or nonsingular. Solving a model that has fewer rows or
   * columns than the basis throws {@link IllegalArgumentException}.
   */
  public Options withStartingBasis(Basis basis) {
    Settings changed = settings.copy();
    changed.startingBasis = Objects.requireNonNull(basis, "basis");
    return new Options(changed);
  }

  /** Returns the listener for progress, if there is one. */
  public Optional<ProgressListener> listener() {
    return Optional.ofNullable(settings.listener);
  }

  /** Returns these options with a listener for progress. */
  public Options withListener(ProgressListener listener) {
    Settings changed = settings.copy();
    changed.listener = Objects.requireNonNull(listener, "listener");
    return new Options(changed);
  }

  /** Returns whether integer and semi-continuous columns are honoured, and not relaxed. */
  public boolean integer() {
    return settings.integer;
  }

  /**
   * Returns these options with the kinds of the columns honoured or relaxed. An integer solve
   * chooses its own method and pricing rule, uses one thread, and takes no starting basis.
   */
  public Options withInteger(boolean integer) {
    Settings changed = settings.copy();
    changed.integer = integer;
    return new Options(changed);
  }

  /** Returns the relative gap at which an integer solve counts as optimal; 1e-4 by default. */
  public double gap() {
    return settings.gap;
  }

  /** Returns these options with another relative gap, from 0 up; see {@link Solution#gap}. */
  public Options withGap(double gap) {
    if (!(gap >= 0 && gap < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the gap must be a number from 0 up, not " + gap);
    }
    Settings changed = settings.copy();
    changed.gap = gap;
    return new Options(changed);
  }

  /** Returns the most nodes that an integer solve may take; {@code Long.MAX_VALUE} for no limit. */
  public long nodeLimit() {
    return settings.nodeLimit;
  }

  /** Returns these options with a limit on nodes, at which the status is ITERATION_LIMIT. */
  public Options withNodeLimit(long nodeLimit) {
    if (nodeLimit < 0) {
      throw new IllegalArgumentException("the node limit must not be negative: " + nodeLimit);
    }
    Settings changed = settings.copy();
    changed.nodeLimit = nodeLimit;
    return new Options(changed);
  }

  /** Returns a copy of the point from which an integer solve starts, if there is one. */
  public Optional<double[]> startingPoint() {
    return Optional.ofNullable(settings.startingPoint).map(double[]::clone);
  }

  /**
   * Returns these options with a point for an integer solve to improve on: a value for each column,
   * or NaN where the solver is to find one. Continuous columns are solved for anew. A point that
   * cannot be made feasible is ignored, and the solution's message says so. Solving a model with
   * another number of columns throws {@link IllegalArgumentException}.
   */
  public Options withStartingPoint(double[] point) {
    Settings changed = settings.copy();
    changed.startingPoint = point.clone();
    return new Options(changed);
  }

  /** Lists the settings that differ from the defaults. */
  @Override
  public String toString() {
    Settings usual = DEFAULTS.settings;
    StringJoiner text = new StringJoiner(", ", "Options[", "]").setEmptyValue("Options[defaults]");
    BiConsumer<Boolean, String> list =
        (differs, words) -> {
          if (differs) {
            text.add(words);
          }
        };
    list.accept(algorithm() != usual.algorithm, "algorithm " + algorithm());
    list.accept(pricing() != usual.pricing, "pricing " + pricing());
    list.accept(!presolve(), "no presolve");
    list.accept(threads() != usual.threads, threads() + " threads");
    timeLimit()
        .ifPresent(
            limit ->
                text.add("time limit " + (limit.toSeconds() + limit.toNanosPart() / 1e9) + " s"));
    list.accept(iterationLimit() != usual.iterationLimit, "iteration limit " + iterationLimit());
    list.accept(integer(), "integer");
    list.accept(gap() != usual.gap, "gap " + gap());
    list.accept(nodeLimit() != usual.nodeLimit, "node limit " + nodeLimit());
    list.accept(settings.startingBasis != null, "a starting basis");
    list.accept(settings.startingPoint != null, "a starting point");
    list.accept(settings.listener != null, "a listener");
    return text.toString();
  }
}
