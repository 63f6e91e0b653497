package org.pivotlp.cli.internal.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.SolverFlags;
import org.pivotlp.cli.internal.plugin.Plugins;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.input.IntegerColumns;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.GlopSolver;
import org.pivotlp.verification.Judge;
import org.pivotlp.verification.internal.PeerOptions;
import org.pivotlp.verification.internal.Shuffle;
import org.pivotlp.verification.internal.bench.Benchmark;
import org.pivotlp.verification.internal.bench.Contestant;
import org.pivotlp.verification.internal.guard.GuardedSolver;
import org.pivotlp.verification.internal.guard.WaitingTimes;
import org.pivotlp.verification.internal.guard.WatchedSolver;
import org.pivotlp.verification.internal.ortools.OrTools;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that say who runs in a benchmark, and how. */
final class BenchFlags {
  private static final String GLOP_DUAL = "glop-dual";
  private static final String DEFAULT_PEERS = "glop,glop-dual,clp,highs,highs-ipm";
  private static final String INTEGER_PEERS = "cbc,scip,highs";

  /** The median of five shrugs off two disturbed runs. */
  private static final int DEFAULT_REPEATS = 5;

  /** Time for the optimising compiler to get through the solver's loops. */
  private static final double DEFAULT_WARM_UP_SECONDS = 10;

  /** Many integer models take next to no time, and their ratios would rule the mean. */
  private static final double INTEGER_SHIFT_SECONDS = 0.1;

  /** Long enough that time-outs are rare on the public test sets. */
  private static final Duration DEFAULT_LIMIT = Duration.ofMinutes(5);

  private final SolverFlags solverFlags = SolverFlags.withOneRule();
  private final Flag<String> solvers =
      Flag.text(
          "--solvers",
          "NAME,...",
          "Plug-ins, or some of pivotlp, glop, glop-dual, clp, highs, highs-ipm (default all)."
              + " With --integer: pivotlp, cbc, scip, highs.");
  private final Flag<Integer> repeats =
      Flag.of(
          "--repeats",
          "N",
          Converters.count(1),
          "The most solves per model and solver (default 5).");
  private final Flag<Double> warmUp =
      Flag.of(
          "--warm-up",
          "SECONDS",
          Converters.amount(),
          "Solve untimed for this long first (default 10).");
  private final Flag<Long> shuffle =
      Flag.of(
          "--shuffle",
          "SEED",
          Converters.wholeNumber(0),
          "Permute the rows and columns of every model.");
  private final Flag<Double> tolerance =
      Flag.of(
          "--tolerance",
          "GAP",
          Converters.amount(),
          "The relative gap between objectives that agree (default 1e-7).");

  /** The names of the contestants that come from OR-Tools. */
  private final Set<String> fromOrTools = new HashSet<>();

  void declare(CommandSpec spec) {
    Flag.declare(spec, solvers, repeats, warmUp, shuffle, tolerance);
    solverFlags.declare(spec);
  }

