package org.pivotlp.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.model.Model;
import org.pivotlp.program.Program;

/**
 * A model as an integer program, whose first columns are the model's. A semi-continuous column x
 * with the range from l to u gets a binary z and the rows {@code l z <= x <= u z}. Where u is
 * infinite or huge, z may be any whole number and the rows are {@code l z <= x <= 2 l z}: those
 * ranges together cover all from l up, and no big M is needed.
 */
public final class IntegerForm {
  /** Beyond this ratio of u to l, a z that is zero within the tolerance would let x reach l. */
  private static final double WIDEST_RANGE = 1e5;

  private IntegerForm() {}

  /** Returns the program; the bounds of its integer columns are whole, and may cross. */
  public static IntegerProgram of(Model model) {
    Program relaxed = Program.of(model);
    int[] switched =
        IntStream.range(0, model.columnCount()).filter(column -> hasHole(model, column)).toArray();
    int own = model.columnCount();
    int columns = own + switched.length;
    double[] lower = withRoom(relaxed.lower, own, switched.length);
    double[] upper = withRoom(relaxed.upper, own, switched.length);
    boolean[] integer = new boolean[columns];
    for (int column = 0; column < own; column++) {
      integer[column] = model.kind(column).isInteger();
      lower[column] = integer[column] ? Math.ceil(lower[column]) : lower[column];
      upper[column] = integer[column] ? Math.floor(upper[column]) : upper[column];
    }
    List<Row> links = new ArrayList<>();
    for (int k = 0; k < switched.length; k++) {
      int column = switched[k];
      double sign = model.declaredLower(column) > 0 ? 1 : -1;
      double near = sign > 0 ? model.declaredLower(column) : -model.declaredUpper(column);
      double far = sign > 0 ? model.declaredUpper(column) : -model.declaredLower(column);
      boolean wide = far > WIDEST_RANGE * near;
      integer[own + k] = true;
      upper[own + k] = far < near ? 0 : wide ? Double.POSITIVE_INFINITY : 1;
      int[] pair = {column, own + k};
      links.add(Row.atMost(pair, new double[] {-sign, near}, 0));
      links.add(Row.atMost(pair, new double[] {sign, wide ? -2 * near : -Math.max(far, near)}, 0));
    }
    int[] start = Arrays.copyOf(relaxed.matrix.start, columns + 1);
    Arrays.fill(start, own, columns + 1, relaxed.matrix.nonzeroCount());
    SparseMatrix matrix =
        new SparseMatrix(relaxed.rowCount, start, relaxed.matrix.index, relaxed.matrix.value);
    return new IntegerProgram(
            new Program(
                matrix, Arrays.copyOf(relaxed.cost, columns), lower, upper, relaxed.constant),
            integer)
        .withRows(links);
  }

  /** Returns whether a column may be zero, but not just beside it. */
  public static boolean hasHole(Model model, int column) {
    return model.kind(column).isSemi()
        && (model.declaredLower(column) > 0 || model.declaredUpper(column) < 0);
  }

  private static double[] withRoom(double[] bounds, int columns, int added) {
    double[] wider = new double[bounds.length + added];
    System.arraycopy(bounds, 0, wider, 0, columns);
    System.arraycopy(bounds, columns, wider, columns + added, bounds.length - columns);
    return wider;
  }
}
