package org.pivotlp.classroom.arithmetic;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlp.classroom.step.Quantity;

/**
 * Floating-point arithmetic with one tolerance: a sum that is tiny beside its terms is zero. Signs
 * are then tested without any, so the units of a model do not matter.
 */
public final class Reals implements Arithmetic<Double> {
  /** Leaves six of a double's sixteen digits for the rounding that many pivots pile up. */
  private static final double CANCELLATION = 1e-10;

  private final ParallelLoop loop;

  public Reals(ParallelLoop loop) {
    this.loop = loop;
  }

  /** Returns a sum, or zero if it is only what rounding left of terms of the given size. */
  static double clean(double sum, double size) {
    return Math.abs(sum) < CANCELLATION * size ? 0 : sum;
  }

  @Override
  public Double of(BigFraction number) {
    return number.doubleValue();
  }

  @Override
  public Double zero() {
    return 0.0;
  }

  @Override
  public Double one() {
    return 1.0;
  }

  @Override
  public Double add(Double left, Double right) {
    return clean(left + right, Math.abs(left));
  }

  @Override
  public Double negate(Double number) {
    return -number;
  }

  @Override
  public Double multiply(Double left, Double right) {
    return left * right;
  }

  @Override
  public Double divide(Double left, Double right) {
    return left / right;
  }

  @Override
  public int sign(Double number) {
    return (int) Math.signum(number);
  }

  @Override
  public Quantity show(Double number) {
    return Quantity.of(number);
  }

  @Override
  public Inverse<Double> identity(int size, List<Column> columns) {
    return new RealInverse(size, columns, loop);
  }
}
