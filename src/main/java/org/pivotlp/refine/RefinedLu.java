package org.pivotlp.refine;

import java.util.Arrays;
import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.BasisLu;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.presolve.Equilibration;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;

/**
 * Solves with a square matrix of decimals to about 28 digits, by iterative refinement (Wilkinson
 * 1963): the factors are doubles, and each step solves for what a compensated sum says is left.
 */
final class RefinedLu {
  /** An equation is met if this share of its terms is left; the tails hold little more. */
  private static final double SOLVED = 0x1p-96;

  /**
   * Holding degenerate values at zero leaves noise of up to this share, which a proof can bear. The
   * search for tiny entries ignores it, or it would turn those zeros into such entries.
   */
  private static final double NEARLY_SOLVED = 0x1p-82;

  /**
   * What a step leaves below this share of its largest change is taken for its own noise, and made
   * zero. Degenerate values so become exact zeros, and a true one comes back in the next step.
   */
  private static final double NOISE = 0x1p-30;

  /**
   * A step on all equations cannot tell an entry from zero that is below this share of the largest.
   */
  private static final double UNRESOLVED = 0x1p-78;

  /**
   * Two or three steps do for a sound matrix. Equations that are not met after these hold true
   * entries below that share, as a chain of small coefficients makes them. Further steps solve for
   * those equations alone, at their own scale.
   */
  private static final int PLAIN_STEPS = 6;

  /** A matrix that needs more steps than this gains too little from each. */
  private static final int MOST_STEPS = 16;

  private final SparseMatrix matrix;
  private final double[] tails;
  private final double[] rowFactor;
  private final double[] columnFactor;
  private final BasisLu lu;
  private final int size;

  /** Whether the factors found dependent columns; the solves then mean nothing. */
  final boolean singular;

  RefinedLu(SparseMatrix matrix, Limits limits) {
    this.matrix = matrix;
    size = matrix.columnCount;
    tails = new double[matrix.nonzeroCount()];
    for (int entry = 0; entry < tails.length; entry++) {
      tails[entry] = DecimalTail.of(matrix.value[entry]);
    }
    double[] zeros = new double[2 * size];
    double[] ones = new double[2 * size];
    Arrays.fill(ones, 1);
    Equilibration equilibration = new Equilibration(new Program(matrix, zeros, zeros, ones, 0));
    rowFactor = equilibration.rowFactor;
    columnFactor = equilibration.columnFactor;

    int[] basic = new int[size];
    for (int column = 0; column < size; column++) {
      basic[column] = column;
    }
    lu = new BasisLu(matrix.scaled(rowFactor, columnFactor), limits.newMeter());
    lu.factorize(basic);
    boolean repaired = false;
    for (int variable : basic) {
      repaired |= variable >= size;
    }
    singular = repaired;
  }

  /** Solves {@code Mx = right}, or {@code M'x = right}. */
  DoubleDoubleVector solve(CompensatedSum[] right, boolean transposed) {
    double[] equationFactor = transposed ? columnFactor : rowFactor;
    DoubleDoubleVector solution = new DoubleDoubleVector(new double[size]);
    CompensatedSum[] residual = CompensatedSum.zeros(size);
    SparseVector step = new SparseVector(size);
    double floor = 0;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      for (int equation = 0; equation < size; equation++) {
        residual[equation].set(right[equation]);
      }
      subtractProduct(residual, solution, transposed);
      boolean seeksTinyEntries = steps >= PLAIN_STEPS;
      double share = seeksTinyEntries ? NEARLY_SOLVED : SOLVED;
      double largest = 0;
      boolean solved = true;
      for (int equation = 0; equation < size; equation++) {
        double left = residual[equation].value();
        boolean met = Math.abs(left) <= share * residual[equation].terms();
        solved &= met;
        step.values[equation] = met && seeksTinyEntries ? 0 : left * equationFactor[equation];
        largest = Math.max(largest, Math.abs(step.values[equation]));
      }
      if (solved || largest == 0 || !Double.isFinite(largest)) {
        break;
      }
      double change = solveFor(step, Math.scalb(1.0, Math.getExponent(largest)), transposed);
      floor = seeksTinyEntries ? 0 : Math.max(floor, UNRESOLVED * change);
      add(step, solution, Math.max(floor, NOISE * change), transposed ? rowFactor : columnFactor);
    }
    return solution;
  }

  private void subtractProduct(
      CompensatedSum[] sums, DoubleDoubleVector vector, boolean transposed) {
    for (int column = 0; column < size; column++) {
      for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
        int unknown = transposed ? matrix.index[entry] : column;
        if (vector.value[unknown] != 0) {
          sums[transposed ? column : matrix.index[entry]].addProduct(
              -matrix.value[entry], -tails[entry], vector.value[unknown], vector.tail[unknown]);
        }
      }
    }
  }

  /**
   * Replaces a residual with its correction, and returns the largest entry of that. The solves drop
   * what is tiny in absolute terms, so they work in a unit near the size of the residual.
   */
  private double solveFor(SparseVector step, double unit, boolean transposed) {
    for (int equation = 0; equation < size; equation++) {
      step.values[equation] /= unit;
    }
    step.reindex();
    if (transposed) {
      lu.btran(step);
    } else {
      lu.ftran(step);
    }
    double largest = 0;
    for (int k = 0; k < step.count; k++) {
      step.values[step.indices[k]] *= unit;
      largest = Math.max(largest, Math.abs(step.values[step.indices[k]]));
    }
    return largest;
  }

  private static void add(
      SparseVector step, DoubleDoubleVector solution, double noise, double[] factor) {
    for (int k = 0; k < step.count; k++) {
      int unknown = step.indices[k];
      solution.add(unknown, step.values[unknown] * factor[unknown]);
      if (Math.abs(solution.value[unknown]) < noise * factor[unknown]) {
        solution.set(unknown, 0, 0);
      }
    }
  }
}
