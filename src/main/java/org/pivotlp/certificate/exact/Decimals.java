package org.pivotlp.certificate.exact;

import java.math.BigDecimal;
import org.pivotlp.decimal.ShortestDecimal;

/** Forwards to {@link ShortestDecimal} for the textbook methods. */
public final class Decimals {
  private Decimals() {}

  /** Returns {@link ShortestDecimal#of}. */
  public static BigDecimal of(double value) {
    return ShortestDecimal.of(value);
  }
}
