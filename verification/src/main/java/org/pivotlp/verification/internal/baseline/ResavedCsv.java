package org.pivotlp.verification.internal.baseline;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Undoes what a spreadsheet does to a CSV file's encoding, separators and numbers. */
final class ResavedCsv {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t');
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Pattern SEPARATOR_HINT = Pattern.compile("\\Asep=.");
  private static final Pattern GROUPING_MARKS = Pattern.compile("[ '\u00A0\u202F]");

  /** Beyond any double's, so a greater scale is no objective and only costs time. */
  private static final int LARGEST_SCALE = 1100;

  private ResavedCsv() {}

  /** Returns the text of UTF-8, of UTF-16 with its mark, or else of Excel's Western code page. */
  static String decode(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE)) {
      return withoutPreamble(new String(bytes, StandardCharsets.UTF_16));
    }
    try {
      return withoutPreamble(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return withoutPreamble(new String(bytes, Charset.forName("windows-1252")));
    }
  }

  /** Returns the format whose separator is the commonest in the header. */
  static CSVFormat format(String text) {
    String header = text.lines().filter(line -> !line.isEmpty()).findFirst().orElse("");
    char separator = SEPARATORS.get(0);
    for (char other : SEPARATORS) {
      if (count(header, other) > count(header, separator)) {
        separator = other;
      }
    }
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setHeader()
        .setAllowMissingColumnNames(true)
        .setIgnoreHeaderCase(true)
        .get();
  }

  /** Reads a number whose last point or comma is its decimal mark, unless that mark repeats. */
  static BigDecimal number(String cell, String column) {
    String digits = GROUPING_MARKS.matcher(cell).replaceAll("").replace('\u2212', '-');
    char mark = digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
    digits = digits.replace(mark == ',' ? "." : ",", "");
    digits =
        count(digits, mark) > 1
            ? digits.replace(String.valueOf(mark), "")
            : digits.replace(mark, '.');
    try {
      BigDecimal number = new BigDecimal(digits);
      if (Math.abs((long) number.scale()) > LARGEST_SCALE
          || !Double.isFinite(number.doubleValue())) {
        throw new IllegalArgumentException("the " + column + " '" + cell + "' is out of range");
      }
      return number;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("the " + column + " '" + cell + "' is not a number", e);
    }
  }

  private static String withoutPreamble(String text) {
    String unmarked = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    return SEPARATOR_HINT.matcher(unmarked).replaceFirst("");
  }

  private static long count(String text, char character) {
    return text.chars().filter(each -> each == character).count();
  }
}
