/** Linear programs and a sparse revised simplex solver for them, in pure Java. */
@SuppressWarnings("requires-automatic") // EJML has no module descriptor.
module org.pivotlp.solver {
  requires transitive org.jspecify;

  // For the classroom methods, which only the command line runs, on the class path.
  requires static ejml.core;
  requires static ejml.ddense;
  requires static org.apache.commons.numbers.fraction;

  exports org.pivotlp;
  exports org.pivotlp.analysis;
  exports org.pivotlp.model;

  provides org.pivotlp.model.Solver with
      org.pivotlp.SimplexSolver;
}
