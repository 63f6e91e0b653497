package org.pivotlp.formats.mps;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.SourceText;

/**
 * Expands one packed problem to MPS. A tab opens each field, since names may hold blanks and
 * numbers may be wider than a fixed field. Nothing is allocated on the word of the header.
 */
public final class PackedProblem {
  /** How far into a file NAME is looked for: room for any mail header. */
  private static final int PREAMBLE_BYTES = 1 << 16;

  /** The packer cuts names at 8; a bound keeps the expansion in proportion to the file. */
  private static final int NAME_CHARACTERS = 80;

  /** How many counts stand on the line after NAME. */
  private static final int FIRST_COUNTS = 8;

  /** How many stand on the line after that. */
  private static final int SECOND_COUNTS = 3;

  /** A count of this many digits always fits an int. */
  private static final int COUNT_DIGITS = 9;

  private static final List<String> BOUND_TYPES = List.of("UP", "LO", "FX", "FR", "MI", "PL");

  /** The first so many of the bound types are followed by a number. */
  private static final int BOUND_TYPES_WITH_VALUE = 3;

  private final SourceText source;
  private final PackedTokens tokens;
  private final StringBuilder expanded = new StringBuilder();
  private final List<String> table = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private int[] origins = new int[64];
  private int lineCount;
  private int end;

  private PackedProblem(SourceText source, int statisticsEnd) {
    this.source = source;
    tokens = new PackedTokens(source, statisticsEnd);
  }

  /** Returns whether the first NAME line is followed by the packed form's counts. */
  public static boolean opens(byte[] text) {
    int name = nextName(text, 0, Math.min(text.length, PREAMBLE_BYTES));
    return name >= 0 && counts(text, Ascii.lineEnd(text, name) + 1).length == FIRST_COUNTS;
  }

  /** Returns the first line in a stretch that starts with NAME, or -1. */
  public static int nextName(byte[] text, int start, int limit) {
    for (int line = start; line < limit; line = Ascii.lineEnd(text, line) + 1) {
      if (text[line] == 'N' && Ascii.startsWith(text, line, "name") && text[line + 1] == 'A') {
        return line;
      }
    }
    return -1;
  }

  /** Returns the counts on a line; none if it holds anything else. */
  private static int[] counts(byte[] text, int line) {
    if (line == text.length) {
      return new int[0];
    }
    int[] counts = new int[FIRST_COUNTS];
    int found = 0;
    int offset = Ascii.skipBlanks(text, line);
    for (; found < FIRST_COUNTS && Ascii.isDigit(text[offset]); found++) {
      for (int start = offset; Ascii.isDigit(text[offset]); offset++) {
        if (offset - start == COUNT_DIGITS) {
          return new int[0];
        }
        counts[found] = 10 * counts[found] + text[offset] - '0';
      }
      offset = Ascii.skipBlanks(text, offset);
    }
    return Arrays.copyOf(counts, text[offset] == '\n' ? found : 0);
  }

  /** Expands the problem whose NAME line starts here. */
  public static PackedProblem expand(SourceText source, int nameLine) throws InputException {
    byte[] text = source.bytes();
    int firstLine = Ascii.lineEnd(text, nameLine) + 1;
    int[] first = counts(text, firstLine);
    if (first.length != FIRST_COUNTS) {
      throw source.error(firstLine, "expected the eight counts of a packed problem");
    }
    int secondLine = Ascii.lineEnd(text, firstLine) + 1;
    int[] second = counts(text, secondLine);
    if (second.length != SECOND_COUNTS) {
      throw source.error(secondLine, "expected three more counts of a packed problem");
    }
    PackedProblem problem = new PackedProblem(source, Ascii.lineEnd(text, secondLine));
    problem.emit(nameLine, source.text(nameLine, firstLine - 1));
    problem.readTable(second[2]);
    problem.readRows(secondLine, first[0]);
    problem.readSection("COLUMNS", first[3], problem.columns);
    problem.readSection("RHS", first[5], new ArrayList<>());
    problem.readSection("RANGES", first[7], new ArrayList<>());
    problem.readSection("BOUNDS", second[1], new ArrayList<>());
    problem.end = problem.tokens.finish();
    if (problem.columns.size() != first[1]) {
      throw source.error(
          firstLine, "expected " + first[1] + " columns, found " + problem.columns.size());
    }
    problem.emit(problem.end - 1, "ENDATA");
    return problem;
  }

