package org.pivotlp.integer.search;

import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntList;

/**
 * Moving a nonbasic column off its bound raises the relaxation's objective by at least its reduced
 * cost for each unit, so the cutoff limits how far it can go. The root's figures are kept, since
 * each better point lets them fix more.
 */
public final class ReducedCostFixing {
  /** Reduced costs are trusted to this share. */
  private static final double SAFETY = 1 - 1e-6;

  /** Takes a bound that holds for every point of interest. */
  public interface Sink {
    /** Tightens a column's upper or lower bound. */
    void tighten(int column, boolean isUpper, double bound);
  }

  private final Search search;
  private final IntList columns = new IntList();
  private final double[] reducedCost;
  private final double[] value;
  private double objective;

  /** Starts without figures. */
  public ReducedCostFixing(Search search) {
    this.search = search;
    reducedCost = new double[search.problem.columnCount];
    value = new double[reducedCost.length];
  }

  /** Takes the figures of the relaxation, which must be at an optimum. */
  public ReducedCostFixing read() {
    Relaxation relaxation = search.relaxation;
    objective = relaxation.objective();
    columns.clear();
    for (int column : search.problem.integerColumns) {
      double cost = relaxation.reducedCost(column);
      value[column] = Math.rint(relaxation.values[column]);
      if (cost != 0
          && value[column] == (cost > 0 ? search.domain.lower : search.domain.upper)[column]) {
        columns.add(column);
        reducedCost[column] = SAFETY * cost;
      }
    }
    return this;
  }

  /** Passes on the bounds that those figures give under the cutoff as it is now. */
  public void apply(Sink sink) {
    Domain domain = search.domain;
    double room = search.incumbent.cutoff() - objective;
    for (int k = 0; k < columns.size() && room >= 0 && room < Double.POSITIVE_INFINITY; k++) {
      int column = columns.get(k);
      double size = Math.abs(reducedCost[column]);
      boolean isUpper = reducedCost[column] > 0;
      double reach =
          isUpper ? domain.upper[column] - value[column] : value[column] - domain.lower[column];
      if (size * reach > room) {
        double steps = Math.floor(room / size);
        if (steps < Integer.MAX_VALUE && search.incumbent.prunes(objective + size * (steps + 1))) {
          sink.tighten(column, isUpper, value[column] + (isUpper ? steps : -steps));
        }
      }
    }
  }
}
