package org.pivotlp.integer.search;

import java.util.SplittableRandom;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Termination;

/** The state of one search that its cuts, heuristics and tree all work on. */
public final class Search {
  public final IntegerProgram problem;
  public final Domain domain;
  public final Relaxation relaxation;
  public final Incumbent incumbent;
  public final Pseudocosts pseudocosts;
  public final Limits limits;

  /** Seeded, so that every run takes the same way. */
  public final SplittableRandom random = new SplittableRandom(1);

  /** Starts from an optimal basis of the program's relaxation. */
  public Search(
      IntegerProgram problem,
      Domain domain,
      BasisStatus[] basis,
      Incumbent incumbent,
      Limits limits) {
    this.problem = problem;
    this.domain = domain;
    this.incumbent = incumbent;
    this.limits = limits;
    relaxation = new Relaxation(problem, domain, basis, limits);
    pseudocosts = new Pseudocosts(problem.columnCount);
  }

  /** Propagates and solves. CUT_OFF stands for any proof that no point of interest is left. */
  public Termination solve() {
    Termination termination =
        domain.propagate() ? relaxation.solve(incumbent.cutoff()) : Termination.INFEASIBLE;
    return rulesOut(termination) ? Termination.CUT_OFF : termination;
  }

  /** Returns whether the end of a solve shows that no point of interest is left. */
  public boolean rulesOut(Termination termination) {
    boolean bounded = termination == Termination.CUT_OFF || termination == Termination.OPTIMAL;
    return termination == Termination.INFEASIBLE
        || (bounded && incumbent.prunes(relaxation.objective()));
  }
}
