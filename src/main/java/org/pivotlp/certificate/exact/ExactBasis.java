package org.pivotlp.certificate.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlp.certificate.modular.ModularLu;
import org.pivotlp.certificate.modular.PrimeField;
import org.pivotlp.program.Deadline;

/**
 * Independent columns of an {@link WholeNumberProgram}, one per row, and exact solves with them.
 */
final class ExactBasis {
  /** The basic variables, ascending. */
  final int[] variables;

  private final WholeNumberProgram program;
  private final DixonLifting forward;
  private final DixonLifting transposed;

  private ExactBasis(WholeNumberProgram program, int[] variables, ModularLu lu, Deadline deadline) {
    this.program = program;
    this.variables = variables;
    IntegerLine[] columns = columns(program, variables);
    forward = new DixonLifting(IntegerLine.transpose(columns), lu.field, lu::solve, deadline);
    transposed = new DixonLifting(columns, lu.field, lu::solveTransposed, deadline);
  }

  /** Keeps as many of the variables as are independent, and fills up with the rows' own. */
  static ExactBasis repaired(WholeNumberProgram program, int[] wanted, Deadline deadline) {
    ModularLu lu = factorize(program, wanted, PrimeField.FIRST, deadline);
    if (wanted.length == program.rowCount && lu.pivots.size() == program.rowCount) {
      return new ExactBasis(program, wanted, lu, deadline);
    }
    int[] chosen = IntStream.range(program.columnCount, program.variableCount).toArray();
    for (ModularLu.Pivot pivot : lu.pivots) {
      chosen[pivot.row()] = wanted[pivot.column()];
    }
    Arrays.sort(chosen);
    return of(program, chosen, deadline);
  }

  /** Takes variables known to be independent. A prime that divides the determinant is replaced. */
  static ExactBasis of(WholeNumberProgram program, int[] variables, Deadline deadline) {
    for (PrimeField field = PrimeField.FIRST; ; field = field.next()) {
      deadline.check();
      ModularLu lu = factorize(program, variables, field, deadline);
      if (lu.pivots.size() == program.rowCount) {
        return new ExactBasis(program, variables, lu, deadline);
      }
    }
  }

  /** Completes whole values of the nonbasic variables, the others being zero, to {@code Mz = 0}. */
  Fractions complete(BigInteger[] nonbasic) {
    BigInteger[] right = Fractions.zeros(program.rowCount);
    for (int variable = 0; variable < nonbasic.length; variable++) {
      if (nonbasic[variable].signum() != 0) {
        program.columns[variable].addTo(right, nonbasic[variable].negate());
      }
    }
    Fractions basic = forward.solve(right);
    BigInteger[] values = new BigInteger[nonbasic.length];
    Arrays.setAll(values, variable -> nonbasic[variable].multiply(basic.denominator));
    for (int position = 0; position < variables.length; position++) {
      values[variables[position]] = basic.numerators[position];
    }
    return new Fractions(values, basic.denominator);
  }

  /** Subtracts from a cost the combination of the rows of M that clears its basic entries. */
  Fractions reduce(Fractions cost, Deadline deadline) {
    BigInteger[] right = new BigInteger[variables.length];
    Arrays.setAll(right, position -> cost.numerators[variables[position]]);
    Fractions duals = transposed.solve(right);
    BigInteger[] reduced = Fractions.zeros(program.variableCount);
    for (int variable = 0; variable < reduced.length; variable++) {
      deadline.check();
      if (Arrays.binarySearch(variables, variable) < 0) {
        BigInteger price = program.columns[variable].dot(duals.numerators);
        reduced[variable] = cost.numerators[variable].multiply(duals.denominator).subtract(price);
      }
    }
    return new Fractions(reduced, duals.denominator.multiply(cost.denominator));
  }

  private static ModularLu factorize(
      WholeNumberProgram program, int[] variables, PrimeField field, Deadline deadline) {
    return new ModularLu(
        IntegerLine.modulo(columns(program, variables), field, deadline),
        program.rowCount,
        field,
        deadline);
  }

  private static IntegerLine[] columns(WholeNumberProgram program, int[] variables) {
    IntegerLine[] columns = new IntegerLine[variables.length];
    Arrays.setAll(columns, position -> program.columns[variables[position]]);
    return columns;
  }
}
