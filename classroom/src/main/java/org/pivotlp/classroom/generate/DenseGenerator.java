package org.pivotlp.classroom.generate;

import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Random models "maximise c'x subject to Ax at most b, x nonnegative" that NumPy can repeat. */
public final class DenseGenerator {
  /** NumPy takes a seed of 32 bits. */
  public static final long LARGEST_SEED = 0xFFFF_FFFFL;

  private DenseGenerator() {}

  /** Draws A row by row, then c, then b, all uniform in [0, 1). */
  public static Model generate(int rows, int columns, long seed) {
    NumPyRandom random = new NumPyRandom(seed);
    ModelBuilder model =
        Model.builder()
            .name("dense-" + rows + "x" + columns + "-" + seed)
            .objectiveName("z")
            .sense(Sense.MAXIMIZE);
    for (int column = 0; column < columns; column++) {
      model.addColumn("x" + (column + 1), 0, 0, Double.POSITIVE_INFINITY);
    }
    for (int row = 0; row < rows; row++) {
      model.addRow("r" + (row + 1), Double.NEGATIVE_INFINITY, 0);
      for (int column = 0; column < columns; column++) {
        model.addCoefficient(row, column, random.rand());
      }
    }
    for (int column = 0; column < columns; column++) {
      model.setCost(column, random.rand());
    }
    for (int row = 0; row < rows; row++) {
      model.setRowBounds(row, Double.NEGATIVE_INFINITY, random.rand());
    }
    return model.build();
  }
}
