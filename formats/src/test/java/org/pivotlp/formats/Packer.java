package org.pivotlp.formats;

import java.util.ArrayList;
import java.util.List;

/** Writes the tokens and checksums of Netlib's packed form. */
final class Packer {
  private Packer() {}

  private static char digit(long value) {
    long code = '!' + value;
    code += code >= ':' ? 1 : 0;
    return (char) (code + (code >= '\\' ? 1 : 0));
  }

  static String index(int index) {
    return index < 23 ? "" + digit(23 + index) : places(index, 0, 23);
  }

  static String integer(int value) {
    int sign = value < 0 ? 69 : 46;
    int size = Math.abs(value);
    return size < 6 ? "" + digit(sign + 17 + size) : places(size, sign + 11, 6);
  }

  private static String places(int value, int firstDigit, int leadingLimit) {
    String tail = "" + digit(46 + value % 46);
    int rest = value / 46;
    for (; rest >= leadingLimit; rest /= 46) {
      tail = digit(rest % 46) + tail;
    }
    return digit(firstDigit + rest) + tail;
  }

  /** A long mantissa comes in two parts, the second with its guard digit. */
  static String decimal(boolean negative, int power, long... parts) {
    String digits = "";
    for (int part = parts.length - 1; part >= 0; part--) {
      for (long rest = parts[part]; rest > 0; rest /= 92) {
        digits = digit(rest % 92) + digits;
      }
    }
    return "" + digit((negative ? 69 : 46) + digits.length() - 1) + digit(power + 50) + digits;
  }

  static String problem(String name, String counts, List<String> body) {
    List<String> lines = new ArrayList<>(List.of("NAME          " + name, counts));
    for (int first = 0; first < body.size(); first += 71) {
      StringBuilder sums = new StringBuilder(" ");
      for (String line : body.subList(first, Math.min(body.size(), first + 71))) {
        lines.add(line);
        sums.append(checksum(line));
      }
      lines.add(sums.toString());
    }
    return String.join("\n", lines) + "\n";
  }

  private static char checksum(String line) {
    int sum = 0;
    for (char each : line.toCharArray()) {
      int value = 0;
      while (value < 92 && digit(value) != each) {
        value++;
      }
      sum = sum / 2 + (sum % 2 == 1 ? 16384 : 0) + value;
    }
    return digit(sum % 92);
  }
}
