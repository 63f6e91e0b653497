package org.pivotlp.certificate;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.certificate.modular.ModularSystem;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.program.Deadline;

/**
 * The sums of a ray or a Farkas proof that cancel as far as floating point can tell. Such a sum may
 * still be 1e-33 of its terms; the ray then does end at that row, and the model has a huge optimum.
 * So these sums must be zero exactly.
 *
 * <p>No vector of doubles can do that where it needs an entry of 1/3. But a basis says which vector
 * is meant: the basic columns and the rows held at a bound form a square system, which decides the
 * basic columns of a ray and the held rows of a Farkas proof. These entries are taken as unknowns.
 * Without a basis, every entry is taken as it stands.
 */
final class VanishingSums {
  private static final int NONE = -1;

  private final Model model;
  private final BasisStatus @Nullable [] basis;
  private final Deadline deadline;

  /** By variable, columns first: what its sum must be; NaN if that is of no interest. */
  private final double[] target;

  private boolean anyInDoubt;

  VanishingSums(Model model, BasisStatus @Nullable [] basis, Deadline deadline) {
    this.model = model;
    this.basis = basis;
    this.deadline = deadline;
    target = new double[model.columnCount() + model.rowCount()];
    Arrays.fill(target, Double.NaN);
  }

  /**
   * Takes note of the sum in a column or a row, whose variables follow the columns.
   *
   * @param critical whether no small remainder could be tolerated there
   */
  void record(int variable, CompensatedSum sum, boolean critical) {
    if (sum.terms() == 0) {
      return;
    }
    double size = Math.abs(sum.value()) + sum.error();
    boolean cancels = size <= Tolerances.CANCELLATION * sum.terms();
    anyInDoubt |= cancels && critical && size != 0;
    if (isInSquareSystem(variable) || (cancels && critical)) {
      target[variable] = cancels ? 0 : sum.value();
    }
  }

  /** Doubts a vector, by column or by row, unless the sums that were recorded of it are exact. */
  void confirm(DoubleDoubleVector vector, boolean byRow, Findings findings) {
    if (anyInDoubt && findings.isUndoubted() && !systemOf(vector, byRow).isMet(deadline)) {
      findings.doubt("sums that must be zero cancel in their first 24 digits only");
    }
  }

  private ModularSystem systemOf(DoubleDoubleVector vector, boolean byRow) {
    int firstEntry = byRow ? model.columnCount() : 0;
    int[] unknownOf = new int[vector.value.length];
    int unknowns = 0;
    for (int index = 0; index < unknownOf.length; index++) {
      boolean decided = vector.value[index] != 0 && isInSquareSystem(firstEntry + index);
      unknownOf[index] = decided ? unknowns++ : NONE;
    }
    int[] equationOf = new int[target.length];
    int deciding = numberEquations(equationOf, 0, true);
    ModularSystem system =
        new ModularSystem(unknowns, deciding, numberEquations(equationOf, deciding, false));
    for (int variable = 0; variable < target.length; variable++) {
      if (target[variable] != 0 && !Double.isNaN(target[variable])) {
        system.addKnown(equationOf[variable], new BigDecimal(-target[variable]));
      }
    }
    WorkMeter meter = deadline.newMeter();
    for (int column = 0; column < model.columnCount(); column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int index = byRow ? model.entryRow(entry) : column;
        int sum = byRow ? column : model.columnCount() + model.entryRow(entry);
        if (vector.value[index] == 0 || Double.isNaN(target[sum])) {
          continue;
        }
        meter.count(ShortestDecimal.WORK);
        BigDecimal coefficient = ShortestDecimal.of(model.entryValue(entry));
        if (unknownOf[index] == NONE) {
          BigDecimal known =
              new BigDecimal(vector.value[index]).add(new BigDecimal(vector.tail[index]));
          system.addKnown(equationOf[sum], coefficient.multiply(known));
        } else {
          system.addUnknown(equationOf[sum], coefficient, unknownOf[index]);
        }
      }
    }
    return system;
  }

  /**
   * Numbers the equations inside the square system or those outside, and returns the next number.
   */
  private int numberEquations(int[] equationOf, int first, boolean inside) {
    int next = first;
    for (int variable = 0; variable < target.length; variable++) {
      if (!Double.isNaN(target[variable]) && isInSquareSystem(variable) == inside) {
        equationOf[variable] = next++;
      }
    }
    return next;
  }

  private boolean isInSquareSystem(int variable) {
    return basis != null
        && (basis[variable] == BasisStatus.BASIC) == (variable < model.columnCount());
  }
}
