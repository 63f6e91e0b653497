package org.pivotlp.classroom.arithmetic;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The inverse of the basis as a dense matrix. Threads share out whole rows or columns, so every sum
 * is added in the same order, and gives the same bits, however many there are.
 */
final class RealInverse implements Inverse<Double> {
  private final int size;
  private final List<Column> columns;
  private final ParallelLoop loop;
  private final DMatrixRMaj inverse;
  private final long nonzeros;

  RealInverse(int size, List<Column> columns, ParallelLoop loop) {
    this.size = size;
    this.columns = columns;
    this.loop = loop;
    inverse = CommonOps_DDRM.identity(size);
    nonzeros = columns.stream().mapToLong(column -> column.rows.length).sum();
  }

  @Override
  public List<Double> row(int position) {
    return boxed(CommonOps_DDRM.extractRow(inverse, position, null).data);
  }

  @Override
  public List<Double> direction(int index) {
    Column column = columns.get(index);
    double[] direction = new double[size];
    loop.forEach(
        size,
        (long) size * column.rows.length,
        row -> direction[row] = dot(0, inverse.data, row * size, column));
    return boxed(direction);
  }

  @Override
  public List<Double> prices(List<Double> basicCosts) {
    double[] prices = new double[size];
    for (int row = 0; row < size; row++) {
      addMultiple(prices, 0, basicCosts.get(row), row);
    }
    return boxed(prices);
  }

  @Override
  public List<Double> reducedCosts(List<Double> costs, List<Double> prices) {
    double[] negated = prices.stream().mapToDouble(price -> -price).toArray();
    double[] reduced = new double[columns.size()];
    loop.forEach(
        reduced.length,
        nonzeros,
        column -> reduced[column] = dot(costs.get(column), negated, 0, columns.get(column)));
    return boxed(reduced);
  }

  @Override
  public void pivot(int position, List<Double> direction) {
    double pivot = direction.get(position);
    for (int index = 0; index < size; index++) {
      inverse.data[position * size + index] /= pivot;
    }
    loop.forEach(
        size,
        (long) size * size,
        row -> {
          if (row != position) {
            addMultiple(inverse.data, row * size, -direction.get(row), position);
          }
        });
  }

  /** Adds a multiple of a row of the inverse to the vector that starts at the offset. */
  private void addMultiple(double[] target, int offset, double factor, int row) {
    if (factor == 0) {
      return;
    }
    double[] source = inverse.data;
    int start = row * size;
    for (int index = 0; index < size; index++) {
      if (source[start + index] != 0) {
        double old = target[offset + index];
        target[offset + index] = Reals.clean(old + factor * source[start + index], Math.abs(old));
      }
    }
  }

  private static double dot(double first, double[] vector, int offset, Column column) {
    double sum = first;
    double magnitude = Math.abs(first);
    for (int entry = 0; entry < column.rows.length; entry++) {
      double term = vector[offset + column.rows[entry]] * column.values[entry];
      sum += term;
      magnitude += Math.abs(term);
    }
    return Reals.clean(sum, magnitude);
  }

  private static List<Double> boxed(double[] vector) {
    return Arrays.stream(vector).boxed().toList();
  }
}
