package org.pivotlp.cli.internal.verify;

import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.TreeSet;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.plugin.Plugins;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.ortools.OrTools;

/** Finds the solver that a flag names, among the built-in ones and the plug-ins. */
final class SolverChoice {
  private SolverChoice() {}

  static Solver of(Flag<String> flag, Solver otherwise, boolean integer) {
    String name = flag.value();
    if (name == null) {
      return otherwise;
    }
    Set<String> known = new TreeSet<>();
    try {
      for (Solver solver : Plugins.solvers(integer)) {
        if (solver.name().equalsIgnoreCase(name)) {
          return solver;
        }
        if (!OrTools.isMissing(solver)) {
          known.add(solver.name());
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new UsageException(flag.name() + ": cannot load a solver: " + e.getMessage());
    } catch (Throwable e) {
      throw new UsageException(flag.name() + ": a solver fails to give its name: " + e);
    }
    throw new UsageException(
        flag.name()
            + (integer ? " with --integer" : "")
            + " takes one of "
            + String.join(", ", known)
            + ", not '"
            + name
            + "'");
  }
}
