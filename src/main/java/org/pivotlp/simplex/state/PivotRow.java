package org.pivotlp.simplex.state;

import static org.pivotlp.linalg.SparseVector.TINY;
import static org.pivotlp.linalg.SparseVector.oneIfAbove;

import java.util.Arrays;
import org.pivotlp.linalg.SparseVector;

/**
 * A combination {@code rho'[A I]} of the rows, packed, for the variables that can enter. With rho a
 * row of the basis inverse this is the pivot row. It is summed row by row, so that its cost follows
 * the nonzeros of rho (Hall and McKinnon 2005).
 */
public final class PivotRow {
  /** With more products than this per column, one scan of all columns finds the nonzeros faster. */
  private static final double SCAN_FROM_PRODUCTS_PER_COLUMN = 0.4;

  private final Variables variables;
  private final PartitionedRowMatrix rows;
  private final double[] sums;
  public final int[] variable;
  public final double[] entry;
  public int count;
  public long work;

  PivotRow(int columnCount, Variables variables, PartitionedRowMatrix rows) {
    this.variables = variables;
    this.rows = rows;
    sums = new double[columnCount];
    variable = new int[variables.count + 1];
    entry = new double[variables.count + 1];
  }

  public void compute(SparseVector rho) {
    long products = 0;
    for (int k = 0; k < rho.count; k++) {
      products += rows.end[rho.indices[k]] - rows.start[rho.indices[k]];
    }
    if (products > SCAN_FROM_PRODUCTS_PER_COLUMN * sums.length) {
      sumRows(rho);
      packByScan();
      work += sums.length;
    } else {
      sumRowsAndPack(rho);
      work += 2 * products;
    }
    packSlacks(rho);
    work += products + 6L * rho.count + 3L * count;
  }

  private void sumRows(SparseVector rho) {
    int[] column = rows.column;
    double[] value = rows.value;
    double[] target = sums;
    for (int k = 0; k < rho.count; k++) {
      int row = rho.indices[k];
      double multiple = rho.values[row];
      for (int place = rows.start[row], end = rows.end[row]; place < end; place++) {
        target[column[place]] += multiple * value[place];
      }
    }
  }

  private void packByScan() {
    int found = 0;
    for (int column = 0; column < sums.length; column++) {
      double sum = sums[column];
      variable[found] = column;
      entry[found] = sum;
      found += oneIfAbove(Math.abs(sum), TINY);
    }
    Arrays.fill(sums, 0);
    count = found;
  }

  /** A column is listed once for each of its products; all but the first find its sum cleared. */
  private void sumRowsAndPack(SparseVector rho) {
    int[] column = rows.column;
    double[] value = rows.value;
    int listed = 0;
    for (int k = 0; k < rho.count; k++) {
      int row = rho.indices[k];
      double multiple = rho.values[row];
      for (int place = rows.start[row], end = rows.end[row]; place < end; place++) {
        sums[column[place]] += multiple * value[place];
        variable[listed++] = column[place];
      }
    }
    int found = 0;
    for (int k = 0; k < listed; k++) {
      int each = variable[k];
      double sum = sums[each];
      sums[each] = 0;
      variable[found] = each;
      entry[found] = sum;
      found += oneIfAbove(Math.abs(sum), TINY);
    }
    count = found;
  }

  private void packSlacks(SparseVector rho) {
    int found = count;
    for (int k = 0; k < rho.count; k++) {
      int row = rho.indices[k];
      int slack = sums.length + row;
      variable[found] = slack;
      entry[found] = rho.values[row];
      found += variables.enterable(slack);
    }
    count = found;
  }
}
