package org.pivotlp.certificate.modular;

import java.math.BigDecimal;
import java.util.Arrays;
import org.pivotlp.program.Deadline;

/**
 * Linear equations in decimals, of which there may be more than unknowns. The first ones decide the
 * unknowns, and the question is whether that solution meets them all. It is answered modulo a prime
 * of 62 bits, at the cost of one factorisation: "no" is certain, and "yes" is wrong only if the
 * prime divides the numerator of every miss.
 */
public final class ModularSystem {
  private static final PrimeField FIELD = PrimeField.FIRST;

  private final int decidingCount;

  /** By unknown: its coefficients in the deciding equations, and those in all. */
  private final ModularLine[] deciding;

  private final ModularLine[] whole;
  private final long[] right;

  /** Starts with equations that say 0 = 0. */
  public ModularSystem(int unknownCount, int decidingCount, int equationCount) {
    this.decidingCount = decidingCount;
    deciding = new ModularLine[unknownCount];
    whole = new ModularLine[unknownCount];
    Arrays.setAll(deciding, unknown -> new ModularLine());
    Arrays.setAll(whole, unknown -> new ModularLine());
    right = new long[equationCount];
  }

  /** Gives an unknown its coefficient on an equation's left side, once for each pair. */
  public void addUnknown(int equation, BigDecimal coefficient, int unknown) {
    long factor = FIELD.factor(coefficient);
    whole[unknown].add(equation, factor);
    if (equation < decidingCount) {
      deciding[unknown].add(equation, factor);
    }
  }

  /** Adds a number to an equation's left side. */
  public void addKnown(int equation, BigDecimal term) {
    right[equation] = FIELD.subtract(right[equation], FIELD.factor(term));
  }

  /** Returns whether the deciding equations have just one solution, which meets the others too. */
  public boolean isMet(Deadline deadline) {
    ModularLu lu = new ModularLu(deciding, decidingCount, FIELD, deadline);
    if (lu.pivots.size() < deciding.length) {
      return false;
    }
    long[] solution = lu.solve(Arrays.copyOf(right, decidingCount));
    long[] misses = right.clone();
    for (int unknown = 0; unknown < whole.length; unknown++) {
      whole[unknown].subtractFrom(misses, solution[unknown], FIELD);
    }
    return Arrays.stream(misses).allMatch(miss -> miss == 0);
  }
}
