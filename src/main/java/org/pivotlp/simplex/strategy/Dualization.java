package org.pivotlp.simplex.strategy;

import java.util.Arrays;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Program;

/**
 * The dual of a program, which for a tall one has a small basis and can be sifted. It has an
 * equation for each column and a multiplier for each bound: minimise {@code sum(u w - l v)} subject
 * to {@code [A' I](v - w) = c} and {@code v, w >= 0}. Equal bounds share one free multiplier.
 */
final class Dualization {
  private final Program primal;

  /** For each multiplier, twice its variable, plus one if it belongs to the upper bound. */
  private final int[] boundOf;

  final Program dual;

  Dualization(Program primal) {
    this.primal = primal;
    boundOf = listBounds(primal);
    int count = boundOf.length;
    int equations = primal.columnCount;
    double[] cost = new double[count];
    double[] lower = new double[count + equations];
    double[] upper = new double[count + equations];
    for (int k = 0; k < count; k++) {
      int variable = boundOf[k] / 2;
      cost[k] = boundOf[k] % 2 == 0 ? -primal.lower[variable] : primal.upper[variable];
      lower[k] = primal.lower[variable] == primal.upper[variable] ? Double.NEGATIVE_INFINITY : 0;
      upper[k] = Double.POSITIVE_INFINITY;
    }
    System.arraycopy(primal.cost, 0, lower, count, equations);
    System.arraycopy(primal.cost, 0, upper, count, equations);
    dual = new Program(matrix(), cost, lower, upper, -primal.constant);
  }

  /** Returns the complementary basis: a bound is active where its multiplier is basic. */
  BasisStatus[] primalBasis(BasisStatus[] dualBasis) {
    BasisStatus[] basis = new BasisStatus[primal.variableCount()];
    Arrays.fill(basis, BasisStatus.BASIC);
    for (int column = 0; column < primal.columnCount; column++) {
      if (dualBasis[boundOf.length + column] == BasisStatus.BASIC) {
        basis[column] = BasisStatus.AT_LOWER;
      }
    }
    for (int k = 0; k < boundOf.length; k++) {
      if (dualBasis[k] == BasisStatus.BASIC) {
        basis[boundOf[k] / 2] = boundOf[k] % 2 == 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
      }
    }
    return basis;
  }

  private static int[] listBounds(Program program) {
    int[] bounds = new int[2 * program.variableCount()];
    int count = 0;
    for (int variable = 0; variable < program.variableCount(); variable++) {
      double lower = program.lower[variable];
      double upper = program.upper[variable];
      if (Double.isFinite(lower)) {
        bounds[count++] = 2 * variable;
      }
      if (Double.isFinite(upper) && upper != lower) {
        bounds[count++] = 2 * variable + 1;
      }
    }
    return Arrays.copyOf(bounds, count);
  }

  private SparseMatrix matrix() {
    SparseMatrix rows = primal.matrix.transpose();
    int[] start = new int[boundOf.length + 1];
    for (int k = 0; k < boundOf.length; k++) {
      int row = boundOf[k] / 2 - primal.columnCount;
      start[k + 1] = start[k] + (row < 0 ? 1 : rows.start[row + 1] - rows.start[row]);
    }
    int[] index = new int[start[boundOf.length]];
    double[] value = new double[index.length];
    for (int k = 0; k < boundOf.length; k++) {
      int row = boundOf[k] / 2 - primal.columnCount;
      double sign = boundOf[k] % 2 == 0 ? 1 : -1;
      for (int offset = 0; offset < start[k + 1] - start[k]; offset++) {
        index[start[k] + offset] = row < 0 ? boundOf[k] / 2 : rows.index[rows.start[row] + offset];
        value[start[k] + offset] = row < 0 ? sign : sign * rows.value[rows.start[row] + offset];
      }
    }
    return new SparseMatrix(primal.columnCount, start, index, value);
  }
}
