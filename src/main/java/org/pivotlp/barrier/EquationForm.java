package org.pivotlp.barrier;

import java.util.Arrays;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Program;

/**
 * A program as {@code min c'x} subject to {@code Ax = b} and bounds. Each inequality gets a column
 * for its activity, and fixed columns move into b. The finite bounds are listed one by one, so that
 * the method treats lower and upper ones alike and a free column simply has none.
 */
final class EquationForm {
  final SparseMatrix matrix;
  final int rowCount;
  final int columnCount;
  final double[] cost;
  final double[] rightSide;
  final double constant;

  /** The program's variable that each column stands for. */
  final int[] variableOf;

  /** Bound k says {@code side[k] * (x[boundColumn[k]] - bound[k]) >= 0}. */
  final int boundCount;

  final int[] boundColumn;
  final double[] side;
  final double[] bound;

  EquationForm(Program program) {
    rowCount = program.rowCount;
    rightSide = new double[rowCount];
    int[] kept = new int[program.variableCount()];
    int count = 0;
    double fixedCost = program.constant;
    for (int variable = 0; variable < kept.length; variable++) {
      double value = program.lower[variable];
      if (value < program.upper[variable]) {
        kept[count++] = variable;
      } else if (variable < program.columnCount) {
        program.matrix.addTo(rightSide, variable, -value);
        fixedCost += program.cost[variable] * value;
      } else {
        rightSide[variable - program.columnCount] += value;
      }
    }
    columnCount = count;
    constant = fixedCost;
    variableOf = Arrays.copyOf(kept, count);
    matrix = gatherColumns(program);
    cost = new double[count];
    boundColumn = new int[2 * count];
    side = new double[2 * count];
    bound = new double[2 * count];
    int bounds = 0;
    for (int column = 0; column < count; column++) {
      int variable = variableOf[column];
      cost[column] = variable < program.columnCount ? program.cost[variable] : 0;
      for (int sign = 1; sign >= -1; sign -= 2) {
        boundColumn[bounds] = column;
        side[bounds] = sign;
        bound[bounds] = (sign > 0 ? program.lower : program.upper)[variable];
        bounds += Double.isFinite(bound[bounds]) ? 1 : 0;
      }
    }
    boundCount = bounds;
  }

  private SparseMatrix gatherColumns(Program program) {
    SparseMatrix whole = program.matrix;
    int[] start = new int[columnCount + 1];
    int[] index = new int[whole.nonzeroCount() + rowCount];
    double[] value = new double[index.length];
    for (int column = 0; column < columnCount; column++) {
      int variable = variableOf[column];
      int length = 1;
      if (variable < program.columnCount) {
        length = whole.start[variable + 1] - whole.start[variable];
        System.arraycopy(whole.index, whole.start[variable], index, start[column], length);
        System.arraycopy(whole.value, whole.start[variable], value, start[column], length);
      } else {
        index[start[column]] = variable - program.columnCount;
        value[start[column]] = -1;
      }
      start[column + 1] = start[column] + length;
    }
    return new SparseMatrix(rowCount, start, index, value);
  }
}
