package org.pivotlp.integer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Pricing;
import org.pivotlp.presolve.FarBounds;
import org.pivotlp.presolve.Scaling;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.PersistentSimplex;
import org.pivotlp.simplex.SavedBasis;
import org.pivotlp.simplex.Simplex;

/**
 * The linear relaxation of an integer program with its cuts, in the program's own units. It follows
 * the bounds of a domain, and keeps one scaling and one simplex for as long as its rows stay.
 */
public final class Relaxation {
  private final IntegerProgram base;
  private final Domain domain;
  private final Limits limits;

  /** The bounds before the domain's changes, without those too far away to compute with. */
  private final Program start;

  private final double costFactor;

  /** By variable, what 1 of the scaled variable is. */
  private double[] unit;

  private Program scaled;
  private PersistentSimplex simplex;
  private double objective;
  private double savedObjective;
  private double[] savedValues = new double[0];

  /** The program with the cuts as its last rows. */
  public IntegerProgram problem;

  public List<Row> cuts = List.of();

  /**
   * After a solve that reached an optimum or spent its pivots: the columns and then the activities.
   */
  public double[] values;

  /** Starts from an optimal basis of the program's relaxation. */
  public Relaxation(IntegerProgram problem, Domain domain, BasisStatus[] basis, Limits limits) {
    base = problem;
    this.problem = problem;
    this.domain = domain;
    this.limits = limits;
    start = new FarBounds(problem.program, basis).relaxed();
    Scaling scaling = new Scaling(start);
    costFactor = scaling.objectiveFactor();
    unit = IntStream.range(0, start.variableCount()).mapToDouble(scaling::unit).toArray();
    scaled = scaling.scaled;
    simplex = new PersistentSimplex(scaled, basis, limits);
    values = new double[unit.length];
    takeAllBounds();
  }

  /** Returns OPTIMAL, INFEASIBLE, CUT_OFF or, after a second try from the slacks, LOST_ACCURACY. */
  public Termination solve(double cutoff) {
    takeBounds();
    Termination termination = simplex.solve(cutoff * costFactor, Long.MAX_VALUE);
    if (isTrouble(termination)) {
      startAfresh();
      termination = simplex.solve(cutoff * costFactor, Long.MAX_VALUE);
    }
    return read(termination, true);
  }

  /** Solves between {@link #save} and {@link #restore}, perhaps ending with PIVOTS_SPENT. */
  public Termination solveOnTrial(double cutoff, long mostPivots, boolean needsValues) {
    takeBounds();
    return read(simplex.solveRoughly(cutoff * costFactor, mostPivots), needsValues);
  }

  /** As {@link #solveOnTrial}, for a long run of solves that refactorise as usual. */
  public Termination solveWithin(double cutoff, long mostPivots) {
    takeBounds();
    return read(simplex.solve(cutoff * costFactor, mostPivots), true);
  }

  /** Returns the objective of the last solve: after CUT_OFF, a bound that reaches the cutoff. */
  public double objective() {
    return objective;
  }

  /** Remembers the last solve, and the domain's bounds. */
  public void save() {
    takeBounds();
    simplex.save();
    savedObjective = objective;
    savedValues = savedValues.length == values.length ? savedValues : new double[values.length];
    System.arraycopy(values, 0, savedValues, 0, values.length);
  }

  /** Goes back to what was saved; the domain must be back there too. */
  public void restore() {
    simplex.restore();
    domain.changed.clear();
    objective = savedObjective;
    System.arraycopy(savedValues, 0, values, 0, values.length);
  }

  /** Returns the basis of the last solve, which holds for as long as the rows stay. */
  public SavedBasis basis() {
    return simplex.basis();
  }

  /** Has the next solve start from an earlier basis. */
  public void load(SavedBasis basis) {
    simplex.load(basis);
  }

  /** Returns a column's reduced cost; zero if it is basic or fixed. */
  public double reducedCost(int column) {
    return simplex.reducedCost(column) / (unit[column] * costFactor);
  }

  /** Returns whether a column, or a row's activity, is basic. */
  public boolean isBasic(int variable) {
    return simplex.isBasic(variable);
  }

  /** Returns the basic variable at a position. */
  public int variableAt(int position) {
    return simplex.variableAt(position);
  }

  /** Returns about how long the tableau's row at a position is, squared. */
  public double edgeWeight(int position) {
    return simplex.edgeWeight(position);
  }

  /** Finds the multipliers of the rows whose sum has the basic column at a position once. */
  public void tableauMultipliers(int position, SparseVector multipliers) {
    SparseVector inverseRow = simplex.inverseRow(position);
    multipliers.clear();
    for (int k = 0; k < inverseRow.count; k++) {
      int row = inverseRow.indices[k];
      multipliers.append(
          row, inverseRow.values[row] * unit[variableAt(position)] / unit[base.columnCount + row]);
    }
  }

