package org.pivotlp.analysis;

import java.util.BitSet;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.certificate.CrossedBounds;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * Some of a model's finite bounds. The <i>lines</i> are the rows and then the columns; line k has
 * the lower bound 2k and the upper bound 2k + 1. Immutable.
 */
final class BoundSubset {
  /**
   * A column whose terms in a proof cancel to this fraction of their size needs no bound. The first
   * is what the check of a proof allows; the second serves where that is too generous.
   */
  private static final double[] CANCELLATIONS = {1e-9, 0};

  private final Model model;
  private final int rows;
  private final BitSet bounds;

  private BoundSubset(Model model, BitSet bounds) {
    this.model = model;
    this.bounds = bounds;
    rows = model.rowCount();
  }

  static BoundSubset allOf(Model model) {
    BitSet finite = new BitSet();
    for (int row = 0; row < model.rowCount(); row++) {
      finite.set(2 * row, Double.isFinite(model.rowLower(row)));
      finite.set(2 * row + 1, Double.isFinite(model.rowUpper(row)));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      int line = model.rowCount() + column;
      finite.set(2 * line, Double.isFinite(model.columnLower(column)));
      finite.set(2 * line + 1, Double.isFinite(model.columnUpper(column)));
    }
    return new BoundSubset(model, finite);
  }

  int size() {
    return bounds.cardinality();
  }

  /** Returns the first member from this bound on, or -1. */
  int next(int bound) {
    return bounds.nextSetBit(bound);
  }

  boolean isWithin(BitSet others) {
    return bounds.stream().allMatch(others::get);
  }

  BoundSubset without(int bound) {
    BitSet rest = (BitSet) bounds.clone();
    rest.clear(bound);
    return new BoundSubset(model, rest);
  }

  /** Returns the members that a proof of infeasibility uses, or all if it fails on those alone. */
  BoundSubset usedBy(Solution infeasible) {
    Model members = infeasible.model();
    for (int line = 0; line < rows + model.columnCount(); line++) {
      if (line < rows
          ? CrossedBounds.inRow(members, line)
          : CrossedBounds.inColumn(members, line - rows)) {
        BitSet crossed = new BitSet();
        crossed.set(2 * line, 2 * line + 2);
        return new BoundSubset(model, crossed);
      }
    }
    if (!infeasible.hasFarkasProof()) {
      return this;
    }
    double[] multipliers = new double[rows];
    for (int row = 0; row < rows; row++) {
      multipliers[row] = infeasible.farkasMultiplier(row);
    }
    for (double cancellation : CANCELLATIONS) {
      BoundSubset used = support(multipliers, cancellation);
      Solution proof =
          Solution.builder(used.toModel(), Status.INFEASIBLE).farkasProof(multipliers).build();
      if (Certificates.findFault(proof).isEmpty()) {
        return used;
      }
    }
    return this;
  }

  /**
   * Returns the rows of an exact proof and the bounds of all their columns, which need no check.
   */
  BoundSubset reachedBy(Solution proved) {
    if (!proved.hasFarkasProof()) {
      return this;
    }
    BitSet reached = new BitSet();
    for (int row = 0; row < rows; row++) {
      reached.set(2 * row, 2 * row + 2, proved.farkasMultiplier(row) != 0);
    }
    for (int column = 0; column < model.columnCount(); column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        if (proved.farkasMultiplier(model.entryRow(entry)) != 0) {
          reached.set(2 * (rows + column), 2 * (rows + column) + 2);
        }
      }
    }
    reached.and(bounds);
    return reached.isEmpty() ? this : new BoundSubset(model, reached);
  }

  private BoundSubset support(double[] multipliers, double cancellation) {
    BitSet used = new BitSet();
    for (int row = 0; row < rows; row++) {
      used.set(2 * row, multipliers[row] > 0);
      used.set(2 * row + 1, multipliers[row] < 0);
    }
    for (int column = 0; column < model.columnCount(); column++) {
      double sum = 0;
      double terms = 0;
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        double term = model.entryValue(entry) * multipliers[model.entryRow(entry)];
        sum += term;
        terms += Math.abs(term);
      }
      used.set(2 * (rows + column) + (sum > 0 ? 1 : 0), Math.abs(sum) > cancellation * terms);
    }
    used.and(bounds);
    return new BoundSubset(model, used);
  }

  /** Returns the members as a model with all rows and columns, so that bases carry over. */
  Model toModel() {
    return toModel(/* keepAll= */ true);
  }

  private Model toModel(boolean keepAll) {
    ModelBuilder builder = Model.builder().name(model.name());
    int[] newRow = new int[rows];
    for (int row = 0; row < rows; row++) {
      boolean kept = keepAll || isBounded(row);
      newRow[row] = kept ? builder.addRow(model.rowName(row), lower(row), upper(row)) : -1;
    }
    for (int column = 0; column < model.columnCount(); column++) {
      int line = rows + column;
      boolean kept = keepAll || isBounded(line);
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        kept |= newRow[model.entryRow(entry)] >= 0;
      }
      if (kept) {
        int newColumn = builder.addColumn(model.columnName(column), 0, lower(line), upper(line));
        for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
          int row = newRow[model.entryRow(entry)];
          if (row >= 0) {
            builder.addCoefficient(row, newColumn, model.entryValue(entry));
          }
        }
      }
    }
    return builder.build();
  }

  /** Returns the members as a model of only the rows and columns that take part. */
  Model toSmallModel() {
    return toModel(/* keepAll= */ false);
  }

  private boolean isBounded(int line) {
    return bounds.get(2 * line) || bounds.get(2 * line + 1);
  }

  private double lower(int line) {
    if (!bounds.get(2 * line)) {
      return Double.NEGATIVE_INFINITY;
    }
    return line < rows ? model.rowLower(line) : model.columnLower(line - rows);
  }

  private double upper(int line) {
    if (!bounds.get(2 * line + 1)) {
      return Double.POSITIVE_INFINITY;
    }
    return line < rows ? model.rowUpper(line) : model.columnUpper(line - rows);
  }
}
