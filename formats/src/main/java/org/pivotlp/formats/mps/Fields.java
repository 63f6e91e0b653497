package org.pivotlp.formats.mps;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;

/** The current line of an MPS file, cut into fields. Free layout gives no empty fields. */
final class Fields {
  /** More than any record has; whatever follows is a comment or an error. */
  private static final int MOST = 8;

  /** The six fixed fields, as columns from 0: the first of each, and the one after its last. */
  private static final int[] FIXED_START = {1, 4, 14, 24, 39, 49};

  private static final int[] FIXED_END = {3, 12, 22, 36, 47, 61};

  /** Which of the fixed fields these are, from 0. */
  private static final int SECOND_NAME = 2;

  private static final int FIRST_NUMBER = 3;
  private static final int SECOND_NUMBER = 5;

  /** Punched cards were numbered from this column on. */
  private static final int CARD_NUMBER_START = 72;

  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7F * EACH_BYTE;

  /** Multiplying by this gathers the top bit of each byte in the top byte. */
  private static final long GATHER = 0x0002040810204081L;

  private final ByteBuffer words;
  private final SourceText source;
  private final byte[] text;
  private final int[] starts = new int[MOST];
  private final int[] ends = new int[MOST];
  private final int[] columnOffsets = new int[CARD_NUMBER_START + 1];
  private int count;
  private int lineStart;
  private int lineEnd = -1;

