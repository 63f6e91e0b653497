/** Linear programs and a sparse revised simplex solver for them, in pure Java. */
module org.pivotlp.solver {
  requires transitive org.jspecify;

  exports org.pivotlp;
  exports org.pivotlp.analysis;
  exports org.pivotlp.model;

  provides org.pivotlp.model.Solver with
      org.pivotlp.SimplexSolver;
}
