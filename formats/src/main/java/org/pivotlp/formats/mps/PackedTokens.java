package org.pivotlp.formats.mps;

import java.util.ArrayDeque;
import java.util.Queue;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;

/** The lines, indices and numbers of a packed problem. No line is used before its checksum. */
final class PackedTokens {

  /** The size of the alphabet. Like all that follows, it is fixed by the packed form. */
  private static final int BASE = 92;

  /** Integers are in this base, and a digit from the upper half is the last. */
  private static final int HALF_BASE = 46;

  /** Halves the first digit's range again: a one-digit index, or a negative literal, lies above. */
  private static final int QUARTER_BASE = 23;

  /** A line of checksums follows each group of this many lines. */
  private static final int GROUP_LINES = 71;

  /** The checksum rotates right within 15 bits, so its lowest bit comes back as this one. */
  private static final int CHECKSUM_CARRY = 16384;

  /** A literal's first digit gives its kind. Below this, it counts the digits of a mantissa. */
  private static final int FIRST_LONG_INTEGER_KIND = 11;

  /** From here on, the kind is itself the value of a small integer. */
  private static final int FIRST_SHORT_INTEGER_KIND = 17;

  /** Is added to a power of ten, so that one digit holds either sign. */
  private static final int EXPONENT_BIAS = 50;

  /** A mantissa that reaches this value goes on in a second number. */
  private static final long MANTISSA_SPLIT = 100_000_000;

  /** The starts of the extension lines that have been passed, for the caller to take. */
  final Queue<Integer> extensions = new ArrayDeque<>();

  private final SourceText source;
  private final byte[] text;
  private int offset;
  private int checksumLine;

  /** Starts at the line feed that ends the statistics. */
  PackedTokens(SourceText source, int lineFeed) {
    this.source = source;
    text = source.bytes();
    offset = lineFeed;
    checksumLine = -1;
  }

  /** Moves to the next token, which may be on a later line, and returns its place. */
  int advance() throws InputException {
    while (text[offset] == '\n') {
      int line = offset + 1;
      if (line == checksumLine) {
        line = Ascii.lineEnd(text, line) + 1;
      }
      if (line > checksumLine) {
        verifyGroup(line);
      }
      offset = line;
      skipExtension();
    }
    return offset;
  }

  private void skipExtension() {
    if (text[offset] == ':') {
      extensions.add(offset);
      offset = Ascii.lineEnd(text, offset);
    }
  }

  /** Only a checksum line starts with a blank, which is how a short last group ends. */
  private void verifyGroup(int first) throws InputException {
    int count = 0;
    int line = first;
    for (; line < text.length && text[line] != ' ' && count < GROUP_LINES; count++) {
      line = Ascii.lineEnd(text, line) + 1;
    }
    if (line == text.length || count == 0) {
      throw source.error(line, "expected more packed data and a checksum; is the file cut short?");
    }
    checksumLine = line;
    if (text[line] != ' ' || Ascii.wordEnd(text, line + 1) - line - 1 != count) {
      throw source.error(line, "expected a blank and the checksums of " + count + " lines");
    }
    line = first;
    for (int index = 1; index <= count; index++) {
      int sum = 0;
      int end = line;
      for (; text[end] != '\n'; end++) {
        sum = (sum >> 1) + (sum & 1) * CHECKSUM_CARRY + digitOf(text[end]);
      }
      if (sum % BASE != digitOf(text[checksumLine + index])) {
        throw source.error(line, "expected this line to match its checksum; the file is damaged");
      }
      line = end + 1;
    }
  }

  /** Checks that the data ends here, and returns the offset after the last checksum. */
  int finish() throws InputException {
    expectLineEnd();
    while (offset + 1 < checksumLine) {
      offset++;
      skipExtension();
      expectLineEnd();
    }
    return Ascii.lineEnd(text, Math.max(offset, checksumLine)) + 1;
  }

  void expectLineEnd() throws InputException {
    if (text[offset] != '\n') {
      throw source.error(offset, "expected no more entries than the header counts");
    }
  }

  String restOfLine() {
    int start = offset;
    offset = Ascii.lineEnd(text, start);
    return source.text(start, offset).replace('\t', ' ');
  }

  /** Reads an index that lies in a range. */
  int index(int least, int most, String what) throws InputException {
    int start = advance();
    int first = digit();
    long index = -1;
    if (first < HALF_BASE) {
      index = first >= QUARTER_BASE ? first - QUARTER_BASE : continueInteger(first);
    }
    if (index < least || index > most) {
      throw source.error(start, "expected the index of " + what + ", at most " + most);
    }
    return (int) index;
  }

  /** Returns whether the next number is a reference to the table. */
  boolean atReference() throws InputException {
    return digitOf(text[advance()]) < HALF_BASE;
  }

  /** Reads a literal number as decimal text, which rounds just as the expanded file does. */
  String literal() throws InputException {
    int start = advance();
    int kind = digit() - HALF_BASE;
    if (kind < 0) {
      throw source.error(start, "expected a literal number");
    }
    String sign = kind >= QUARTER_BASE ? "-" : "";
    kind %= QUARTER_BASE;
    if (kind >= FIRST_SHORT_INTEGER_KIND) {
      return sign + (kind - FIRST_SHORT_INTEGER_KIND);
    }
    if (kind >= FIRST_LONG_INTEGER_KIND) {
      return sign + continueInteger(kind - FIRST_LONG_INTEGER_KIND);
    }
    int power = digit() - EXPONENT_BIAS;
    int left = kind + 1;
    long leading = 0;
    for (; left > 0 && leading < MANTISSA_SPLIT; left--) {
      leading = leading * BASE + digit();
    }
    String trailing = "";
    if (left > 0) {
      long guarded = 0;
      for (; left > 0; left--) {
        guarded = guarded * BASE + digit();
      }
      trailing = Long.toString(guarded);
      if (trailing.charAt(0) != '1') {
        throw source.error(start, "expected the second part of a long number to start with 1");
      }
      trailing = trailing.substring(1);
    }
    return sign + leading + trailing + "e" + power;
  }

  private long continueInteger(int leadingPlace) throws InputException {
    long value = leadingPlace;
    int place;
    do {
      if (value >= Long.MAX_VALUE / HALF_BASE) {
        throw source.error(offset, "expected a shorter integer");
      }
      place = digit();
      value = value * HALF_BASE + place % HALF_BASE;
    } while (place < HALF_BASE);
    return value;
  }

  private int digit() throws InputException {
    int digit = digitOf(text[offset]);
    if (digit == BASE) {
      throw source.error(offset, "expected a digit of the packed form");
    }
    offset++;
    return digit;
  }

  /** The alphabet is printable ASCII without colon and backslash; all else counts as the base. */
  private static int digitOf(byte character) {
    if (character < '!' || character > '~' || character == ':' || character == '\\') {
      return BASE;
    }
    return character - '!' - (character > ':' ? 1 : 0) - (character > '\\' ? 1 : 0);
  }
}
