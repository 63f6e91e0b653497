package org.pivotlp.cli.internal.flags;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.terminal.ProgressLine;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.input.IntegerColumns;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that become the solver's {@link Options}. */
public final class SolverFlags {
  private static final String RULES = "auto (the default), bland, dantzig, devex or steepest.";

  private final Flag<Set<Pricing>> pricing;
  private final Flag<Algorithm> algorithm =
      Flag.of(
          "--algorithm",
          "METHOD",
          Converters.choice(Algorithm.values()),
          "auto (the default), primal, dual or barrier.");
  private final Flag<Boolean> noPresolve =
      Flag.toggle("--no-presolve", "Give the model to the simplex method as it is.");
  private final Flag<Integer> threads =
      Flag.of("--threads", "N", Converters.count(1), "The most threads for one solve (default 1).");
  private final Flag<Duration> timeLimit =
      Flag.of("--time-limit", "SECONDS", Converters.seconds(), "Stop each solve after this time.");
  private final Flag<Long> iterationLimit =
      Flag.of(
          "--iteration-limit",
          "N",
          Converters.wholeNumber(0),
          "Stop each solve after this many iterations.");
  private final Flag<Boolean> integer =
      Flag.toggle("--integer", "Honour integer and semi-continuous columns, by branch and cut.");
  private final Flag<Double> gap =
      Flag.of(
          "--gap",
          "G",
          Converters.amount(),
          "With --integer, stop at this relative gap (default 1e-4).");
  private final Flag<Long> nodeLimit =
      Flag.of(
          "--node-limit",
          "N",
          Converters.wholeNumber(0),
          "With --integer, stop each search after this many nodes.");

  private boolean excludesInteger;

  private SolverFlags(Flag<Set<Pricing>> pricing) {
    this.pricing = pricing;
  }

  public static SolverFlags withOneRule() {
    return new SolverFlags(Flag.of("--pricing", "RULE", text -> rules(text), RULES));
  }

  public static SolverFlags withSeveralRules() {
    return new SolverFlags(
        Flag.of("--pricing", "RULE,...", text -> rules(text.split(",", -1)), "Each of: " + RULES));
  }

  public void declare(CommandSpec spec) {
    Flag.declare(spec, pricing, algorithm, noPresolve, threads, timeLimit, iterationLimit);
    Flag.declare(spec, integer, gap, nodeLimit);
  }

  public boolean integer() {
    return integer.isSet();
  }

  /**
   * Returns what becomes of integer columns. Call it after the refusals, so that no note offers
   * {@code --integer} beside a flag that rules it out.
   */
  public IntegerColumns integerColumns() {
    if (integer.isSet()) {
      return IntegerColumns.HONOURED;
    }
    return excludesInteger ? IntegerColumns.RELAXED : IntegerColumns.RELAXED_BY_DEFAULT;
  }

  /** Refuses a flag that has no meaning in an integer solve, if both were given. */
  public void refuseWithInteger(Flag<?> flag, String reason) {
    excludesInteger |= flag.isSet();
    if (integer.isSet() && flag.isSet()) {
      throw new UsageException(flag.name() + " does not go with --integer: " + reason);
    }
  }

  /** Refuses a flag that has a meaning only in an integer solve, if it was given for another. */
  public void refuseWithoutInteger(Flag<?> flag) {
    if (!integer.isSet() && flag.isSet()) {
      throw new UsageException(
          flag.name() + " needs --integer: without it there is no search for integer points");
    }
  }

  /** Returns the options once for each pricing rule that was named; there is at least one. */
  public List<Options> variants(Terminal terminal) {
    Options common = common();
    if (terminal.isInteractive()) {
      common = common.withListener(new ProgressLine(terminal));
    }
    return perRule(common);
  }

  /** Returns the options for the one rule, with no line of progress to disturb a timing. */
  public Options silent() {
    return perRule(common()).get(0);
  }

  public Flag<Integer> threads() {
    return threads;
  }

  private static Set<Pricing> rules(String... words) {
    Set<Pricing> named = new LinkedHashSet<>();
    for (String word : words) {
      named.add(Converters.choice(Pricing.values()).apply(word.strip()));
    }
    return named;
  }

  private List<Options> perRule(Options common) {
    if (!pricing.isSet()) {
      return List.of(common);
    }
    List<Options> variants = new ArrayList<>();
    for (Pricing rule : pricing.get()) {
      variants.add(common.withPricing(rule));
    }
    return variants;
  }

  private Options common() {
    refuseWithoutInteger(gap);
    refuseWithoutInteger(nodeLimit);
    refuseWithInteger(pricing, "branch and cut chooses its own pricing rule");
    refuseWithInteger(algorithm, "branch and cut chooses its own method");
    if (threads.orElse(1) > 1) {
      refuseWithInteger(threads, "branch and cut runs on one thread");
    }
    Options options =
        Options.defaults().withPresolve(!noPresolve.isSet()).withInteger(integer.isSet());
    if (gap.isSet()) {
      options = options.withGap(gap.get());
    }
    if (nodeLimit.isSet()) {
      options = options.withNodeLimit(nodeLimit.get());
    }
    if (algorithm.isSet()) {
      options = options.withAlgorithm(algorithm.get());
    }
    if (threads.isSet()) {
      options = options.withThreads(threads.get());
    }
    if (timeLimit.isSet()) {
      options = options.withTimeLimit(timeLimit.get());
    }
    if (iterationLimit.isSet()) {
      options = options.withIterationLimit(iterationLimit.get());
    }
    return options;
  }
}
