package org.pivotlp.barrier;

import java.util.Arrays;

/**
 * The residuals of an iterate, and Newton's directions from it towards given products {@code s z}.
 * Slacks and multipliers are eliminated, and then the values, which leaves the normal equations
 * with {@code T = 1 / (sum of z / s)} for each column.
 */
final class NewtonSystem {
  /**
   * A pull of this strength holds each value near where it is (Altman and Gondzio 1999). It bounds
   * T, and being centred on the iterate it does not move the optimum.
   */
  private static final double PRIMAL_REGULARIZATION = 1e-10;

  /** A free column is weighed as one whose bounds lie so many times its own size away. */
  private static final double FREE_DISTANCE = 10;

  /** A direction may add this share to the primal residual, or to the least that matters. */
  private static final double SOLVE_ACCURACY = 0.2;

  /** A residual so far below the gap, up to the second number, is removed before it matters. */
  private static final double HARMLESS_PER_GAP = 1e-3;

  private static final double LARGEST_HARMLESS = 1e-5;

  private final EquationForm form;
  private final NormalEquations normal;
  private final PrimalDualPoint point;
  private final double[] rowResidual;
  private final double[] boundResidual;
  private final double[] costResidual;
  private final double[] theta;
  private final double[] columnSide;
  private final double[] rowSide;
  private double solveTarget;

  /** The largest residuals, relative to the program's numbers. */
  double primalInfeasibility;

  double dualInfeasibility;
  double primalObjective;
  double dualObjective;

  NewtonSystem(EquationForm form, NormalEquations normal, PrimalDualPoint point) {
    this.form = form;
    this.normal = normal;
    this.point = point;
    rowResidual = new double[form.rowCount];
    boundResidual = new double[form.boundCount];
    costResidual = new double[form.columnCount];
    theta = new double[form.columnCount];
    columnSide = new double[form.columnCount];
    rowSide = new double[form.rowCount];
  }

  /** Computes the residuals of the iterate. */
  void measure() {
    System.arraycopy(form.rightSide, 0, rowResidual, 0, form.rowCount);
    for (int column = 0; column < form.columnCount; column++) {
      form.matrix.addTo(rowResidual, column, -point.x[column]);
      costResidual[column] = form.cost[column] - form.matrix.dot(column, point.y);
    }
    primalObjective = form.constant + Vectors.dot(form.cost, point.x);
    dualObjective = form.constant + Vectors.dot(form.rightSide, point.y);
    double size = 1 + Vectors.largest(form.rightSide);
    double beyondBounds = 0;
    for (int k = 0; k < form.boundCount; k++) {
      int column = form.boundColumn[k];
      boundResidual[k] = point.s[k] - form.side[k] * (point.x[column] - form.bound[k]);
      costResidual[column] -= form.side[k] * point.z[k];
      dualObjective += form.side[k] * form.bound[k] * point.z[k];
      beyondBounds =
          Math.max(beyondBounds, Math.abs(boundResidual[k]) / (size + Math.abs(form.bound[k])));
    }
    double inRows = Vectors.largest(rowResidual);
    primalInfeasibility = Math.max(inRows / size, beyondBounds);
    dualInfeasibility = Vectors.largest(costResidual) / (1 + Vectors.largest(form.cost));
    solveTarget =
        SOLVE_ACCURACY
            * Math.max(
                inRows,
                size
                    * Math.max(
                        InteriorPoint.TOLERANCE,
                        Math.min(LARGEST_HARMLESS, HARMLESS_PER_GAP * gap())));
  }

  /** Returns the complementarity, relative to the objective. */
  double gap() {
    return Vectors.dot(point.s, point.z) / (1 + 0.5 * Math.abs(primalObjective + dualObjective));
  }

  void factorize() {
    Arrays.fill(theta, 0);
    for (int k = 0; k < form.boundCount; k++) {
      theta[form.boundColumn[k]] += point.z[k] / point.s[k];
    }
    double mu = point.complementarity();
    for (int column = 0; column < form.columnCount; column++) {
      double distance = FREE_DISTANCE * (1 + Math.abs(point.x[column]));
      double weight = theta[column] == 0 ? mu / (distance * distance) : theta[column];
      theta[column] = 1 / (weight + PRIMAL_REGULARIZATION);
    }
    normal.factorize(theta);
  }

  /**
   * Finds the direction that removes the residuals and changes each {@code s z} by an amount.
   *
   * @param onlyAGuide whether no step will be taken along it, so that it may be less accurate
   */
  void solve(double[] change, PrimalDualPoint direction, boolean onlyAGuide) {
    System.arraycopy(costResidual, 0, columnSide, 0, form.columnCount);
    for (int k = 0; k < form.boundCount; k++) {
      columnSide[form.boundColumn[k]] -=
          form.side[k] * (change[k] + point.z[k] * boundResidual[k]) / point.s[k];
    }
    System.arraycopy(rowResidual, 0, rowSide, 0, form.rowCount);
    for (int column = 0; column < form.columnCount; column++) {
      form.matrix.addTo(rowSide, column, theta[column] * columnSide[column]);
    }
    if (onlyAGuide && normal.factorsSuffice()) {
      normal.solveRoughly(rowSide, direction.y, direction.x);
    } else {
      normal.solve(rowSide, direction.y, direction.x, solveTarget);
    }
    for (int column = 0; column < form.columnCount; column++) {
      direction.x[column] = theta[column] * (direction.x[column] - columnSide[column]);
    }
    for (int k = 0; k < form.boundCount; k++) {
      direction.s[k] = form.side[k] * direction.x[form.boundColumn[k]] - boundResidual[k];
      direction.z[k] = (change[k] - point.z[k] * direction.s[k]) / point.s[k];
    }
  }
}