  /** Returns the problem as MPS. */
  public byte[] expanded() {
    return expanded.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the offset in the packed text that a line of the expansion, from 1, came from. */
  public int origin(int line) {
    return origins[line - 1];
  }

  /** Returns the offset after the problem's last checksum. */
  public int end() {
    return end;
  }

  private void readTable(int count) throws InputException {
    while (table.size() < count) {
      table.add(tokens.literal());
    }
    tokens.expectLineEnd();
  }

  private void readRows(int header, int count) throws InputException {
    emit(count == 0 ? header : tokens.advance(), "ROWS");
    while (rows.size() < count) {
      int start = tokens.advance();
      String line = name(start);
      if (line.length() < 2) {
        throw source.error(start, "expected a row's type and name");
      }
      rows.add(line.substring(1).strip());
      emit(start, "\t" + line.charAt(0) + "\t" + rows.get(rows.size() - 1));
    }
  }

  private void readSection(String header, int count, List<String> names) throws InputException {
    if (count == 0) {
      return;
    }
    emit(tokens.advance(), header);
    boolean isBounds = header.equals("BOUNDS");
    int entries = 0;
    while (entries < count) {
      int start = tokens.advance();
      int index =
          isBounds
              ? tokens.index(0, BOUND_TYPES.size(), "a bound type")
              : tokens.index(0, rows.size(), "a row");
      if (index == 0) {
        names.add(name(start));
        continue;
      }
      if (names.isEmpty()) {
        throw source.error(start, "expected a name before the first entry of " + header);
      }
      String name = names.get(names.size() - 1);
      emit(start, isBounds ? bound(index, name) : entry(index, name));
      entries++;
    }
    tokens.expectLineEnd();
  }

  private String name(int start) throws InputException {
    String name = tokens.restOfLine().strip();
    if (name.length() > NAME_CHARACTERS) {
      throw Messages.overLimit(source, start, NAME_CHARACTERS, "characters in a packed name");
    }
    return name;
  }

  private String entry(int row, String name) throws InputException {
    return "\t" + name + "\t" + rows.get(row - 1) + "\t" + number();
  }

  private String bound(int type, String set) throws InputException {
    String column = columns.get(tokens.index(1, columns.size(), "a column") - 1);
    String value = type <= BOUND_TYPES_WITH_VALUE ? "\t" + number() : "";
    return "\t" + BOUND_TYPES.get(type - 1) + "\t" + set + "\t" + column + value;
  }

  private String number() throws InputException {
    return tokens.atReference()
        ? table.get(tokens.index(1, table.size(), "a number in the table") - 1)
        : tokens.literal();
  }

  private void emit(int origin, String line) throws InputException {
    while (!tokens.extensions.isEmpty()) {
      int start = tokens.extensions.remove();
      String extension = source.text(start + 1, Ascii.lineEnd(source.bytes(), start));
      append(start, extension.replace('\t', ' '));
    }
    append(origin, line);
  }

  private void append(int origin, String line) throws InputException {
    if (line.length() >= Limits.TEXT_BYTES - expanded.length()) {
      throw Messages.overLimit(source, origin, Limits.TEXT_BYTES, "bytes of expanded text");
    }
    if (lineCount == origins.length) {
      origins = Arrays.copyOf(origins, 2 * lineCount);
    }
    origins[lineCount++] = origin;
    expanded.append(line).append('\n');
  }
}
