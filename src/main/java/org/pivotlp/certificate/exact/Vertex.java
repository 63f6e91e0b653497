package org.pivotlp.certificate.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.program.Deadline;

/**
 * A basic solution, feasible or not, in exact numbers that are computed when first asked for.
 * Variables are the columns and then the rows' activities, and the objective is minimised.
 */
public final class Vertex {
  final WholeNumberProgram program;
  final ExactBasis basis;
  final Deadline deadline;
  private final BasisStatus[] statuses;
  private @Nullable Fractions values;
  private @Nullable Fractions reducedCosts;

  /** The denominator of the values over that of the bounds. */
  private BigInteger boundFactor = BigInteger.ONE;

  private Vertex(
      WholeNumberProgram program, ExactBasis basis, BasisStatus[] wanted, Deadline deadline) {
    this.program = program;
    this.basis = basis;
    this.deadline = deadline;
    statuses = new BasisStatus[wanted.length];
    Arrays.setAll(statuses, variable -> restingPlace(variable, wanted[variable]));
    for (int variable : basis.variables) {
      statuses[variable] = BasisStatus.BASIC;
    }
  }

  /** Takes any statuses: too many, too few or dependent basic ones, and missing bounds. */
  public static Vertex of(Model model, BasisStatus[] statuses, Deadline deadline) {
    return of(new WholeNumberProgram(model, deadline), statuses, deadline);
  }

  private static Vertex of(WholeNumberProgram program, BasisStatus[] statuses, Deadline deadline) {
    ExactBasis basis = ExactBasis.repaired(program, basicOnes(statuses), deadline);
    return new Vertex(program, basis, statuses, deadline);
  }

  /** Returns another vertex of the same model, from any statuses. */
  public Vertex movedTo(BasisStatus[] newStatuses) {
    return of(program, newStatuses, deadline);
  }

  /** Pivots on a nonzero; or, if one variable both enters and leaves, moves it to a bound. */
  Vertex exchange(int entering, int leaving, boolean toUpper) {
    BasisStatus[] next = statuses();
    next[entering] = BasisStatus.BASIC;
    next[leaving] = toUpper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
    ExactBasis nextBasis =
        entering == leaving ? basis : ExactBasis.of(program, basicOnes(next), deadline);
    return new Vertex(program, nextBasis, next, deadline);
  }

  /** Returns a copy of the statuses. */
  public BasisStatus[] statuses() {
    return statuses.clone();
  }

  /** Returns the columns' values. */
  public Fractions point() {
    return values().slice(0, program.columnCount);
  }

  /** Returns the reduced costs by variable; that of a row's activity is the row's dual. */
  public Fractions reducedCosts() {
    if (reducedCosts == null) {
      reducedCosts = basis.reduce(program.cost, deadline);
    }
    return reducedCosts;
  }

  /** Returns whether a variable has a finite bound on this side. */
  public boolean hasBound(int variable, boolean upper) {
    return program.hasBound(variable, upper);
  }

  /** Returns a finite bound less the variable's value. */
  public Fraction distanceTo(int variable, boolean upper) {
    deadline.check();
    Fractions point = values();
    BigInteger bound = program.bound(variable, upper).multiply(boundFactor);
    return new Fraction(bound.subtract(point.numerators[variable]), point.denominator);
  }

  /** Returns whether a variable is beyond its bound on this side. */
  public boolean violates(int variable, boolean upper) {
    return statuses[variable] == BasisStatus.BASIC
        && hasBound(variable, upper)
        && distanceTo(variable, upper).signum() == (upper ? -1 : 1);
  }

  /** Returns whether moving a nonbasic variable would lower the objective. */
  public boolean improves(int variable) {
    int sign = reducedCosts().numerators[variable].signum();
    return sign != 0 && mayMove(variable, sign < 0);
  }

  boolean mayMove(int variable, boolean upwards) {
    return statuses[variable] != BasisStatus.BASIC
        && statuses[variable] != (upwards ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER)
        && !program.isFixed(variable);
  }

  /** Returns whether every variable is within its bounds. */
  public boolean isFeasible() {
    return Arrays.stream(basis.variables)
        .noneMatch(variable -> violates(variable, false) || violates(variable, true));
  }

  /** Returns whether the vertex is feasible and no variable improves it. */
  public boolean isOptimal() {
    return isFeasible() && IntStream.range(0, statuses.length).noneMatch(this::improves);
  }

  /** Returns the claim that this vertex is optimal. */
  public ExactCertificate.Optimal asOptimum() {
    int columns = program.columnCount;
    Fractions reduced = reducedCosts();
    List<BasisStatus> sides = Arrays.asList(statuses());
    for (int variable = 0; variable < statuses.length; variable++) {
      int sign = reduced.numerators[variable].signum();
      if (sign != 0 && program.isFixed(variable)) {
        sides.set(variable, sign > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER);
      }
    }
    return new ExactCertificate.Optimal(
        point(),
        reduced.slice(columns, statuses.length),
        Basis.of(sides.subList(0, columns), sides.subList(columns, statuses.length)));
  }

  private Fractions values() {
    if (values == null) {
      BigInteger[] nonbasic = Fractions.zeros(statuses.length);
      for (int variable = 0; variable < nonbasic.length; variable++) {
        if (statuses[variable] != BasisStatus.BASIC && statuses[variable] != BasisStatus.FREE) {
          nonbasic[variable] = program.bound(variable, statuses[variable] == BasisStatus.AT_UPPER);
        }
      }
      Fractions scaled = basis.complete(nonbasic);
      boundFactor = scaled.denominator;
      values = new Fractions(scaled.numerators, boundFactor.multiply(program.boundDenominator()));
    }
    return values;
  }

  private BasisStatus restingPlace(int variable, BasisStatus wanted) {
    if (wanted == BasisStatus.FREE && program.surroundsZero(variable)) {
      return wanted;
    }
    boolean hasLower = program.hasBound(variable, false);
    if (program.hasBound(variable, true) && (wanted == BasisStatus.AT_UPPER || !hasLower)) {
      return BasisStatus.AT_UPPER;
    }
    return hasLower ? BasisStatus.AT_LOWER : BasisStatus.FREE;
  }

  private static int[] basicOnes(BasisStatus[] statuses) {
    return IntStream.range(0, statuses.length)
        .filter(variable -> statuses[variable] == BasisStatus.BASIC)
        .toArray();
  }
}
