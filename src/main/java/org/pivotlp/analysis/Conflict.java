package org.pivotlp.analysis;

import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * An irreducible infeasible subset (IIS): bounds of rows and columns that no point meets together.
 * Each lower and each upper bound is a member of its own, so an equation takes part as one
 * inequality. A model may have many conflicts; this is one of them, and not always the smallest.
 * Immutable, and safe to share between threads.
 */
public final class Conflict {
  private final Model model;
  private final int size;
  private final boolean irreducible;

  private Conflict(BoundSubset subset, boolean irreducible) {
    model = subset.toSmallModel();
    size = subset.size();
    this.irreducible = irreducible;
  }

  /**
   * Finds a conflict, without a time limit.
   *
   * @throws IllegalArgumentException unless the solution is infeasible
   */
  public static Conflict of(Solution solution) {
    return of(solution, Options.defaults());
  }

  /**
   * Finds a conflict, with about one warm solve for each member. The time limit of the options
   * holds for the whole search and the iteration limit for each solve; their starting basis and
   * listener are not used. A limit or an interrupt leaves a conflict that may not be irreducible.
   *
   * @throws IllegalArgumentException unless the solution is infeasible
   */
  public static Conflict of(Solution solution, Options options) {
    if (solution.status() != Status.INFEASIBLE) {
      throw new IllegalArgumentException(
          "only an infeasible model has a conflict, and this one is " + solution.status());
    }
    DeletionFilter filter = new DeletionFilter(solution, options);
    boolean irreducible = filter.run();
    return new Conflict(filter.subset(), irreducible);
  }

  /**
   * Returns the conflict as an infeasible model whose finite bounds are exactly the members. It has
   * the rows and columns that take part, under their own names, all continuous and without costs.
   */
  public Model model() {
    return model;
  }

  /** Returns the number of members. */
  public int size() {
    return size;
  }

  /**
   * Returns whether the search ran to its end: for each member a point was found that meets all the
   * others, and the whole was proved infeasible in rational arithmetic, unless the model itself is
   * infeasible only in floating point.
   */
  public boolean isIrreducible() {
    return irreducible;
  }
}
