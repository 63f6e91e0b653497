package org.pivotlp.certificate.exact;

import java.math.BigInteger;
import org.pivotlp.program.Limits;

/**
 * The simplex method in exact arithmetic: slow, but it always ends. Dual pivots reach feasibility,
 * on costs shifted to make the start dual feasible, and primal pivots then reach the optimum. Both
 * follow Bland's rule after a pivot that made no progress, and the largest violation otherwise.
 */
public final class ExactPivots {
  private static final int NONE = -1;

  private final WholeNumberProgram program;
  private Vertex vertex;
  private boolean stalled;

  private ExactPivots(Vertex start) {
    program = start.program;
    vertex = start;
  }

  /** Returns an optimal vertex; if the model has none, the one at which that became clear. */
  public static Vertex optimize(Vertex start, Limits limits) {
    ExactPivots pivots = new ExactPivots(start);
    Fractions shiftedCost = pivots.shiftedCost();
    boolean moving = true;
    while (moving && !pivots.vertex.isFeasible()) {
      limits.takeIteration();
      moving = pivots.takeDualPivot(shiftedCost);
    }
    while (moving && !pivots.vertex.isOptimal()) {
      limits.takeIteration();
      moving = pivots.takePrimalPivot();
    }
    return pivots.vertex;
  }

  /** Returns costs under which each variable that improves the start has a zero reduced cost. */
  private Fractions shiftedCost() {
    Fractions reduced = vertex.reducedCosts();
    BigInteger[] shifted = reduced.numerators.clone();
    boolean changed = false;
    for (int variable = 0; variable < shifted.length; variable++) {
      if (vertex.improves(variable)) {
        shifted[variable] = BigInteger.ZERO;
        changed = true;
      }
    }
    return changed ? new Fractions(shifted, reduced.denominator) : program.cost;
  }

  private boolean takeDualPivot(Fractions cost) {
    int leaving = chooseLeaving();
    boolean toUpper = vertex.violates(leaving, true);
    Fractions reduced = vertex.basis.reduce(cost, vertex.deadline);
    // Reducing the leaving variable as a cost gives its rate of change with each nonbasic one.
    Fractions rates =
        vertex.basis.reduce(new Fractions(unit(leaving, 1), BigInteger.ONE), vertex.deadline);
    int entering = NONE;
    Fraction least = null;
    for (int variable = 0; variable < program.variableCount; variable++) {
      vertex.deadline.check();
      BigInteger rate = rates.numerators[variable];
      if (rate.signum() != 0 && vertex.mayMove(variable, (rate.signum() > 0) != toUpper)) {
        Fraction ratio = new Fraction(reduced.numerators[variable].abs(), rate.abs());
        if (least == null || ratio.isLessThan(least)) {
          entering = variable;
          least = ratio;
        }
      }
    }
    if (least == null) {
      return false;
    }
    stalled = least.signum() == 0;
    vertex = vertex.exchange(entering, leaving, toUpper);
    return true;
  }

  private boolean takePrimalPivot() {
    int entering = chooseEntering();
    int way = -vertex.reducedCosts().numerators[entering].signum();
    BigInteger[] rates = vertex.basis.complete(unit(entering, way)).numerators;
    int leaving = NONE;
    Fraction least = null;
    for (int variable = 0; variable < rates.length; variable++) {
      vertex.deadline.check();
      boolean rises = rates[variable].signum() > 0;
      if (rates[variable].signum() != 0 && vertex.hasBound(variable, rises)) {
        BigInteger room = vertex.distanceTo(variable, rises).numerator().abs();
        Fraction ratio = new Fraction(room, rates[variable].abs());
        if (least == null || ratio.isLessThan(least)) {
          leaving = variable;
          least = ratio;
        }
      }
    }
    if (least == null) {
      return false;
    }
    stalled = least.signum() == 0;
    vertex = vertex.exchange(entering, leaving, rates[leaving].signum() > 0);
    return true;
  }

  private int chooseLeaving() {
    BigInteger[] violations = Fractions.zeros(program.variableCount);
    for (int variable : vertex.basis.variables) {
      boolean above = vertex.violates(variable, true);
      if (above || vertex.violates(variable, false)) {
        violations[variable] = vertex.distanceTo(variable, above).numerator().abs();
      }
    }
    return choose(violations);
  }

  private int chooseEntering() {
    BigInteger[] gains = Fractions.zeros(program.variableCount);
    for (int variable = 0; variable < gains.length; variable++) {
      if (vertex.improves(variable)) {
        gains[variable] = vertex.reducedCosts().numerators[variable].abs();
      }
    }
    return choose(gains);
  }

  private int choose(BigInteger[] merits) {
    int best = 0;
    for (int variable = 1; variable < merits.length; variable++) {
      if (stalled ? merits[best].signum() == 0 : merits[variable].compareTo(merits[best]) > 0) {
        best = variable;
      }
    }
    return best;
  }

  private BigInteger[] unit(int variable, int sign) {
    BigInteger[] vector = Fractions.zeros(program.variableCount);
    vector[variable] = BigInteger.valueOf(sign);
    return vector;
  }
}
