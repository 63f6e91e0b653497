package org.pivotlp.cli.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that become the solver's {@link Options}. */
final class SolverFlags {
  private static final String RULES = "auto (the default), bland, dantzig, devex or steepest.";

  private final boolean severalRules;
  private final OptionSpec pricing;
  private final OptionSpec algorithm =
      Flags.valued("--algorithm", "METHOD", "auto (the default), primal or dual.");
  private final OptionSpec noPresolve =
      Flags.toggle("--no-presolve", "Give the model to the simplex method as it is.");
  private final OptionSpec threads =
      Flags.valued("--threads", "N", "The most threads for one solve (default 1).");
  private final OptionSpec timeLimit =
      Flags.valued("--time-limit", "SECONDS", "Stop each solve after this time.");
  private final OptionSpec iterationLimit =
      Flags.valued("--iteration-limit", "N", "Stop each solve after this many iterations.");

  private SolverFlags(boolean severalRules, OptionSpec pricing) {
    this.severalRules = severalRules;
    this.pricing = pricing;
  }

  static SolverFlags withOneRule() {
    return new SolverFlags(false, Flags.valued("--pricing", "RULE", RULES));
  }

  static SolverFlags withSeveralRules() {
    return new SolverFlags(true, Flags.valued("--pricing", "RULE,...", "Each of: " + RULES));
  }

  void declare(CommandSpec spec) {
    spec.addOption(pricing).addOption(algorithm).addOption(noPresolve).addOption(threads);
    spec.addOption(timeLimit).addOption(iterationLimit);
  }

  /** Returns the options once for each pricing rule that was named; there is at least one. */
  List<Options> variants(Terminal terminal) {
    Options common = common();
    if (terminal.isInteractive()) {
      common = common.withListener(new ProgressLine(terminal));
    }
    return perRule(common);
  }

  /** Returns the options for the one rule, with no line of progress to disturb a timing. */
  Options silent() {
    return perRule(common()).get(0);
  }

  private List<Options> perRule(Options common) {
    String rules = Flags.text(pricing);
    if (rules == null) {
      return List.of(common);
    }
    Set<Pricing> named = new LinkedHashSet<>();
    for (String rule : severalRules ? rules.split(",", -1) : new String[] {rules}) {
      named.add(Flags.choice(pricing, rule.strip(), Pricing.values()));
    }
    List<Options> variants = new ArrayList<>();
    for (Pricing rule : named) {
      variants.add(common.withPricing(rule));
    }
    return variants;
  }

  private Options common() {
    Options options = Options.defaults().withPresolve(!Flags.isSet(noPresolve));
    String method = Flags.text(algorithm);
    if (method != null) {
      options = options.withAlgorithm(Flags.choice(algorithm, method, Algorithm.values()));
    }
    if (Flags.isSet(threads)) {
      long count = Flags.wholeNumber(threads, 1);
      options = options.withThreads((int) Math.min(count, Integer.MAX_VALUE));
    }
    if (Flags.isSet(timeLimit)) {
      // The cast stops at the largest long, which is 292 years.
      options = options.withTimeLimit(Duration.ofNanos((long) (Flags.amount(timeLimit) * 1e9)));
    }
    if (Flags.isSet(iterationLimit)) {
      options = options.withIterationLimit(Flags.wholeNumber(iterationLimit, 0));
    }
    return options;
  }
}
