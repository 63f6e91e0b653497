package org.pivotlp.integer.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.presolve.Presolve;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;

/**
 * Makes an integer program smaller and tighter, and keeps at least one of its optima. Rounds of the
 * linear rules, which remove rows and columns, alternate with rounds that only tighten:
 * propagation, rounding of sides, smaller coefficients and probing.
 */
public final class IntegerPresolve {
  /** Later rounds seldom find anything that the root's cuts would not. */
  private static final int MOST_ROUNDS = 8;

  /** Another round follows if this one changed more than this share of the rows and columns. */
  private static final double WORTHWHILE_ROUND = 0.005;

  /** Beyond so many entries a round takes long enough to need that many times the changes. */
  private static final double CHEAP_ROUND_ENTRIES = 25_000;

  private final Limits limits;
  private final List<Presolve> steps = new ArrayList<>();

  /** What is left; of no meaning if {@link #infeasible}. */
  public IntegerProgram reduced;

  public boolean infeasible;

  /** What probing found about the columns that are left. */
  public List<Implication> implications = List.of();

  /** Reduces a program, or with {@code enabled} false leaves it as it is. Throws at a limit. */
  public IntegerPresolve(IntegerProgram problem, boolean enabled, Limits limits) {
    this.limits = limits;
    reduced = problem;
    if (enabled) {
      remove();
    }
    for (int round = 0; enabled && round < MOST_ROUNDS; round++) {
      int size = reduced.program.variableCount();
      int changes = tighten();
      if (infeasible || changes == 0) {
        break;
      }
      remove();
      if (changes + size - reduced.program.variableCount()
          <= WORTHWHILE_ROUND * size * (1 + reduced.rows.nonzeroCount() / CHEAP_ROUND_ENTRIES)) {
        break;
      }
    }
  }

  /** Returns the original's point for a point of what is left. */
  public double[] restorePoint(double[] point) {
    double[] restored = point;
    for (int k = steps.size() - 1; k >= 0; k--) {
      restored = steps.get(k).restorePoint(restored);
    }
    return restored;
  }

  /** Returns the values that a point of the original has in the columns that are left. */
  public double[] project(double[] point) {
    double[] projected = new double[reduced.columnCount];
    for (int column = 0; column < projected.length; column++) {
      int original = column;
      for (int k = steps.size() - 1; k >= 0; k--) {
        original = steps.get(k).originalColumn(original);
      }
      projected[column] = point[original];
    }
    return projected;
  }

  private void remove() {
    Presolve step = Presolve.ofInteger(reduced.program, reduced.integer, limits);
    steps.add(step);
    boolean[] integer = new boolean[step.reduced.columnCount];
    int[] newColumn = new int[reduced.columnCount];
    Arrays.fill(newColumn, -1);
    for (int column = 0; column < integer.length; column++) {
      int original = step.originalColumn(column);
      integer[column] = reduced.integer[original];
      newColumn[original] = step.standsForSum(original) ? -1 : column;
    }
    implications =
        implications.stream()
            .filter(each -> newColumn[each.binary()] >= 0 && newColumn[each.column()] >= 0)
            .map(
                each ->
                    new Implication(
                        newColumn[each.binary()],
                        each.value(),
                        newColumn[each.column()],
                        each.isUpper(),
                        each.bound()))
            .toList();
    reduced = new IntegerProgram(step.reduced, integer);
  }

  /** Returns the number of changes. */
  private int tighten() {
    boolean[] integer = ImpliedIntegers.of(reduced);
    IntegerProgram problem =
        Arrays.equals(integer, reduced.integer)
            ? reduced
            : new IntegerProgram(reduced.program, integer);
    Domain domain = new Domain(problem, limits);
    TightenedRows rows = new TightenedRows(problem);
    Probing probing = new Probing(problem, domain, rows, limits);
    rows.roundSides();
    infeasible = rows.hasCrossedSides() || !domain.propagate() || !probing.run();
    if (infeasible) {
      return 0;
    }
    rows.tightenCoefficients(domain);
    Program tightened = rows.toProgram(domain);
    int changes = rows.changes + probing.equations.size();
    for (int column = 0; column < problem.columnCount; column++) {
      boolean same =
          tightened.lower[column] == problem.program.lower[column]
              && tightened.upper[column] == problem.program.upper[column];
      changes += same ? 0 : 1;
    }
    implications = probing.implications;
    reduced =
        changes == 0 ? problem : new IntegerProgram(tightened, integer).withRows(probing.equations);
    return changes;
  }
}
