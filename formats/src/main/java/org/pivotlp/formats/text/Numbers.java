package org.pivotlp.formats.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/**
 * Reads decimal numbers, correctly rounded.
 *
 * <p>Digits up to 2^53 and powers of ten up to 10^22 are exact doubles, so their product or
 * quotient is rounded once (W. Clinger, "How to read floating point numbers accurately", 1990). The
 * rest goes to the JDK, after the syntax is checked: it would also take {@code 1f} and {@code NaN}.
 */
public final class Numbers {
  /** A bound or right side of this magnitude means "none", as in CPLEX and HiGHS. */
  public static final double INFINITE_BOUND = 1e20;

  /** Every whole number up to here is a double. */
  private static final long LARGEST_EXACT = 1L << 53;

  /** An exponent stops growing here: far beyond any double, and far from overflowing an int. */
  private static final int EXPONENT_CAP = 100_000;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Numbers() {}

  /** Returns the value of a whole token, or NaN if it is no number. D may mark the exponent. */
  public static double parse(byte[] text, int start, int end) {
    if (start == end || end - start > Limits.NUMBER_BYTES) {
      return Double.NaN;
    }
    int first = afterSign(text, start);
    int offset = first;
    int point = -1;
    long digits = 0;
    for (; offset < end; offset++) {
      byte next = text[offset];
      if (Ascii.isDigit(next)) {
        digits = digits > LARGEST_EXACT ? digits : 10 * digits + (next - '0');
      } else if (next == '.' && point < 0) {
        point = offset;
      } else {
        break;
      }
    }
    if (offset - first == (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    int power = point < 0 ? 0 : point + 1 - offset;
    if (offset < end) {
      int exponent = exponent(text, offset, end);
      if (exponent == Integer.MIN_VALUE) {
        return Double.NaN;
      }
      power += exponent;
    }
    if (digits > LARGEST_EXACT || Math.abs(power) >= POWERS_OF_TEN.length) {
      return Double.parseDouble(javaSyntax(text, start, end));
    }
    double value = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
    return text[start] == '-' ? -value : value;
  }

  /** Returns the exponent that fills this stretch, or the least int if there is none. */
  private static int exponent(byte[] text, int start, int end) {
    byte mark = text[start];
    int first = afterSign(text, start + 1);
    if ((mark != 'e' && mark != 'E' && mark != 'd' && mark != 'D') || first >= end) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (int offset = first; offset < end; offset++) {
      if (!Ascii.isDigit(text[offset])) {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(EXPONENT_CAP, 10 * exponent + (text[offset] - '0'));
    }
    return text[start + 1] == '-' ? -exponent : exponent;
  }

  /** Like {@link #parse}, for a bound: huge values and the words for infinity are infinite. */
  public static double parseBound(byte[] text, int start, int end) {
    if (start < end && isInfinityWord(text, afterSign(text, start), end)) {
      return text[start] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return asBound(parse(text, start, end));
  }

  /** Returns the value, or infinity with its sign if it is huge. */
  public static double asBound(double value) {
    return Math.abs(value) >= INFINITE_BOUND ? value * Double.POSITIVE_INFINITY : value;
  }

  /** Returns whether this is {@code inf} or {@code infinity}, in any case. */
  public static boolean isInfinityWord(byte[] text, int start, int end) {
    return Ascii.is(text, start, end, "inf") || Ascii.is(text, start, end, "infinity");
  }

  /** Returns the end of the longest unsigned number here, or the start if there is none. */
  public static int end(byte[] text, int start) {
    int end = afterDigits(text, start);
    if (text[end] == '.' && (end > start || Ascii.isDigit(text[end + 1]))) {
      end = afterDigits(text, end + 1);
    }
    if (end > start && (text[end] == 'e' || text[end] == 'E')) {
      int first = afterSign(text, end + 1);
      if (Ascii.isDigit(text[first])) {
        return afterDigits(text, first);
      }
    }
    return end;
  }

  /**
   * Returns the exact value of a token that parses to a finite double. One too small for a double
   * is zero, so that no sum needs more digits than the range of doubles spans.
   */
  public static BigDecimal exact(byte[] text, int start, int end) {
    return parse(text, start, end) == 0
        ? BigDecimal.ZERO
        : new BigDecimal(javaSyntax(text, start, end));
  }

  /** Returns the nearest double, by way of text: older JDKs misround in {@code doubleValue}. */
  public static double round(BigDecimal value) {
    return Double.parseDouble(value.toString());
  }

  private static String javaSyntax(byte[] text, int start, int end) {
    String token = new String(text, start, end - start, StandardCharsets.ISO_8859_1);
    return token.replace('d', 'e').replace('D', 'e');
  }

  private static int afterSign(byte[] text, int offset) {
    return text[offset] == '-' || text[offset] == '+' ? offset + 1 : offset;
  }

  private static int afterDigits(byte[] text, int start) {
    int offset = start;
    while (Ascii.isDigit(text[offset])) {
      offset++;
    }
    return offset;
  }
}
