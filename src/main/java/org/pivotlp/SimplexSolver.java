package org.pivotlp;

import java.util.Optional;
import org.pivotlp.certificate.CrossedBounds;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;

/**
 * The sparse revised simplex solver. It says OPTIMAL, INFEASIBLE or UNBOUNDED only after checking
 * the proof on the model as given, and takes the same pivots on every run. On {@linkplain
 * Options#withInteger request} it solves integer programs by branch and cut; each point is then
 * checked, but optimality rests on a search in floating point.
 */
public final class SimplexSolver implements Solver {

  /** Creates a solver. It holds no state, so one serves any number of threads. */
  public SimplexSolver() {}

  @Override
  public String name() {
    return "pivotlp";
  }

  @Override
  public Solution solve(Model model, Options options) {
    Limits limits = new Limits(options, Program.signOf(model));

    return finish(answer(model, options, limits), limits);
  }

  static Solution finish(SolutionBuilder answer, Limits limits) {
    return answer.iterations(limits.iterations()).seconds(limits.seconds()).build();
  }

  /** A linear program is an integer program that needs no search. */
  static SolutionBuilder asSearch(SolutionBuilder linear) {
    return linear.search(0, linear.build().objective());
  }

  private static SolutionBuilder answer(Model model, Options options, Limits limits) {
    if (!options.integer()) {
      return solveRelaxation(model, options, limits);
    }
    if (model.relaxedColumnCount() > 0) {
      return new IntegerSolve(model, options, limits).answer();
    }
    return asSearch(solveRelaxation(model, options, limits));
  }

  static SolutionBuilder solveRelaxation(Model model, Options options, Limits limits) {
    Program program = Program.of(model);
    Optional<Basis> given = options.startingBasis();
    BasisStatus[] start = given.isPresent() ? extend(given.get(), model) : null;
    if (CrossedBounds.existIn(model)) {
      return Solution.builder(model, Status.INFEASIBLE)
          .farkasProof(new double[model.rowCount()])
          .message("a lower bound exceeds its upper bound");
    }
    FloatingPointSolve engine = new FloatingPointSolve(program, options, limits);
    Outcome first =
        start == null ? engine.solve() : engine.solveFrom(start, FloatingPointSolve.TOLERANCE);
    return new RetryLadder(model, program, engine::solveFrom, options, limits, first).climb();
  }

  static BasisStatus[] extend(Basis basis, Model model) {
    int columns = model.columnCount();
    if (basis.columnCount() > columns || basis.rowCount() > model.rowCount()) {
      throw new IllegalArgumentException(basis + " is too large for " + model);
    }
    BasisStatus[] statuses = new BasisStatus[columns + model.rowCount()];
    for (int column = 0; column < columns; column++) {
      statuses[column] =
          column < basis.columnCount() ? basis.columnStatus(column) : BasisStatus.AT_LOWER;
    }
    for (int row = 0; row < model.rowCount(); row++) {
      statuses[columns + row] = row < basis.rowCount() ? basis.rowStatus(row) : BasisStatus.BASIC;
    }
    return statuses;
  }
}
