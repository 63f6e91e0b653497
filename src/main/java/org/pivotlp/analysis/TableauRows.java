package org.pivotlp.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlp.linalg.BasisLu;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.presolve.Scaling;
import org.pivotlp.program.Program;

/**
 * The rows of the tableau: how fast a basic variable changes with each nonbasic one. With slacks s
 * = -Ax the system is {@code [A I] (x, s) = 0}, so the rates are {@code -inverse(B) N}, with the
 * sign turned once for each row's activity that stands in for its slack.
 */
final class TableauRows {
  /** A smaller rate in the scaled program is rounding noise, and would end a range too early. */
  private static final double SMALLEST_RATE = 1e-10;

  private final Scaling scaling;
  private final BasisStatus[] status;
  private final int columns;
  private final int[] variableAt;
  private final WorkMeter meter;
  private final BasisLu lu;
  private final SparseMatrix byRow;
  private final SparseVector inverseRow;
  private final SparseVector products;
  private final SparseVector rates;

  TableauRows(Program program, BasisStatus[] status, WorkMeter meter) {
    this.meter = meter;
    this.status = status;
    scaling = new Scaling(program);
    columns = program.columnCount;
    int[] basic =
        IntStream.range(0, status.length).filter(v -> status[v] == BasisStatus.BASIC).toArray();
    if (basic.length != program.rowCount) {
      throw new IllegalArgumentException("the basis does not have one variable for each row");
    }
    variableAt = basic.clone();
    lu = new BasisLu(scaling.scaled.matrix, meter);
    lu.factorize(variableAt);
    if (!Arrays.equals(basic, variableAt)) {
      throw new IllegalArgumentException("the basis is singular");
    }
    byRow = scaling.scaled.matrix.transpose();
    inverseRow = new SparseVector(program.rowCount);
    products = new SparseVector(status.length);
    rates = new SparseVector(status.length);
  }

  int variableAt(int position) {
    return variableAt[position];
  }

  /** Returns the nonzero rates by nonbasic variable, in the model's units, until the next call. */
  SparseVector of(int position) {
    inverseRow.clear();
    inverseRow.append(position, 1);
    long before = lu.work();
    lu.btran(inverseRow);
    products.clear();
    for (int k = 0; k < inverseRow.count; k++) {
      int row = inverseRow.indices[k];
      double weight = inverseRow.values[row];
      if (weight != 0) {
        products.add(columns + row, weight);
        for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
          products.add(byRow.index[entry], weight * byRow.value[entry]);
        }
      }
    }
    meter.count(lu.work() - before + products.count);
    rates.clear();
    double basicUnit = unit(variableAt[position]);
    for (int k = 0; k < products.count; k++) {
      int variable = products.indices[k];
      double product = products.values[variable];
      if (status[variable] != BasisStatus.BASIC && Math.abs(product) > SMALLEST_RATE) {
        rates.append(variable, -product * basicUnit / unit(variable));
      }
    }
    return rates;
  }

  private double unit(int variable) {
    return variable < columns ? scaling.unit(variable) : -scaling.unit(variable);
  }
}
