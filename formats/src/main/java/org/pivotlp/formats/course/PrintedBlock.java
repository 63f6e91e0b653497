package org.pivotlp.formats.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;

/** Reads a block as MATLAB and Octave print it: perhaps scaled, perhaps in groups of columns. */
final class PrintedBlock {
  private static final Pattern GROUP =
      Pattern.compile("Columns?\\s+(\\d{1,9})(?:\\s+(?:to|through|and)\\s+(\\d{1,9}))?:?\\s*");

  private final SourceText source;
  private final byte[] text;
  private final boolean isVector;
  private final List<List<BigDecimal>> rows = new ArrayList<>();
  private BigDecimal scale = BigDecimal.ONE;
  private int groupOffset;
  private int groupWidth;
  private int columnsBefore;
  private int rowInGroup;

  /** A vector may be broken over lines anywhere. */
  PrintedBlock(SourceText source, boolean isVector) {
    this.source = source;
    this.text = source.bytes();
    this.isVector = isVector;
  }

  /** Reads up to the first line that is neither blank, numbers, nor the heading of a group. */
  Block read(int label, int first) throws InputException {
    int line = first;
    while (line < text.length) {
      int start = Ascii.skipBlanks(text, line);
      int end = Ascii.lineEnd(text, start);
      if (startsNumber(start)) {
        int stop = readNumbers(start);
        if (stop < end) {
          line = stop;
          break;
        }
      } else if (start < end) {
        Matcher group = GROUP.matcher(source.text(start, end));
        if (!group.matches()) {
          break;
        }
        startGroup(start, group);
      }
      line = end + 1;
    }
    checkGroupComplete();
    return new Block(label, line, rows);
  }

  private boolean startsNumber(int start) {
    int offset = text[start] == '-' || text[start] == '+' ? start + 1 : start;
    return Ascii.isDigit(text[text[offset] == '.' ? offset + 1 : offset]);
  }

  /** Reads one line, and returns where it stopped: at its end or at a semicolon. */
  private int readNumbers(int first) throws InputException {
    List<BigDecimal> numbers = new ArrayList<>();
    int start = first;
    while (text[start] != '\n' && text[start] != ';') {
      int end = start;
      while ((text[end] & 0xFF) > ' ' && text[end] != ';') {
        end++;
      }
      if (Ascii.is(text, start, end, "*") && numbers.size() == 1 && rows.isEmpty()) {
        scale = numbers.remove(0).stripTrailingZeros();
      } else {
        numbers.add(Block.number(source, start, end).multiply(scale));
      }
      start = Ascii.skipBlanks(text, end);
    }
    if (!numbers.isEmpty()) {
      addRow(first, numbers);
    }
    if (text[start] == ';' && startsNumber(Ascii.skipBlanks(text, start + 1))) {
      throw source.error(start, "expected [ and ] around rows that semicolons separate");
    }
    return start;
  }

  private void addRow(int offset, List<BigDecimal> numbers) throws InputException {
    if (!rows.isEmpty() && isVector) {
      rows.get(0).addAll(numbers);
      rowInGroup = 1;
      return;
    }
    // Whoever joins the groups by hand may leave the first heading, so its width does not bind.
    if (columnsBefore > 0) {
      Block.checkLength(source, offset, numbers.size(), groupWidth);
    } else if (!rows.isEmpty()) {
      Block.checkLength(source, offset, numbers.size(), rows.get(0).size());
    }
    if (columnsBefore == 0) {
      rows.add(numbers);
    } else if (rowInGroup < rows.size()) {
      rows.get(rowInGroup).addAll(numbers);
    } else {
      throw source.error(offset, "expected only " + rows.size() + " rows, as in the first group");
    }
    rowInGroup++;
  }

  private void startGroup(int offset, Matcher group) throws InputException {
    checkGroupComplete();
    columnsBefore = rows.isEmpty() ? 0 : rows.get(0).size();
    int first = Integer.parseInt(group.group(1));
    int last = group.group(2) == null ? first : Integer.parseInt(group.group(2));
    if (first != columnsBefore + 1 || last < first) {
      throw source.error(offset, "expected the group that starts at column " + (columnsBefore + 1));
    }
    groupOffset = offset;
    groupWidth = last - first + 1;
    rowInGroup = 0;
  }

  private void checkGroupComplete() throws InputException {
    if (groupWidth > 0 && rowInGroup != rows.size()) {
      throw source.error(
          groupOffset, "expected " + rows.size() + " rows in this group, found " + rowInGroup);
    }
  }
}
