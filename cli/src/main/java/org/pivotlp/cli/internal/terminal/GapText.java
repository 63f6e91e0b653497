package org.pivotlp.cli.internal.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.pivotlp.formats.display.Text;

/** The relative gap of an integer solve, for people to read. */
public final class GapText {
  /** Enough to see a long search move. */
  private static final MathContext DIGITS = new MathContext(3);

  private GapText() {}

  /** Returns what follows the bound, such as ", gap 1.25%"; empty if the gap is not finite. */
  public static String after(double gap) {
    return Double.isFinite(gap)
        ? ", gap " + Text.number(new BigDecimal(gap, DIGITS).movePointRight(2).doubleValue()) + "%"
        : "";
  }
}
