/** Linear programs and a sparse revised simplex solver for them, in pure Java. */
@SuppressWarnings("module") // A module named after "to" is compiled later.
module org.pivotlp.solver {
  requires transitive org.jspecify;

  exports org.pivotlp;
  exports org.pivotlp.analysis;
  exports org.pivotlp.model;
  exports org.pivotlp.modeling;
  exports org.pivotlp.certificate to
      org.pivotlp.classroom,
      org.pivotlp.cli,
      pivotlp.verification;
  exports org.pivotlp.decimal to
      org.pivotlp.classroom,
      org.pivotlp.formats;
  exports org.pivotlp.linalg to
      org.pivotlp.classroom,
      org.pivotlp.cli,
      pivotlp.verification;
  exports org.pivotlp.naming to
      org.pivotlp.formats;
  exports org.pivotlp.program to
      org.pivotlp.cli,
      pivotlp.verification;

  provides org.pivotlp.model.Solver with
      org.pivotlp.SimplexSolver;
}