  Fields(SourceText source) {
    this.source = source;
    this.text = source.bytes();
    words = ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Moves to the next line that is not blank and cuts it at blanks; false at the end. */
  boolean nextLine() {
    while (lineEnd + 1 < text.length) {
      lineStart = lineEnd + 1;
      if (!splitShortLine()) {
        splitAtBlanks();
      }
      if (count > 0) {
        return true;
      }
    }
    return false;
  }

  /** Cuts a line of under 64 bytes by a bit for each, with no branch per byte; false if longer. */
  private boolean splitShortLine() {
    if (text.length - lineStart < Long.SIZE) {
      return false;
    }
    long visible = 0;
    long lineFeeds = 0;
    int offset = 0;
    for (; offset < Long.SIZE && lineFeeds == 0; offset += Long.BYTES) {
      long word = words.getLong(lineStart + offset);
      visible |= topBits(((word & LOW_BITS) + (0x7F - ' ') * EACH_BYTE) | word) << offset;
      long other = word ^ ('\n' * EACH_BYTE);
      // A borrow can mark bytes after the first line feed too, but only the first counts.
      lineFeeds = (other - EACH_BYTE) & ~other & ~LOW_BITS;
    }
    if (lineFeeds == 0) {
      return false;
    }
    int length = offset - Long.BYTES + Long.numberOfTrailingZeros(lineFeeds) / Byte.SIZE;
    lineEnd = lineStart + length;
    visible &= (1L << length) - 1;
    long edges = visible ^ (visible << 1);
    int found = 0;
    for (; edges != 0 && found < MOST; found++) {
      starts[found] = lineStart + Long.numberOfTrailingZeros(edges);
      edges &= edges - 1;
      ends[found] = lineStart + Long.numberOfTrailingZeros(edges);
      edges &= edges - 1;
    }
    count = found;
    return true;
  }

  private static long topBits(long word) {
    return ((word & ~LOW_BITS) * GATHER) >>> (Long.SIZE - Byte.SIZE);
  }

  private void splitAtBlanks() {
    int found = 0;
    int offset = Ascii.skipBlanks(text, lineStart);
    while (text[offset] != '\n' && found < MOST) {
      starts[found] = offset;
      offset = Ascii.wordEnd(text, offset);
      ends[found++] = offset;
      offset = Ascii.skipBlanks(text, offset);
    }
    count = found;
    lineEnd = Ascii.lineEnd(text, offset);
  }

  /** Cuts a line that starts with a tab at its tabs instead. */
  void splitAtTabs() {
    if (text[lineStart] != '\t') {
      return;
    }
    count = 0;
    for (int offset = lineStart; offset < lineEnd && count < MOST; count++) {
      starts[count] = ++offset;
      while (offset < lineEnd && text[offset] != '\t') {
        offset++;
      }
      ends[count] = offset;
    }
  }

  /**
   * Cuts the line at the fixed columns instead, from the given field on. A line with a tab or with
   * text between the fields stays cut at blanks, so that no token is ever cut in two.
   *
   * @param declared the names that do not open a comment, though they start with $ or *
   */
  void splitAtColumns(int firstField, NameTable declared) {
    // Writers pad a name beyond ASCII either by its characters or by its bytes.
    if (!splitAtColumns(firstField, declared, true)
        && !splitAtColumns(firstField, declared, false)) {
      splitAtBlanks();
    }
  }

  private boolean splitAtColumns(int firstField, NameTable declared, boolean byCharacter) {
    int offset = lineStart;
    for (int column = 0; column < columnOffsets.length; column++) {
      columnOffsets[column] = offset;
      if (text[offset] == '\t') {
        return false;
      }
      offset = Math.min(lineEnd, offset + 1);
      while (byCharacter && (text[offset] & 0xC0) == 0x80) {
        offset++;
      }
    }
    count = 0;
    int previousEnd = lineStart;
    for (int field = firstField; field < FIXED_START.length; field++) {
      int start = Ascii.skipBlanks(text, previousEnd);
      boolean inGap = start < columnOffsets[FIXED_START[field]];
      boolean isNumber = field == FIRST_NUMBER || field == SECOND_NUMBER;
      boolean mayBeComment = opensFixedComment(start, field, firstField);
      if (inGap) {
        return mayBeComment;
      }
      previousEnd = columnOffsets[FIXED_END[field]];
      start = Math.min(start, previousEnd);
      int end = isNumber ? commentStart(start, previousEnd) : previousEnd;
      boolean endsLine = end < previousEnd;
      while (end > start && text[end - 1] == ' ') {
        end--;
      }
      if (mayBeComment && start < end && declared.find(start, end) < 0) {
        return true;
      }
      starts[field - firstField] = start;
      ends[field - firstField] = end;
      count = start < end ? field - firstField + 1 : count;
      if (endsLine) {
        return true;
      }
    }
    int rest = Ascii.skipBlanks(text, previousEnd);
    return rest >= columnOffsets[CARD_NUMBER_START] || opensComment(rest);
  }

  /** A star opens a comment only after a whole record, which without a type ends in a number. */
  private boolean opensFixedComment(int offset, int field, int firstField) {
    int earliest = text[offset] == '*' && firstField > 0 ? FIRST_NUMBER + 1 : SECOND_NAME;
    return field >= earliest && opensComment(offset);
  }

  /** Returns where a comment opens in a stretch of the line, or else the end of the stretch. */
  private int commentStart(int start, int end) {
    int offset = start;
    while (offset < end && !opensComment(offset)) {
      offset++;
    }
    return offset;
  }

  private boolean opensComment(int offset) {
    return (text[offset] == '$' || text[offset] == '*')
        && offset > lineStart
        && Ascii.isBlank(text[offset - 1]);
  }

  /**
   * Ends the line at a field that starts with $ or * and is not declared. A star counts only where
   * the record may be whole, since a name in fixed layout can hold a space and then a star.
   *
   * @param dollarFrom the first field at which a dollar sign opens a comment
   * @param starFrom the same for a star; not before the other
   */
  void dropComment(int dollarFrom, int starFrom, NameTable declared) {
    for (int field = dollarFrom; field < count; field++) {
      byte first = text[starts[field]];
      if ((first == '$' || (first == '*' && field >= starFrom)) && find(field, declared) < 0) {
        count = field;
      }
    }
  }

  /** Ends the line at the first field, from the given one on, that starts with $ or *. */
  void dropComment(int firstField) {
    for (int field = firstField; field < count; field++) {
      if (startsLikeComment(field)) {
        count = field;
      }
    }
  }

  boolean startsLikeComment(int field) {
    return text[start(field)] == '$' || text[start(field)] == '*';
  }

  /**
   * Returns whether a record without a type is in fixed layout, and a word in its first name starts
   * with a dollar sign, as in {@code COST $}. Free layout would drop its values as a comment.
   */
  boolean hasDollarInFixedName(int firstField) {
    if (firstField == 0 || count < 4 || text[starts[1]] != '$') {
      return false;
    }
    int field = 2;
    while (field < count && column(field) < FIXED_END[firstField]) {
      field++;
    }
    return startsAtFixedName()
        && column(1) < FIXED_END[firstField]
        && field < count
        && column(field) == FIXED_START[SECOND_NAME]
        && hasFixedValueAfter(field);
  }

  /** Returns whether a later field is a number that stands where fixed layout has values. */
  boolean hasFixedValueAfter(int field) {
    for (int later = field + 1; later < count; later++) {
      if (isBound(later) && column(later) >= FIXED_START[FIRST_NUMBER]) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the line starts where fixed layout has the first name. */
  boolean startsAtFixedName() {
    return column(0) == FIXED_START[1];
  }

  /** Returns whether a dollar comment follows the last field. */
  boolean endsInComment() {
    return text[Ascii.skipBlanks(text, ends[count - 1])] == '$';
  }

  int count() {
    return count;
  }

  boolean isIndented() {
    return starts[0] > lineStart;
  }

  byte firstByte() {
    return text[starts[0]];
  }

  /** Returns where a field starts; one that the line lacks is empty and stands at its end. */
  int start(int field) {
    return field < count ? starts[field] : lineEnd;
  }

  int end(int field) {
    return field < count ? ends[field] : lineEnd;
  }

  boolean isEmpty(int field) {
    return start(field) == end(field);
  }

  /** Returns whether a field is one of some space-separated lower-case words, in any case. */
  boolean is(int field, String words) {
    return Ascii.isAmong(text, start(field), end(field), words);
  }

  /**
   * Returns whether a field starts with a sign, a point or a digit; a quick test, not a full one.
   */
  boolean startsLikeNumber(int field) {
    return text[start(field)] >= '+' && text[start(field)] <= '9';
  }

  /** Returns whether a field starts with a single quote, as the words of a marker do. */
  boolean isQuoted(int field) {
    return text[start(field)] == '\'';
  }

  String text(int field) {
    return source.text(start(field), end(field));
  }

  /** Returns the line from a field on, however many fields it has. */
  String restOfLine(int field) {
    return source.text(start(field), lineEnd);
  }

  /** Returns how many characters stand before a field on its line. */
  int column(int field) {
    return source.text(lineStart, start(field)).length();
  }

  String quote(int field) {
    return Messages.quote(source, start(field), end(field));
  }

  int find(int field, NameTable names) {
    return names.find(start(field), end(field));
  }

  double coefficient(int field) throws InputException {
    double value = Numbers.parse(text, start(field), end(field));
    if (!Double.isFinite(value)) {
      throw expected(field, isBound(field) ? "a finite number" : "a number");
    }
    return value;
  }

  boolean isBound(int field) {
    return !Double.isNaN(Numbers.parseBound(text, start(field), end(field)));
  }

  double bound(int field) throws InputException {
    double value = Numbers.parseBound(text, start(field), end(field));
    if (Double.isNaN(value)) {
      throw expected(field, "a number");
    }
    return value;
  }

  /** Refuses a line of more than so many fields. */
  void expectAtMost(int most) throws InputException {
    for (int field = most; field < count; field++) {
      if (!isEmpty(field)) {
        throw expected(field, "the end of the line");
      }
    }
  }

  InputException expected(int field, String what) {
    return Messages.expected(source, start(field), end(field), what);
  }

  InputException error(int field, String message) {
    return source.error(start(field), message);
  }
}
