package org.pivotlp.cli.internal.flags;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pivotlp.cli.internal.terminal.ProgressLine;
import org.pivotlp.cli.internal.terminal.Terminal;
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
    Options options = Options.defaults().withPresolve(!noPresolve.isSet());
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
