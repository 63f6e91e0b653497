package org.pivotlp.formats.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;

/**
 * The numbers that follow a label, exactly as printed, in rows of equal length.
 *
 * @param offset where the label stands
 * @param end where reading goes on
 */
record Block(int offset, int end, List<List<BigDecimal>> rows) {

  /** Reads a decimal, or a fraction such as 7/2, which is rounded to a double. */
  static BigDecimal number(SourceText source, int start, int end) throws InputException {
    byte[] text = source.bytes();
    int slash = start;
    while (slash < end && text[slash] != '/') {
      slash++;
    }
    double value = Numbers.parse(text, start, slash);
    if (slash < end) {
      value /= Numbers.parse(text, slash + 1, end);
    }
    if (!Double.isFinite(value)) {
      throw Messages.expected(source, start, end, "a finite number");
    }
    // A printed zero keeps its decimals too, since they give the precision of z*.
    int decimals = source.text(start, end).lastIndexOf('.');
    if (value == 0 && slash == end && decimals >= 0) {
      return BigDecimal.ZERO.setScale(end - start - decimals - 1);
    }
    return slash < end ? new BigDecimal(value) : Numbers.exact(text, start, end);
  }

  /** Refuses a row that is not as long as those before it. */
  static void checkLength(SourceText source, int offset, int length, int expected)
      throws InputException {
    if (length != expected) {
      throw source.error(offset, "expected " + expected + " numbers in this row, found " + length);
    }
  }

  int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  /** Returns all numbers, row after row. */
  List<BigDecimal> flat() {
    List<BigDecimal> numbers = new ArrayList<>();
    for (List<BigDecimal> row : rows) {
      numbers.addAll(row);
    }
    return numbers;
  }
}
