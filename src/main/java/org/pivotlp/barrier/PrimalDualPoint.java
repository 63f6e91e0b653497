package org.pivotlp.barrier;

/** An iterate of the interior-point method, or a direction from one. */
final class PrimalDualPoint {
  /** The values, by column. */
  final double[] x;

  /** The duals, by row. */
  final double[] y;

  /** By bound: the slack, which equals the distance from x only once the iterate is feasible. */
  final double[] s;

  /** By bound: the multiplier. */
  final double[] z;

  PrimalDualPoint(EquationForm form) {
    x = new double[form.columnCount];
    y = new double[form.rowCount];
    s = new double[form.boundCount];
    z = new double[form.boundCount];
  }

  void copyFrom(PrimalDualPoint other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.y, 0, y, 0, y.length);
    System.arraycopy(other.s, 0, s, 0, s.length);
    System.arraycopy(other.z, 0, z, 0, z.length);
  }

  void move(PrimalDualPoint direction, double primalStep, double dualStep) {
    Vectors.addMultiple(x, primalStep, direction.x);
    Vectors.addMultiple(s, primalStep, direction.s);
    Vectors.addMultiple(y, dualStep, direction.y);
    Vectors.addMultiple(z, dualStep, direction.z);
  }

  /** Returns the mean product of a slack and its multiplier, which the papers call mu. */
  double complementarity() {
    return Vectors.dot(s, z) / Math.max(1, s.length);
  }
}
