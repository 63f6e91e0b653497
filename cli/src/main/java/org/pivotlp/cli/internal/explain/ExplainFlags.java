package org.pivotlp.cli.internal.explain;

import java.util.Arrays;
import java.util.List;
import org.pivotlp.classroom.method.Method;
import org.pivotlp.classroom.method.Settings;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that choose a classroom method and how it runs. */
final class ExplainFlags {

  private enum Rule {
    BLAND,
    DANTZIG
  }

  private enum Start {
    ARTIFICIAL,
    SLACK
  }

  private final Flag<Method> method =
      Flag.of(
          "--method",
          "NAME",
          Converters.choice(Method.values()),
          "two-phase (default), big-m, tableau, dual-simplex, vertices or interior.");
  private final Flag<Start> start =
      Flag.of(
          "--start",
          "BASIS",
          Converters.choice(Start.values()),
          "For two-phase: artificial (default) on every row, or slack where a row has one.");
  private final Flag<Boolean> dual =
      Flag.toggle("--dual", "Write out the dual of the model, and solve that.");
  private final Flag<Rule> pricing =
      Flag.of(
          "--pricing",
          "RULE",
          Converters.choice(Rule.values()),
          "bland (default for two-phase) or dantzig.");
  private final Flag<Boolean> exact = Flag.toggle("--exact", "Compute in fractions.");
  private final Flag<Double> bigM =
      Flag.of(
          "--big-m", "VALUE", Converters.amount(), "The penalty of big-m (default: a symbolic M).");
  private final Flag<Double> step =
      Flag.of(
          "--step",
          "FRACTION",
          ExplainFlags::stepFraction,
          "The step of interior, from 0.95 (default) to 0.9995.");
  private final Flag<Integer> verbosity =
      Flag.of(
          "--verbosity",
          "N",
          Converters.within(0, Settings.INVERSE_VERBOSITY),
          "0 result, 1 steps (default), 2 vectors, 3 the inverse.");
  private final Flag<Long> limit =
      Flag.of(
          "--iteration-limit",
          "N",
          Converters.wholeNumber(0),
          "The most pivots, bases or iterates (default 100000).");
  private final Flag<Integer> threads =
      Flag.of(
          "--threads",
          "N",
          Converters.within(1, Settings.MOST_THREADS),
          "Threads for two-phase and big-m (default 1).");

  void declare(CommandSpec spec) {
    Flag.declare(spec, method, start, dual, pricing, exact, bigM, step, verbosity, limit, threads);
  }

  Settings settings() {
    Method chosen = method.orElse(bigM.isSet() ? Method.BIG_M : Method.TWO_PHASE);
    onlyFor(chosen, start, Method.TWO_PHASE);
    onlyFor(chosen, pricing, Method.TWO_PHASE, Method.BIG_M, Method.TABLEAU, Method.DUAL_SIMPLEX);
    onlyFor(
        chosen,
        exact,
        Method.TWO_PHASE,
        Method.BIG_M,
        Method.TABLEAU,
        Method.DUAL_SIMPLEX,
        Method.VERTICES);
    onlyFor(chosen, bigM, Method.BIG_M);
    onlyFor(chosen, step, Method.INTERIOR);
    onlyFor(chosen, threads, Method.TWO_PHASE, Method.BIG_M);
    Settings defaults = Settings.of(chosen);
    return new Settings(
        chosen,
        dual.isSet(),
        start.value() == Start.SLACK,
        pricing.isSet() ? pricing.get() == Rule.BLAND : defaults.bland(),
        exact.isSet(),
        bigM.value(),
        step.orElse(defaults.step()),
        verbosity.orElse(defaults.verbosity()),
        limit.orElse(defaults.iterationLimit()),
        threads.orElse(defaults.threads()));
  }

  private static double stepFraction(String text) {
    double fraction = Converters.amount().apply(text);
    if (fraction < Settings.SHORTEST_STEP || fraction > Settings.LONGEST_STEP) {
      throw Converters.refusal(
          "a number from " + Settings.SHORTEST_STEP + " to " + Settings.LONGEST_STEP, text);
    }
    return fraction;
  }

  private static void onlyFor(Method chosen, Flag<?> flag, Method... methods) {
    if (flag.isSet() && !List.of(methods).contains(chosen)) {
      throw new UsageException(
          flag.name() + " applies to " + words(methods) + ", not to " + chosen.word());
    }
  }

  private static String words(Method... methods) {
    return String.join(", ", Arrays.stream(methods).map(Method::word).toList());
  }
}
