package org.pivotlp.formats.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.SourceText;

/** Reads a MATLAB literal of plain numbers, such as {@code -[1 2; 3 7/2]'}. */
final class MatrixLiteral {
  private MatrixLiteral() {}

  static boolean startsAt(byte[] text, int offset) {
    return text[text[offset] == '-' ? offset + 1 : offset] == '[';
  }

  static Block read(SourceText source, int label, int first) throws InputException {
    byte[] text = source.bytes();
    boolean negated = text[first] == '-';
    List<List<BigDecimal>> rows = new ArrayList<>();
    List<BigDecimal> row = new ArrayList<>();
    int offset = first + (negated ? 2 : 1);
    boolean closed = false;
    while (!closed) {
      if (offset >= text.length) {
        throw source.error(first, "expected a ] to close this matrix");
      }
      byte next = text[offset];
      if (next == ']' || next == ';' || next == '\n') {
        if (!row.isEmpty()) {
          rows.add(row);
          Block.checkLength(source, offset, row.size(), rows.get(0).size());
          row = new ArrayList<>();
        }
        closed = next == ']';
        offset++;
      } else if (next == ',' || Ascii.isBlank(next)) {
        offset++;
      } else if (next == '%' || next == '#') {
        offset = Ascii.lineEnd(text, offset);
      } else if (Ascii.startsWith(text, offset, "...")) {
        offset = Ascii.lineEnd(text, offset) + 1;
      } else {
        int end = offset;
        while (" \t\n,;]%".indexOf(text[end]) < 0 && !Ascii.startsWith(text, end, "...")) {
          end++;
        }
        BigDecimal number = Block.number(source, offset, end);
        row.add(negated ? number.negate() : number);
        offset = end;
      }
    }
    if (text[offset] == '\'' || Ascii.startsWith(text, offset, ".'")) {
      offset += text[offset] == '.' ? 2 : 1;
      rows = transposed(rows);
    }
    offset = Ascii.skipBlanks(text, offset);
    if (";,%#\n".indexOf(text[offset]) < 0) {
      throw Messages.expected(source, offset, Ascii.wordEnd(text, offset), "; after the matrix");
    }
    return new Block(label, text[offset] == ',' ? offset + 1 : offset, rows);
  }

  private static List<List<BigDecimal>> transposed(List<List<BigDecimal>> rows) {
    List<List<BigDecimal>> columns = new ArrayList<>();
    for (int column = 0; !rows.isEmpty() && column < rows.get(0).size(); column++) {
      List<BigDecimal> numbers = new ArrayList<>();
      for (List<BigDecimal> row : rows) {
        numbers.add(row.get(column));
      }
      columns.add(numbers);
    }
    return columns;
  }
}
