package org.pivotlp.classroom.arithmetic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The inverse of the basis in fractions. */
final class RationalInverse implements Inverse<BigFraction> {
  private final List<Column> columns;
  private final BigFraction[][] inverse;
  private final Map<Double, BigFraction> fractions = new HashMap<>();

  RationalInverse(int size, List<Column> columns) {
    this.columns = columns;
    inverse = new BigFraction[size][size];
    for (int row = 0; row < size; row++) {
      Arrays.fill(inverse[row], BigFraction.ZERO);
      inverse[row][row] = BigFraction.ONE;
    }
  }

  @Override
  public List<BigFraction> row(int position) {
    return List.of(inverse[position]);
  }

  @Override
  public List<BigFraction> direction(int column) {
    return Arrays.stream(inverse).map(row -> dot(Arrays.asList(row), column)).toList();
  }

  @Override
  public List<BigFraction> prices(List<BigFraction> basicCosts) {
    BigFraction[] prices = new BigFraction[inverse.length];
    Arrays.fill(prices, BigFraction.ZERO);
    for (int row = 0; row < inverse.length; row++) {
      addMultiple(prices, basicCosts.get(row), inverse[row]);
    }
    return List.of(prices);
  }

  @Override
  public List<BigFraction> reducedCosts(List<BigFraction> costs, List<BigFraction> prices) {
    return IntStream.range(0, columns.size())
        .mapToObj(column -> costs.get(column).subtract(dot(prices, column)))
        .toList();
  }

  @Override
  public void pivot(int position, List<BigFraction> direction) {
    BigFraction[] pivotRow = inverse[position];
    Arrays.setAll(pivotRow, index -> pivotRow[index].divide(direction.get(position)));
    for (int row = 0; row < inverse.length; row++) {
      if (row != position) {
        addMultiple(inverse[row], direction.get(row).negate(), pivotRow);
      }
    }
  }

  private static void addMultiple(BigFraction[] target, BigFraction factor, BigFraction[] source) {
    if (factor.signum() != 0) {
      Arrays.setAll(target, index -> target[index].add(factor.multiply(source[index])));
    }
  }

  private BigFraction dot(List<BigFraction> vector, int index) {
    Column column = columns.get(index);
    BigFraction sum = BigFraction.ZERO;
    for (int entry = 0; entry < column.rows.length; entry++) {
      BigFraction value = fractions.computeIfAbsent(column.values[entry], Rationals::meant);
      sum = sum.add(value.multiply(vector.get(column.rows[entry])));
    }
    return sum;
  }
}