  /** Lists the integer columns whose values are not whole. */
  public void findFractional(IntList fractional) {
    fractional.clear();
    for (int column : base.integerColumns) {
      if (IntegerProgram.isFractional(values[column])) {
        fractional.add(column);
      }
    }
  }

  /** Keeps some of the cuts, by their number, and adds others. A solve must follow. */
  public void replaceCuts(IntPredicate keeps, List<Row> added) {
    int own = start.variableCount();
    IntList former = new IntList();
    IntStream.range(0, own).forEach(former::add);
    List<Row> kept = new ArrayList<>();
    for (int cut = 0; cut < cuts.size(); cut++) {
      if (keeps.test(cut)) {
        kept.add(cuts.get(cut));
        former.add(own + cut);
      }
    }
    kept.addAll(added);
    added.forEach(row -> former.add(-1));
    cuts = kept;
    problem = base.withRows(kept);
    scaleCuts();
    BasisStatus[] basis = new BasisStatus[former.size()];
    Arrays.setAll(
        basis,
        variable ->
            former.get(variable) < 0 ? BasisStatus.BASIC : simplex.status(former.get(variable)));
    PersistentSimplex before = simplex;
    simplex = new PersistentSimplex(scaled, basis, limits);
    simplex.inheritWeights(before, former.toArray());
    values = Arrays.copyOf(values, unit.length);
    takeAllBounds();
    limits.countWork(20L * (scaled.matrix.nonzeroCount() + scaled.variableCount()));
  }

  private void scaleCuts() {
    int columns = base.columnCount;
    int own = start.variableCount();
    unit = Arrays.copyOf(unit, own + cuts.size());
    double[] lower = Arrays.copyOf(scaled.lower, unit.length);
    double[] upper = Arrays.copyOf(scaled.upper, unit.length);
    for (int variable = own; variable < unit.length; variable++) {
      Row cut = cuts.get(variable - own);
      double largest = 0;
      for (int k = 0; k < cut.index.length; k++) {
        largest = Math.max(largest, Math.abs(cut.value[k]) * unit[cut.index[k]]);
      }
      unit[variable] = Math.scalb(1.0, Math.getExponent(largest));
      lower[variable] = cut.lower / unit[variable];
      upper[variable] = cut.upper / unit[variable];
    }
    double[] rowFactor = new double[problem.rowCount];
    Arrays.setAll(rowFactor, row -> 1 / unit[columns + row]);
    scaled =
        new Program(
            problem.program.matrix.scaled(rowFactor, unit),
            scaled.cost,
            lower,
            upper,
            scaled.constant);
  }

  private static boolean isTrouble(Termination termination) {
    return termination == Termination.LOST_ACCURACY || termination == Termination.UNBOUNDED;
  }

  private void startAfresh() {
    Program current = simplex.program();
    Outcome outcome =
        new Simplex(current, null, Pricing.AUTO, limits)
            .solve(Algorithm.DUAL, IntegerProgram.INTEGRALITY / 100);
    simplex = new PersistentSimplex(current, outcome.basis, limits);
  }

  private Termination read(Termination termination, boolean needsValues) {
    objective = simplex.objective() / costFactor;
    if (needsValues
        && (termination == Termination.OPTIMAL || termination == Termination.PIVOTS_SPENT)) {
      simplex.readValues(values);
      for (int variable = 0; variable < values.length; variable++) {
        values[variable] *= unit[variable];
      }
      for (int column : base.integerColumns) {
        double value = values[column];
        values[column] =
            value < domain.lower[column]
                ? domain.lower[column]
                : value > domain.upper[column] ? domain.upper[column] : value;
      }
    }
    return isTrouble(termination) || Double.isNaN(objective)
        ? Termination.LOST_ACCURACY
        : termination;
  }

  private void takeAllBounds() {
    for (int column = 0; column < base.columnCount; column++) {
      domain.changed.add(column);
    }
  }

  /** The derived bounds of continuous columns would only add degeneracy, unless they fix them. */
  private void takeBounds() {
    for (int k = 0; k < domain.changed.size(); k++) {
      int column = domain.changed.get(k);
      double lower = domain.lower[column];
      double upper = domain.upper[column];
      boolean ownLower = lower == base.program.lower[column];
      boolean ownUpper = upper == base.program.upper[column];
      boolean fixed = lower == upper && (base.integer[column] || ownLower || ownUpper);
      lower = fixed || (base.integer[column] && !ownLower) ? lower : start.lower[column];
      upper = fixed || (base.integer[column] && !ownUpper) ? upper : start.upper[column];
      simplex.setBounds(column, lower / unit[column], upper / unit[column]);
    }
    domain.changed.clear();
  }
}
