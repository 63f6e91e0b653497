package org.pivotlp.cli.internal.verify;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.model.Solver;

/** Finds the solver that a flag names, among all that {@link ServiceLoader} knows. */
final class SolverChoice {
  private SolverChoice() {}

  static Solver of(Flag<String> flag, Solver otherwise) {
    String name = flag.value();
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
      throw new UsageException(flag.name() + ": cannot load a solver: " + e.getMessage());
    } catch (Throwable e) {
      throw new UsageException(flag.name() + ": a solver fails to give its name: " + e);
    }
    throw new UsageException(
        flag.name() + " takes one of " + String.join(", ", known) + ", not '" + name + "'");
  }
}
