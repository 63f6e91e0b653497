package org.pivotlp.formats.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.pivotlp.formats.text.Numbers;

/**
 * Prints the numbers of model files: the fewest digits that read back exactly, with an exponent
 * where that shortens a long number. An instance holds one decimal at a time, and is used again.
 *
 * <p>The digits come from jackson-core's implementation of R. Giulietti, "The Schubfach way to
 * render doubles" (2020). They are those of the solver's {@code ShortestDecimal}, so that a proof
 * is about the numbers that a written file shows.
 */
public final class NumberText {
  /** Room for any text: a sign, 19 digits, a point and an exponent. */
  static final int MOST_CHARACTERS = 32;

  /** Up to this length a number is easier to read without an exponent. */
  private static final int PLAIN_LENGTH = 10;

  /** Most models have at most six decimals, and such numbers need no search for digits. */
  private static final int FEW_DECIMALS = 6;

  private static final double FEW_DECIMALS_SCALE = 1e6;

  /** Below this, six decimals make at most 15 digits; no two such decimals give one double. */
  private static final double FEW_DECIMALS_LIMIT = 1e9;

  private final char[] digits = new char[MOST_CHARACTERS];
  private boolean negative;

  /** A double that is an int prints without an exponent, even where its sign makes it long. */
  private boolean isInt;

  /** How many digits count. The first is not 0, nor is the last, unless the number is zero. */
  private int count;

  /** The power of ten of the first digit. */
  private int exponent;

  /** Prints a finite number. */
  public static String of(double value) {
    return new NumberText().set(value).toString();
  }

  /** Takes the shortest decimal that reads back as a finite number, and the nearest such. */
  NumberText set(double value) {
    negative = value < 0;
    isInt = value == (int) value;
    double size = Math.abs(value);
    double scaled = Math.rint(size * FEW_DECIMALS_SCALE);
    if (size < FEW_DECIMALS_LIMIT && scaled / FEW_DECIMALS_SCALE == size) {
      count = NumberOutput.outputLong((long) scaled, digits, 0);
      exponent = size == 0 ? 0 : count - 1 - FEW_DECIMALS;
      stripZeros();
      return this;
    }
    takeDigits(NumberOutput.toString(size, true));
    if (count == 2 && size < Double.MIN_NORMAL) {
      // Java's rule prefers two digits, 4.9e-324, where one reads back too.
      NumberText shorter = new NumberText().setRounded(this, 1, false);
      if (shorter.toDouble() == value) {
        setRounded(shorter, 1, false);
      }
    }
    return this;
  }

  /** Takes a decimal of at most 19 digits, as the width of a range is. */
  NumberText set(BigDecimal value) {
    negative = value.signum() < 0;
    isInt = false;
    String unscaled = value.unscaledValue().abs().toString();
    count = unscaled.length();
    unscaled.getChars(0, count, digits, 0);
    exponent = value.signum() == 0 ? 0 : count - 1 - value.scale();
    stripZeros();
    return this;
  }

  /** Takes another's number, cut or else rounded half to even to at most so many digits. */
  NumberText setRounded(NumberText exact, int most, boolean cut) {
    negative = exact.negative;
    isInt = false;
    exponent = exact.exponent;
    count = Math.min(most, exact.count);
    System.arraycopy(exact.digits, 0, digits, 0, count);
    if (!cut && exact.roundsUpAfter(most)) {
      while (count > 0 && digits[count - 1] == '9') {
        count--;
      }
      if (count == 0) {
        digits[count++] = '0';
        exponent++;
      }
      digits[count - 1]++;
    }
    stripZeros();
    return this;
  }

  private boolean roundsUpAfter(int kept) {
    if (count <= kept || digits[kept] < '5') {
      return false;
    }
    return digits[kept] > '5' || count > kept + 1 || (digits[kept - 1] - '0') % 2 == 1;
  }

  /** Takes a positive number as Java prints it: 0.0012, 12.0 or 1.2E-7. */
  private void takeDigits(String printed) {
    int end = printed.length();
    int power = 0;
    int mark = printed.indexOf('E');
    if (mark >= 0) {
      power = Integer.parseInt(printed, mark + 1, end, 10);
      end = mark;
    }
    int point = printed.indexOf('.');
    if (printed.charAt(0) == '0') {
      int first = point + 1;
      while (printed.charAt(first) == '0') {
        first++;
      }
      printed.getChars(first, end, digits, 0);
      count = end - first;
      exponent = point - first;
    } else {
      printed.getChars(0, point, digits, 0);
      printed.getChars(point + 1, end, digits, point);
      count = end - 1;
      exponent = power + point - 1;
    }
    stripZeros();
  }

