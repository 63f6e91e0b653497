package org.pivotlp.certificate.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.pivotlp.certificate.CrossedBounds;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Deadline;

/**
 * Judges a certificate against the model, with sums and products of decimals and no tolerance. It
 * knows nothing of bases, and uses none of the code that finds certificates.
 *
 * <p>For any multipliers y, {@code c'x = y'(Ax) + (c - A'y)'x}. Taking each term at the bound that
 * makes it least bounds the objective of every feasible point from below. A feasible point that
 * meets this bound is optimal; and if the bound is positive for c = 0, no point is feasible.
 */
public final class ExactCheck {
  private final Model model;
  private final Deadline deadline;
  private final WorkMeter meter;

  /** Prepares to judge certificates for a model. */
  public ExactCheck(Model model, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
    meter = deadline.newMeter();
  }

  /** Returns what is wrong with the certificate; empty if it proves its claim. */
  public Optional<String> findFault(ExactCertificate certificate) {
    if (certificate instanceof ExactCertificate.Optimal optimal) {
      return pointFault(optimal.values()).or(() -> gapFault(optimal.values(), optimal.duals()));
    }
    if (certificate instanceof ExactCertificate.Unbounded unbounded) {
      return pointFault(unbounded.values()).or(() -> rayFault(unbounded.ray()));
    }
    return farkasFault(((ExactCertificate.Infeasible) certificate).multipliers());
  }

  /** Returns a point's objective, in the model's sense and with its constant. */
  public Fraction objective(Fractions values) {
    BigDecimal constant = times(model.objectiveConstant(), values.denominator);
    return Fraction.of(cost(values).add(constant), values.denominator);
  }

  private Optional<String> pointFault(Fractions values) {
    if (!fits(values, model.columnCount())) {
      return Optional.of("the point is malformed");
    }
    return violated(values, values.denominator).map(name -> "the point violates " + name);
  }

  private Optional<String> gapFault(Fractions values, Fractions duals) {
    if (!fits(duals, model.rowCount())) {
      return Optional.of("the duals are malformed");
    }
    Optional<BigDecimal> bound = lowerBound(duals, duals.denominator.multiply(sign()));
    if (bound.isEmpty()) {
      return Optional.of("a dual or a reduced cost has the wrong sign");
    }
    BigDecimal primal = cost(values).multiply(new BigDecimal(duals.denominator.multiply(sign())));
    BigDecimal dual = bound.get().multiply(new BigDecimal(values.denominator));
    return faultUnless(primal.subtract(dual).signum() == 0, "the duality gap is not zero");
  }

  private Optional<String> farkasFault(Fractions multipliers) {
    if (!fits(multipliers, model.rowCount())) {
      return Optional.of("the multipliers are malformed");
    }
    return faultUnless(
        CrossedBounds.existIn(model)
            || lowerBound(multipliers, BigInteger.ZERO).orElse(BigDecimal.ZERO).signum() > 0,
        "the multipliers give no contradiction");
  }

  private Optional<String> rayFault(Fractions ray) {
    if (!fits(ray, model.columnCount())) {
      return Optional.of("the ray is malformed");
    }
    if (cost(ray).signum() * sign().signum() >= 0) {
      return Optional.of("the ray does not improve the objective");
    }
    return violated(ray, BigInteger.ZERO).map(name -> "the ray runs into " + name);
  }

  /** Names a column or row where the numerators leave the finite bounds times a factor. */
  private Optional<String> violated(Fractions vector, BigInteger factor) {
    BigDecimal[] activities = new BigDecimal[model.rowCount()];
    Arrays.fill(activities, BigDecimal.ZERO);
    for (int column = 0; column < model.columnCount(); column++) {
      deadline.check();
      BigInteger value = vector.numerators[column];
      if (!within(
          new BigDecimal(value), model.columnLower(column), model.columnUpper(column), factor)) {
        return Optional.of("a bound of column " + model.columnName(column));
      }
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int row = model.entryRow(entry);
        activities[row] = activities[row].add(times(model.entryValue(entry), value));
      }
    }
    for (int row = 0; row < activities.length; row++) {
      if (!within(activities[row], model.rowLower(row), model.rowUpper(row), factor)) {
        return Optional.of("row " + model.rowName(row));
      }
    }
    return Optional.empty();
  }

  /** Bounds {@code costFactor c'x} from below by the numerators; empty for minus infinity. */
  private Optional<BigDecimal> lowerBound(Fractions multipliers, BigInteger costFactor) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int row = 0; row < model.rowCount(); row++) {
      BigInteger multiplier = multipliers.numerators[row];
      if (multiplier.signum() != 0) {
        double bound = multiplier.signum() > 0 ? model.rowLower(row) : model.rowUpper(row);
        if (Double.isInfinite(bound)) {
          return Optional.empty();
        }
        sum = sum.add(times(bound, multiplier));
      }
    }
    for (int column = 0; column < model.columnCount(); column++) {
      deadline.check();
      BigDecimal reduced = times(model.cost(column), costFactor);
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        BigInteger multiplier = multipliers.numerators[model.entryRow(entry)];
        reduced = reduced.subtract(times(model.entryValue(entry), multiplier));
      }
      if (reduced.signum() != 0) {
        double bound = reduced.signum() > 0 ? model.columnLower(column) : model.columnUpper(column);
        if (Double.isInfinite(bound)) {
          return Optional.empty();
        }
        sum = sum.add(reduced.multiply(ShortestDecimal.of(bound)));
      }
    }
    return Optional.of(sum);
  }

  /** Returns the costs times the numerators. */
  private BigDecimal cost(Fractions vector) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int column = 0; column < model.columnCount(); column++) {
      sum = sum.add(times(model.cost(column), vector.numerators[column]));
    }
    return sum;
  }

  private BigInteger sign() {
    return BigInteger.valueOf(model.sense() == Sense.MINIMIZE ? 1 : -1);
  }

  /** Subtracts, since {@code compareTo} would count the decimal digits of both sides. */
  private boolean within(BigDecimal value, double lower, double upper, BigInteger factor) {
    return (Double.isInfinite(lower) || value.subtract(times(lower, factor)).signum() >= 0)
        && (Double.isInfinite(upper) || value.subtract(times(upper, factor)).signum() <= 0);
  }

  private BigDecimal times(double number, BigInteger factor) {
    meter.count(ShortestDecimal.WORK + factor.bitLength());
    return factor.signum() == 0
        ? BigDecimal.ZERO
        : ShortestDecimal.of(number).multiply(new BigDecimal(factor));
  }

  private static boolean fits(Fractions vector, int length) {
    return vector.numerators.length == length && vector.denominator.signum() > 0;
  }

  private static Optional<String> faultUnless(boolean holds, String fault) {
    return holds ? Optional.empty() : Optional.of(fault);
  }
}
