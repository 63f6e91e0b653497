package org.pivotlp.cli.internal;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.pivotlp.model.Solver;
import picocli.CommandLine.Model.OptionSpec;

/** Finds the solver that a flag names, among all that {@link ServiceLoader} knows. */
final class SolverChoice {
  private SolverChoice() {}

  static Solver of(OptionSpec flag, Solver otherwise) {
    String name = Flags.text(flag);
    if (name == null) {
      return otherwise;
    }
    Set<String> known = new TreeSet<>();
    try {
      for (Solver solver : ServiceLoader.load(Solver.class)) {
        if (solver.name().equalsIgnoreCase(name)) {
          return solver;
        }
        known.add(solver.name());
      }
    } catch (ServiceConfigurationError e) {
      throw new UsageException(flag.longestName() + ": cannot load a solver: " + e.getMessage());
    }
    throw new UsageException(
        flag.longestName() + " takes one of " + String.join(", ", known) + ", not '" + name + "'");
  }
}
