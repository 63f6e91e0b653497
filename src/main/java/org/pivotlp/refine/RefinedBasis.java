package org.pivotlp.refine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;

/**
 * The vectors that a basis stands for, in twice the precision, on a program as it was written. The
 * basic columns and the rows that are held at a bound form a square system, which decides both the
 * values and the duals.
 */
final class RefinedBasis {
  /** A sum in a proof in doubles is meant to be zero if its terms cancel to this share. */
  private static final double MEANT_AS_ZERO = 1e-9;

  private final Program program;
  final BasisStatus[] statuses;
  private final int[] basicColumns;
  private final int[] heldRows;

  /** For each row its place among those held, or -1. */
  private final int[] placeOfRow;

  private final RefinedLu lu;

  private RefinedBasis(
      Program program, BasisStatus[] statuses, int[] basicColumns, int[] heldRows, Limits limits) {
    this.program = program;
    this.statuses = statuses;
    this.basicColumns = basicColumns;
    this.heldRows = heldRows;
    placeOfRow = new int[program.rowCount];
    Arrays.fill(placeOfRow, -1);
    for (int place = 0; place < heldRows.length; place++) {
      placeOfRow[heldRows[place]] = place;
    }
    lu = new RefinedLu(squareSystem(), limits);
  }

  /** Returns null if the statuses are no basis, or one that floating point cannot factorise. */
  static @Nullable RefinedBasis of(Program program, BasisStatus[] statuses, Limits limits) {
    int[] columns = select(statuses, 0, program.columnCount, true);
    int[] rows = select(statuses, program.columnCount, statuses.length, false);
    if (columns.length != rows.length) {
      return null;
    }
    RefinedBasis basis = new RefinedBasis(program, statuses, columns, rows, limits);
    return basis.lu.singular ? null : basis;
  }

  /** Returns the columns' values at the vertex. */
  DoubleDoubleVector values() {
    DoubleDoubleVector values = new DoubleDoubleVector(new double[program.columnCount]);
    for (int column = 0; column < program.columnCount; column++) {
      double value = restingValue(column);
      values.set(column, value, DecimalTail.of(value));
    }
    CompensatedSum[] activities = CompensatedSum.zeros(heldRows.length);
    for (int place = 0; place < heldRows.length; place++) {
      double value = restingValue(program.columnCount + heldRows[place]);
      activities[place].add(value, DecimalTail.of(value));
    }
    return completeColumns(values, activities);
  }

  /** Returns the duals, which make the reduced costs of the basic columns zero. */
  DoubleDoubleVector duals() {
    CompensatedSum[] costs = CompensatedSum.zeros(basicColumns.length);
    for (int place = 0; place < costs.length; place++) {
      double cost = program.cost[basicColumns[place]];
      costs[place].add(cost, DecimalTail.of(cost));
    }
    return completeRows(new DoubleDoubleVector(new double[program.rowCount]), costs);
  }

  /** Returns the Farkas multipliers that keep what the rough ones do to the basic variables. */
  DoubleDoubleVector farkasProof(double[] rough) {
    CompensatedSum[] products = CompensatedSum.zeros(basicColumns.length);
    CompensatedSum sum = new CompensatedSum();
    DoubleDoubleVector multipliers = new DoubleDoubleVector(rough.clone());
    for (int place = 0; place < products.length; place++) {
      int column = basicColumns[place];
      sum.clear();
      DecimalProducts.addDot(sum, program.matrix, column, multipliers, 1);
      // Only a column that is beyond a bound takes part in the proof.
      double bound = (sum.value() > 0 ? program.upper : program.lower)[column];
      products[place].add(Double.isFinite(bound) ? unlessMeantAsZero(sum) : 0, 0);
    }
    for (int row : heldRows) {
      multipliers.set(row, 0, 0);
    }
    return completeRows(multipliers, products);
  }

  /** Returns the ray that moves the nonbasic variables as the rough one does. */
  DoubleDoubleVector ray(double[] rough) {
    DoubleDoubleVector ray = new DoubleDoubleVector(rough.clone());
    CompensatedSum[] roughRates = DecimalProducts.times(program.matrix, ray);
    CompensatedSum[] rates = CompensatedSum.zeros(heldRows.length);
    for (int place = 0; place < rates.length; place++) {
      CompensatedSum rate = roughRates[heldRows[place]];
      double bound =
          (rate.value() > 0 ? program.upper : program.lower)[program.columnCount + heldRows[place]];
      rates[place].add(Double.isInfinite(bound) ? unlessMeantAsZero(rate) : 0, 0);
    }
    for (int column : basicColumns) {
      ray.set(column, 0, 0);
    }
    return completeColumns(ray, rates);
  }

  /** Fills in the basic columns, which are zero so far, so that the held rows get these sums. */
  private DoubleDoubleVector completeColumns(DoubleDoubleVector vector, CompensatedSum[] sums) {
    SparseMatrix matrix = program.matrix;
    for (int column = 0; column < program.columnCount; column++) {
      double value = vector.value[column];
      for (int entry = matrix.start[column];
          value != 0 && entry < matrix.start[column + 1];
          entry++) {
        int place = placeOfRow[matrix.index[entry]];
        if (place >= 0) {
          double coefficient = matrix.value[entry];
          sums[place].addProduct(
              coefficient, DecimalTail.of(coefficient), -value, -vector.tail[column]);
        }
      }
    }
    return scatter(lu.solve(sums, false), basicColumns, vector);
  }

  /** Fills in the held rows, which are zero so far, so that the basic columns get these sums. */
  private DoubleDoubleVector completeRows(DoubleDoubleVector vector, CompensatedSum[] sums) {
    for (int place = 0; place < sums.length; place++) {
      DecimalProducts.addDot(sums[place], program.matrix, basicColumns[place], vector, -1);
    }
    return scatter(lu.solve(sums, true), heldRows, vector);
  }

  private double restingValue(int variable) {
    return switch (statuses[variable]) {
      case AT_LOWER -> program.lower[variable];
      case AT_UPPER -> program.upper[variable];
      case BASIC, FREE -> 0;
    };
  }

  private SparseMatrix squareSystem() {
    SparseMatrix matrix = program.matrix;
    int capacity = 0;
    for (int column : basicColumns) {
      capacity += matrix.start[column + 1] - matrix.start[column];
    }
    int[] start = new int[basicColumns.length + 1];
    int[] index = new int[capacity];
    double[] value = new double[capacity];
    int count = 0;
    for (int place = 0; place < basicColumns.length; place++) {
      int column = basicColumns[place];
      for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        index[count] = placeOfRow[matrix.index[entry]];
        value[count] = matrix.value[entry];
        count += index[count] >= 0 ? 1 : 0;
      }
      start[place + 1] = count;
    }
    return new SparseMatrix(heldRows.length, start, index, value);
  }

  private static double unlessMeantAsZero(CompensatedSum sum) {
    return Math.abs(sum.value()) <= MEANT_AS_ZERO * sum.terms() ? 0 : sum.value();
  }

  private static DoubleDoubleVector scatter(
      DoubleDoubleVector part, int[] indices, DoubleDoubleVector whole) {
    for (int place = 0; place < indices.length; place++) {
      whole.set(indices[place], part.value[place], part.tail[place]);
    }
    return whole;
  }

  private static int[] select(BasisStatus[] statuses, int from, int to, boolean basic) {
    int[] selected = new int[to - from];
    int count = 0;
    for (int variable = from; variable < to; variable++) {
      if ((statuses[variable] == BasisStatus.BASIC) == basic) {
        selected[count++] = variable - from;
      }
    }
    return Arrays.copyOf(selected, count);
  }
}
