package org.pivotlp.model;

/**
 * Solves a model; its linear relaxation, unless the options ask otherwise. Implementations are
 * found by {@code ServiceLoader}.
 */
public interface Solver {
  /** Returns the short lower-case name that selects this solver, such as {@code glop}. */
  String name();

  /** Solves a model. A limit or a numerical failure is a {@link Status}, not an exception. */
  Solution solve(Model model, Options options);

  /** Solves a model with the default options. */
  default Solution solve(Model model) {
    return solve(model, Options.defaults());
  }
}