  private void stripZeros() {
    while (count > 1 && digits[count - 1] == '0') {
      count--;
    }
  }

  int digitCount() {
    return count;
  }

  int exponent() {
    return exponent;
  }

  /** Returns how far a rounding of this number, which is not zero, lies from it, by its size. */
  double relativeDistance(NumberText rounded) {
    long own = leadingDigits(count);
    return Math.abs(rounded.leadingDigits(count + rounded.exponent - exponent) - own)
        / (double) own;
  }

  /** Returns so many digits as a whole number, with zeros after the last. */
  private long leadingDigits(int length) {
    long whole = 0;
    for (int index = 0; index < length; index++) {
      whole = 10 * whole + (index < count ? digits[index] - '0' : 0);
    }
    return whole;
  }

  /** Returns the decimal of a double, for the exact sums that ranges need. */
  BigDecimal toBigDecimal() {
    long whole = leadingDigits(count);
    return BigDecimal.valueOf(negative ? -whole : whole, count - 1 - exponent);
  }

  /** Returns the double that a reader makes of the number. */
  double toDouble() {
    byte[] text = (this + "\n").getBytes(StandardCharsets.ISO_8859_1);
    return Numbers.parse(text, 0, text.length - 1);
  }

  /** Prints the number, and returns where its text ends. */
  int print(char[] text, int start) {
    int first = printSign(text, start);
    return isInt || isPlain() ? printPlain(text, first, true) : printScientific(text, first);
  }

  /** Like {@link #print}, but saves the leading zero or the point if the text is too wide. */
  int printCompact(char[] text, int start, int width) {
    int first = printSign(text, start);
    if (usualLength() <= width) {
      return isPlain() ? printPlain(text, first, true) : printScientific(text, first);
    }
    if (barePlainLength() <= width) {
      return printPlain(text, first, false);
    }
    return printExponent(exponent + 1 - count, text, printDigits(0, count, text, first));
  }

  /** Returns whether {@link #printCompact} keeps within the width. */
  boolean fits(int width) {
    return barePlainLength() <= width
        || scientificLength() <= width
        || signLength() + count + exponentLength(exponent + 1 - count) <= width;
  }

  private boolean isPlain() {
    return plainLength() <= PLAIN_LENGTH || plainLength() <= scientificLength();
  }

  private int usualLength() {
    return isPlain() ? plainLength() : scientificLength();
  }

  private int signLength() {
    return negative ? 1 : 0;
  }

  private int plainLength() {
    return barePlainLength() + (exponent < 0 ? 1 : 0);
  }

  /** Counts no zero before the point. */
  private int barePlainLength() {
    if (exponent < 0) {
      return signLength() + count - exponent;
    }
    return signLength() + (count > exponent + 1 ? count + 1 : exponent + 1);
  }

  private int scientificLength() {
    return signLength() + (count > 1 ? count + 1 : 1) + exponentLength(exponent);
  }

  private static int exponentLength(int power) {
    int size = Math.abs(power);
    return (power < 0 ? 2 : 1) + (size < 10 ? 1 : size < 100 ? 2 : 3);
  }

  private int printSign(char[] text, int start) {
    text[start] = '-';
    return start + signLength();
  }

  private int printPlain(char[] text, int start, boolean leadingZero) {
    int end = start;
    if (exponent < 0) {
      if (leadingZero) {
        text[end++] = '0';
      }
      text[end++] = '.';
      return printDigits(0, count, text, printZeros(-exponent - 1, text, end));
    }
    if (count <= exponent + 1) {
      return printZeros(exponent + 1 - count, text, printDigits(0, count, text, end));
    }
    end = printDigits(0, exponent + 1, text, end);
    text[end++] = '.';
    return printDigits(exponent + 1, count, text, end);
  }

  private int printScientific(char[] text, int start) {
    int end = printDigits(0, 1, text, start);
    if (count > 1) {
      text[end++] = '.';
      end = printDigits(1, count, text, end);
    }
    return printExponent(exponent, text, end);
  }

  private int printDigits(int from, int to, char[] text, int start) {
    System.arraycopy(digits, from, text, start, to - from);
    return start + to - from;
  }

  private static int printZeros(int zeros, char[] text, int start) {
    for (int index = 0; index < zeros; index++) {
      text[start + index] = '0';
    }
    return start + zeros;
  }

  private static int printExponent(int power, char[] text, int start) {
    text[start] = 'e';
    return NumberOutput.outputInt(power, text, start + 1);
  }

  @Override
  public String toString() {
    char[] text = new char[MOST_CHARACTERS];
    return new String(text, 0, print(text, 0));
  }
}
