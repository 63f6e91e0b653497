package org.pivotlp.cli.internal;

import java.util.Arrays;
import java.util.List;
import org.pivotlp.classroom.method.Method;
import org.pivotlp.classroom.method.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that choose a classroom method and how it runs. */
final class ExplainFlags {
  private static final int MOST_VERBOSE = 3;

  /** More than any machine has cores, and few enough to start. */
  private static final int MOST_THREADS = 256;

  private enum Rule {
    BLAND,
    DANTZIG
  }

  private final OptionSpec method =
      Flags.valued(
          "--method", "NAME", "two-phase (default), big-m, tableau, vertices or interior.");
  private final OptionSpec pricing =
      Flags.valued("--pricing", "RULE", "bland (default for two-phase) or dantzig.");
  private final OptionSpec exact = Flags.toggle("--exact", "Compute in fractions.");
  private final OptionSpec bigM =
      Flags.valued("--big-m", "VALUE", "The penalty of big-m (default: a symbolic M).");
  private final OptionSpec step =
      Flags.valued("--step", "FRACTION", "The step of interior, from 0.95 (default) to 0.9995.");
  private final OptionSpec verbosity =
      Flags.valued("--verbosity", "N", "0 result, 1 steps (default), 2 vectors, 3 the inverse.");
  private final OptionSpec limit =
      Flags.valued(
          "--iteration-limit", "N", "The most pivots, bases or iterates (default 100000).");
  private final OptionSpec threads =
      Flags.valued("--threads", "N", "Threads for two-phase and big-m (default 1).");

  void declare(CommandSpec spec) {
    List.of(method, pricing, exact, bigM, step, verbosity, limit, threads).forEach(spec::addOption);
  }

  Settings settings() {
    Method chosen = method();
    onlyFor(chosen, pricing, Method.TWO_PHASE, Method.BIG_M, Method.TABLEAU);
    onlyFor(chosen, exact, Method.TWO_PHASE, Method.BIG_M, Method.TABLEAU, Method.VERTICES);
    onlyFor(chosen, bigM, Method.BIG_M);
    onlyFor(chosen, step, Method.INTERIOR);
    onlyFor(chosen, threads, Method.TWO_PHASE, Method.BIG_M);
    Settings defaults = Settings.of(chosen);
    String rule = Flags.text(pricing);
    double fraction = Flags.isSet(step) ? Flags.amount(step) : defaults.step();
    if (fraction < Settings.SHORTEST_STEP || fraction > Settings.LONGEST_STEP) {
      throw new UsageException(
          "--step takes a number from 0.95 to 0.9995, not '" + Flags.text(step) + "'");
    }
    return new Settings(
        chosen,
        rule == null ? defaults.bland() : Flags.choice(pricing, rule, Rule.values()) == Rule.BLAND,
        Flags.isSet(exact),
        Flags.isSet(bigM) ? Flags.amount(bigM) : null,
        fraction,
        Flags.isSet(verbosity) ? within(verbosity, 0, MOST_VERBOSE) : defaults.verbosity(),
        Flags.isSet(limit) ? Flags.wholeNumber(limit, 0) : defaults.iterationLimit(),
        threads(threads, defaults.threads()));
  }

  static int threads(OptionSpec flag, int otherwise) {
    return Flags.isSet(flag) ? within(flag, 1, MOST_THREADS) : otherwise;
  }

  private static int within(OptionSpec flag, int least, int most) {
    long number = Flags.wholeNumber(flag, least);
    if (number > most) {
      throw new UsageException(
          flag.longestName()
              + " takes "
              + least
              + " to "
              + most
              + ", not '"
              + Flags.text(flag)
              + "'");
    }
    return (int) number;
  }

  private Method method() {
    String word = Flags.text(method);
    if (word == null) {
      return Flags.isSet(bigM) ? Method.BIG_M : Method.TWO_PHASE;
    }
    for (Method each : Method.values()) {
      if (each.word().equalsIgnoreCase(word)) {
        return each;
      }
    }
    throw new UsageException(
        "--method takes one of " + words(Method.values()) + ", not '" + word + "'");
  }

  private static void onlyFor(Method chosen, OptionSpec flag, Method... methods) {
    if (Flags.isSet(flag) && !List.of(methods).contains(chosen)) {
      throw new UsageException(
          flag.longestName() + " applies to " + words(methods) + ", not to " + chosen.word());
    }
  }

  private static String words(Method... methods) {
    return String.join(", ", Arrays.stream(methods).map(Method::word).toList());
  }
}