  /** The solver flags go to ours alone; every peer keeps its defaults. */
  List<Contestant> contestants(Solver ours, Terminal terminal) {
    Map<String, Contestant> known = new LinkedHashMap<>();
    Solver guarded = new GuardedSolver(ours, terminal);
    known.put(ours.name(), new Contestant(ours.name(), guarded, solverFlags.silent(), true));
    Options theirs = PeerOptions.of(solverFlags.silent());
    for (Solver peer : Plugins.solvers(integer())) {
      // The built-in solvers stay on this thread, so that nothing disturbs their timing.
      Solver safe =
          WaitingTimes.isPlugIn(peer)
              ? new WatchedSolver(peer, terminal, WaitingTimes.USUAL)
              : new GuardedSolver(peer, terminal);
      Contestant contestant = new Contestant(safe.name(), safe, theirs, false);
      if (known.putIfAbsent(safe.name(), contestant) == null && OrTools.provides(peer)) {
        fromOrTools.add(safe.name());
      }
    }
    if (!integer()) {
      Solver glop = new GuardedSolver(new GlopSolver(), terminal);
      known.put(
          GLOP_DUAL, new Contestant(GLOP_DUAL, glop, theirs.withAlgorithm(Algorithm.DUAL), false));
      fromOrTools.add(GLOP_DUAL);
    }

    String peers = integer() ? INTEGER_PEERS : DEFAULT_PEERS;
    String names = solvers.value();
    List<Contestant> chosen = new ArrayList<>();
    for (String name : (names == null ? ours.name() + "," + peers : names).split(",", -1)) {
      Contestant contestant = known.get(name.strip().toLowerCase(Locale.ROOT));
      if (contestant == null) {
        if (!OrTools.isInstalled()) {
          known.keySet().removeAll(fromOrTools);
        }
        throw new UsageException(
            (integer() ? "--solvers with --integer" : "--solvers")
                + " takes some of "
                + String.join(", ", known.keySet())
                + ", not '"
                + name
                + "'");
      }
      if (!chosen.contains(contestant)) {
        chosen.add(contestant);
      }
    }
    return chosen;
  }

  /** Returns whether any of the {@link #contestants} comes from OR-Tools. */
  boolean needsOrTools(List<Contestant> contestants) {
    return contestants.stream().map(Contestant::name).anyMatch(fromOrTools::contains);
  }

  IntegerColumns integerColumns() {
    return solverFlags.integerColumns();
  }

  Benchmark benchmark(List<Contestant> contestants) {
    Judge judge =
        Judge.withTolerance(tolerance.orElse(PeerOptions.defaultTolerance(solverFlags.silent())));
    return new Benchmark(contestants, repeats(), limit(), judge);
  }

  boolean integer() {
    return solverFlags.integer();
  }

  /** Returns what is added to each time for the geometric means. */
  double shift() {
    return integer() ? INTEGER_SHIFT_SECONDS : 0;
  }

  double warmUpSeconds() {
    return warmUp.orElse(DEFAULT_WARM_UP_SECONDS);
  }

  Model arrange(Model model) {
    return shuffle.isSet() ? Shuffle.of(model, shuffle.get()) : model;
  }

  /** Returns the method in words, to stand above the figures. */
  String method() {
    Options ours = solverFlags.silent();
    return """
        Java %s, %s. PivotLP: %s, algorithm %s, pricing %s, presolve %s. Peers: 1 thread.
        Warm-up %s s. The solve alone is timed: the median of up to %s, taken in turns,
        which end once a solver has spent %s s on the model. Rows and columns %s.
        A time-out counts at the limit of %s s, and so does a failure or an outvoted answer of PivotLP.
        A peer's failure or outvoted answer counts at just the time it took."""
            .formatted(
                Runtime.version(),
                Text.count(Runtime.getRuntime().availableProcessors(), "processor"),
                Text.count(ours.threads(), "thread"),
                Text.word(ours.algorithm()),
                Text.word(ours.pricing()),
                ours.presolve() ? "on" : "off",
                Text.number(warmUpSeconds()),
                Text.count(repeats(), "run"),
                Text.number(Benchmark.REPEAT_SECONDS),
                shuffle.isSet() ? "shuffled, seed " + shuffle.get() : "as read",
                Text.number(limit().toNanos() / 1e9))
        + (integer()
            ? "\nEvery search stops at a gap of %s. The geometric means are of the times plus %s s."
                .formatted(Text.number(ours.gap()), Text.number(shift()))
            : "");
  }

  Flag<Integer> repeatsFlag() {
    return repeats;
  }

  Flag<Integer> threadsFlag() {
    return solverFlags.threads();
  }

  private int repeats() {
    return repeats.orElse(DEFAULT_REPEATS);
  }

  private Duration limit() {
    return solverFlags.silent().timeLimit().orElse(DEFAULT_LIMIT);
  }
}
