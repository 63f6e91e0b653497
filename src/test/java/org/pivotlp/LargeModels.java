package org.pivotlp;

import static org.pivotlp.TestModels.INF;

import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/** Families of models on which a careless stage takes work quadratic in their size n. */
public final class LargeModels {
  private final ModelBuilder builder = Model.builder();

  private LargeModels() {}

  /** Rows {@code x <= k} with falling k, and {@code x + 2y <= 10}. The optimum is -5.5. */
  public static Model fallingBounds(int n) {
    LargeModels model = new LargeModels();
    int x = model.column(-1, 0, INF);
    for (int k = n; k > 0; k--) {
      model.row(-INF, k, x, 1);
    }
    model.row(-INF, 10, x, 1, model.column(-1, 0, INF), 2);
    return model.builder.build();
  }

  /** Each fixed column fixes the next, and tightens one long column. The optimum is -1. */
  public static Model fixingChain(int n) {
    LargeModels model = new LargeModels();
    int z = model.column(-1, 0, INF);
    int previous = model.column(0, 0, 0);
    for (int k = n; k > 0; k--) {
      int x = model.column(-1, 0, INF);
      model.row(-INF, 0, previous, -1, x, 1);
      model.row(-INF, k, x, 1, z, 1);
      previous = x;
    }
    return model.builder.build();
  }

  /** All columns of a long row equal one long column. The optimum is -2. */
  public static Model star(int n) {
    LargeModels model = new LargeModels();
    int z = model.column(-1, 0, INF);
    int sum = model.row(-INF, 2.0 * n);
    for (int k = n; k > 0; k--) {
      int x = model.column(0, 0, k + 5);
      model.row(0, 0, x, 1, z, -1);
      model.builder.addCoefficient(sum, x, 1);
    }
    return model.builder.build();
  }

  /** Free columns of a long equation, each too full to be substituted. The optimum is 0. */
  public static Model freeColumnsInALongRow(int n) {
    LargeModels model = new LargeModels();
    int sum = model.row(1, 1);
    for (int k = 0; k < n; k++) {
      int x = model.column(0, -INF, INF);
      int y = model.column(1, 0, 5);
      model.builder.addCoefficient(sum, x, 1);
      model.row(-INF, 1, x, 1, y, -1);
      model.row(-1, INF, x, 1, y, 2);
    }
    return model.builder.build();
  }

  /** Free columns in three of four long equations, whose fill is known only by counting it. */
  public static Model overlappingLongRows(int n) {
    LargeModels model = new LargeModels();
    for (int row = 0; row < 4; row++) {
      model.row(1, 1);
    }
    for (int k = 0; k < n; k++) {
      int x = model.column(0, -INF, INF);
      for (int row = 0; row < 4; row++) {
        model.builder.addCoefficient(row, x, row == k % 4 ? 0 : 1 + (k * (row + 1) % 97) / 97.0);
        model.builder.addCoefficient(row, model.column(k, 0, 1), 1);
      }
    }
    return model.builder.build();
  }

  /** The equations {@code x(k) - x(k - 1) = 1}, whose inverse is a full triangle. */
  public static Model chain(int n) {
    LargeModels model = new LargeModels();
    model.row(1, 1, model.column(0, -INF, INF), 1);
    for (int k = 1; k < n; k++) {
      model.row(1, 1, model.column(0, -INF, INF), 1, k - 1, -1);
    }
    return model.builder.build();
  }

  /** A cycle of equations with a full row and a full column. All n + 1 values and costs are 1. */
  public static Model arrow(int n) {
    LargeModels model = new LargeModels();
    for (int k = 0; k <= n; k++) {
      model.column(1, -INF, INF);
    }
    int sum = model.row(n + 2, n + 2, n, 2);
    for (int k = 0; k < n; k++) {
      model.row(4, 4, k, 2, (k + 1) % n, 1, n, 1);
      model.builder.addCoefficient(sum, k, 1);
    }
    return model.builder.build();
  }

  /** A square matrix of blocks of two rows, of which every other is singular. */
  public static Model halfSingularBlocks(int n) {
    LargeModels model = new LargeModels();
    for (int k = 0; k < n / 2; k++) {
      int x = model.column(0, 0, 1);
      int y = model.column(0, 0, 1);
      model.row(0, 0, x, 1, y, 1);
      model.row(0, 0, x, 1, y, 1 + k % 2);
    }
    return model.builder.build();
  }

  private int column(double cost, double lower, double upper) {
    return builder.addColumn("x" + builder.columnCount(), cost, lower, upper);
  }

  /** The terms are pairs of a column and its coefficient. */
  private int row(double lower, double upper, int... terms) {
    int row = builder.addRow("r" + builder.rowCount(), lower, upper);
    for (int k = 0; k < terms.length; k += 2) {
      builder.addCoefficient(row, terms[k], terms[k + 1]);
    }
    return row;
  }
}
