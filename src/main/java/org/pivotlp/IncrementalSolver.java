package org.pivotlp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.certificate.CrossedBounds;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Solver;
import org.pivotlp.presolve.FarBounds;
import org.pivotlp.presolve.Scaling;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.Simplex;

/**
 * A {@link SimplexSolver} for a model that is solved again and again with changes. Each solve
 * starts from the last basis. While the matrix stays the same or only gains columns, the scaling,
 * the factors and the edge weights are kept too. Answers are checked as ever.
 *
 * <p>Rows and columns are matched by position, so add them at the end; a smaller model is solved
 * from scratch. An integer solve, or one by the barrier, neither uses nor changes the state. Not
 * safe for use by several threads.
 */
public final class IncrementalSolver implements Solver {
  private @Nullable Basis last;
  private @Nullable Engine engine;

  /** The simplex at the last optimum, with the matrix and the scaling that it works on. */
  private record Engine(SparseMatrix matrix, Scaling scaling, Simplex simplex) {
    /**
     * Returns the engine for a changed program; null if more than costs, bounds and further columns
     * have changed.
     */
    @Nullable Engine carryOverTo(Program program) {
      Scaling next =
          isStartOf(program.matrix)
                  && scaling.scaled.constant == program.constant * scaling.objectiveFactor()
              ? scaling.carryOverTo(program)
              : null;
      if (next == null) {
        return null;
      }
      if (program.columnCount > matrix.columnCount) {
        simplex.widen(next.scaled);
      }
      return new Engine(program.matrix, next, simplex);
    }

    private boolean isStartOf(SparseMatrix other) {
      int starts = matrix.columnCount + 1;
      int entries = matrix.nonzeroCount();
      return matrix.rowCount == other.rowCount
          && matrix.columnCount <= other.columnCount
          && Arrays.equals(matrix.start, 0, starts, other.start, 0, starts)
          && Arrays.equals(matrix.index, 0, entries, other.index, 0, entries)
          && Arrays.equals(matrix.value, 0, entries, other.value, 0, entries);
    }
  }

  /** Creates a solver that has seen no model yet. */
  public IncrementalSolver() {}

  @Override
  public String name() {
    return "pivotlp";
  }

  /** {@inheritDoc} A starting basis in the options takes the place of the last one. */
  @Override
  public Solution solve(Model model, Options options) {
    if ((options.integer() && model.relaxedColumnCount() > 0)
        || options.algorithm() == Algorithm.BARRIER) {
      return new SimplexSolver().solve(model, options);
    }
    Basis start = options.startingBasis().orElse(fits(model) ? last : null);
    Engine kept = options.startingBasis().isEmpty() ? engine : null;
    // Whatever a listener throws must not leave an engine in mid-pivot for the next solve.
    engine = null;
    boolean automatic = options.algorithm() == Algorithm.AUTO && options.pricing() == Pricing.AUTO;
    Solution solution =
        start == null || !automatic || CrossedBounds.existIn(model)
            ? new SimplexSolver()
                .solve(model, start == null ? options : options.withStartingBasis(start))
            : solveFrom(start, kept, model, options);
    last = solution.basis().orElse(start);
    return solution;
  }

  private boolean fits(Model model) {
    return last != null
        && last.rowCount() <= model.rowCount()
        && last.columnCount() <= model.columnCount();
  }

  private Solution solveFrom(Basis basis, @Nullable Engine kept, Model model, Options options) {
    Limits limits = new Limits(options, Program.signOf(model));
    Program program = Program.of(model);
    BasisStatus[] start = SimplexSolver.extend(basis, model);
    FloatingPointSolve general = new FloatingPointSolve(program, options, limits);
    Outcome first;
    if (new FarBounds(program, start).relaxed() == program) {
      Engine usable = kept == null ? null : kept.carryOverTo(program);
      Engine current = usable != null ? usable : newEngine(program, start, limits);
      limits.log(
          "Method: simplex, from the last basis" + (usable != null ? " and its factors" : ""));
      limits.setObjectiveScale(current.scaling.objectiveFactor());
      first =
          current.scaling.undo(current.simplex.solveAgain(limits, FloatingPointSolve.TOLERANCE));
      engine = first.termination == Termination.OPTIMAL ? current : null;
    } else {
      first = general.solveFrom(start, FloatingPointSolve.TOLERANCE);
    }
    SolutionBuilder answer =
        new RetryLadder(model, program, general::solveFrom, options, limits, first).climb();
    return SimplexSolver.finish(
        options.integer() ? SimplexSolver.asSearch(answer) : answer, limits);
  }

  private static Engine newEngine(Program program, BasisStatus[] start, Limits limits) {
    Scaling scaling = new Scaling(program);
    return new Engine(
        program.matrix, scaling, new Simplex(scaling.scaled, start, Pricing.AUTO, limits));
  }
}
