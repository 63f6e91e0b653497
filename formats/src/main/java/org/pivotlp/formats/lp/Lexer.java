package org.pivotlp.formats.lp;

import java.util.Optional;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;

/** Cuts an LP file into tokens, and holds the current one. */
final class Lexer {
  /** Typeset multiplication signs. Within a name they stay, as in the Catalan "l·l". */
  private static final String TIMES_SIGNS = "×·⋅∗";

  Token token = Token.OTHER;
  int start;
  int end;
  int previousEnd;
  boolean firstOnLine;

  /** Whether the current row has had a comparison. Its reader clears this as the next begins. */
  boolean onRight;

  private final SourceText source;
  private final byte[] text;
  private final NameTable columns;
  private final Headings headings;
  private final boolean gurobi;
  private int previousStart;

  Lexer(SourceText source, Preamble preamble, NameTable columns, Headings headings) {
    this.source = source;
    this.text = source.bytes();
    this.columns = columns;
    this.headings = headings;
    gurobi = preamble.origin() == Origin.GUROBI;
    end = preamble.objectiveStart();
  }

  void advance() {
    previousStart = start;
    previousEnd = end;
    firstOnLine = false;
    start = Ascii.skipBlanks(text, end);
    while (text[start] == '\n' || text[start] == '\\') {
      int lineEnd = Ascii.lineEnd(text, start);
      firstOnLine = true;
      headings.startLine();
      if (lineEnd + 1 == text.length) {
        start = lineEnd;
        end = lineEnd;
        token = Token.END_OF_TEXT;
        return;
      }
      start = Ascii.skipBlanks(text, lineEnd + 1);
    }
    end = start + 1;
    token = scan();
  }

  private Token scan() {
    byte first = text[start];
    boolean takesLabels = headings.inObjective() || headings.section.opensRows();
    if (firstOnLine && takesLabels && scanOddLabel()) {
      return Token.LABEL;
    }
    if (Names.isComparison(first)) {
      onRight = true;
      return scanComparison(first, text[end]);
    }
    if (Names.isSign(first)) {
      return first == '+' ? Token.PLUS : Token.MINUS;
    }
    Keyword keyword = Keyword.at(text, start);
    if (keyword != null
        && !(gurobi && opensWord() && Names.spacedEnd(text, start) > keyword.end() + 1)
        && headings.isHeading(keyword, token, firstOnLine, onRight)) {
      end = headings.open(keyword);
      onRight = false;
      return keyword.token();
    }
    if (gurobi && opensWord() && scanSpacedName()) {
      return Token.NAME;
    }
    if (firstOnLine && scanLabel(Names.end(text, start, true))) {
      return Token.LABEL;
    }
    if (first < 0 && scanTimesSign()) {
      return Token.TIMES;
    }
    int numberEnd = Numbers.end(text, start);
    if (numberEnd > start) {
      end = numberEnd;
      return Token.NUMBER;
    }
    if (first == '.' || !Names.isInName(first)) {
      return first == '*' ? Token.TIMES : Token.OTHER;
    }
    end = Names.end(text, start, gurobi);
    return scanLabel(end) ? Token.LABEL : Token.NAME;
  }

  /**
   * Takes a label that is no legal name. Any word that opens a line and ends in a colon is one, and
   * under Gurobi's header so are several words.
   */
  private boolean scanOddLabel() {
    int wordEnd = Names.spacedEnd(text, start);
    if (gurobi && text[start - 1] == ' ' && !Names.isSign(text[start])) {
      while (text[wordEnd - 1] != ':' && text[wordEnd] == ' ' && continuesLabel(wordEnd + 1)) {
        wordEnd = Names.spacedEnd(text, wordEnd + 1);
      }
    }
    if (text[wordEnd - 1] != ':' || text[start] == ':') {
      return false;
    }
    Keyword keyword = Keyword.at(text, start);
    if (keyword != null && keyword.end() == wordEnd - 1) {
      return false;
    }
    end = wordEnd;
    return true;
  }

  private boolean opensWord() {
    return (text[start - 1] & 0xFF) <= ' ';
  }

  private boolean continuesLabel(int next) {
    return (text[next] & 0xFF) > ' '
        && text[next] != '\\'
        && !Names.isComparison(text[next])
        && !Names.isComparison(text[start]);
  }

  /** Takes a name as Gurobi does, up to the next blank, except in rows that lack its blanks. */
  private boolean scanSpacedName() {
    int numberEnd = Numbers.end(text, start);
    if ((text[numberEnd] & 0xFF) <= ' ') {
      return false;
    }
    int plainEnd = Names.end(text, start, true);
    // Only here may a subscript open the name; any other name is not scanned twice.
    int wordEnd = Names.spacedEnd(text, text[start] == '(' ? start : plainEnd);
    boolean inRows = headings.section.opensRows();
    if (numberEnd == wordEnd
        || text[numberEnd] == '*'
        || (!Names.isInName(text[start]) && (text[start] != '[' || wordEnd == start + 1))
        || (text[start] == '[' && Names.end(text, start + 1, false) < wordEnd - 1)
        || (inRows && onRight && !firstOnLine)
        || text[wordEnd - 1] == ':'
        || text[Ascii.skipBlanks(text, wordEnd)] == ':') {
      return false;
    }
    if (plainEnd < wordEnd && columns.find(start, wordEnd) < 0) {
      boolean label =
          text[plainEnd] == ':' && (inRows ? firstOnLine : Ascii.startsWith(text, start, "obj"));
      boolean compares = inRows || headings.section == Token.BOUNDS;
      if (label
          || (Names.isSign(text[wordEnd - 1]) && !precedesOperator(wordEnd))
          || (compares && holdsComparison(plainEnd, wordEnd) && !precedesOperator(wordEnd))) {
        return false;
      }
    }
    end = wordEnd;
    return true;
  }

  private boolean holdsComparison(int from, int to) {
    for (int offset = from; offset < to; offset++) {
      if (Names.isComparison(text[offset])) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an operator between blanks, or the end of the objective, comes next. */
  private boolean precedesOperator(int from) {
    int next = Names.nextToken(text, from);
    return Names.isComparison(text[next])
        || (Names.isSign(text[next]) && text[next + 1] == ' ')
        || (headings.inObjective() && Keyword.at(text, next) != null);
  }

  private boolean scanTimesSign() {
    while ((text[end] & 0xC0) == 0x80) {
      end++;
    }
    return TIMES_SIGNS.contains(source.text(start, end));
  }

  private Token scanComparison(byte first, byte second) {
    if (second == '=' || (first == '=' && (second == '<' || second == '>'))) {
      end++;
    }
    byte direction = first == '=' ? second : first;
    return direction == '<' ? Token.LESS : direction == '>' ? Token.GREATER : Token.EQUAL;
  }

  private boolean scanLabel(int nameEnd) {
    int colon = Ascii.skipBlanks(text, nameEnd);
    if (nameEnd == start || text[colon] != ':') {
      return false;
    }
    // MOSEK marks a ranged row with two colons.
    end = text[colon + 1] == ':' ? colon + 2 : colon + 1;
    return true;
  }

  /** Returns where the current label's name ends, before its colon. */
  int labelEnd() {
    int nameEnd = end - 1;
    nameEnd -= text[nameEnd - 1] == ':' ? 1 : 0;
    while (Ascii.isBlank(text[nameEnd - 1])) {
      nameEnd--;
    }
    return nameEnd;
  }

  /** Skips a run of signs, and returns their product. */
  int takeSigns() {
    int sign = 1;
    while (token.isSign()) {
      sign = token == Token.MINUS ? -sign : sign;
      advance();
    }
    return sign;
  }

  boolean isInfinity() {
    return token == Token.NAME && Numbers.isInfinityWord(text, start, end);
  }

  boolean isWord(String word) {
    return token == Token.NAME && Ascii.is(text, start, end, word);
  }

  /** Returns the value of the current number, which is infinite if it overflows. */
  double number() throws InputException {
    double value = Numbers.parse(text, start, end);
    if (Double.isNaN(value)) {
      throw expected("a shorter number");
    }
    return value;
  }

  /** Returns the error for a token that cannot stand here. */
  InputException expected(String what) {
    if (text[start] == '[' || text[start] == '^' || token == Token.TIMES) {
      return Messages.unsupported(source, start, "quadratic terms");
    }
    if (Ascii.startsWith(text, start, "->") || Ascii.startsWith(text, previousEnd - 1, "->")) {
      return Messages.unsupported(source, start, "indicator constraints");
    }
    return likelyCause().orElseGet(() -> Messages.expected(source, start, end, what));
  }

  /** Returns an error that says more than what was expected, if the last two tokens show one. */
  private Optional<InputException> likelyCause() {
    for (int first : new int[] {previousStart, start}) {
      if (Lindo.isCommentOrLabel(text, first)) {
        return Optional.of(Lindo.refusal(source, first));
      }
    }
    return misspeltHeading();
  }

  /** Returns the error for a line here, or just before, that is nearly a heading. */
  private Optional<InputException> misspeltHeading() {
    for (int first : new int[] {previousStart, start}) {
      if (first > 0 && Names.indent(text, first) >= 0) {
        String line = source.text(first, Ascii.lineEnd(text, first)).strip();
        String heading = Keyword.resembling(line);
        if (!heading.isEmpty() && !heading.equalsIgnoreCase(line)) {
          String message = "unknown heading '" + line + "'; expected " + heading;
          return Optional.of(source.error(first, message));
        }
      }
    }
    return Optional.empty();
  }

  /** Like {@link #expected}, but blames the line that stopped short if a new one has begun. */
  InputException missing(String what) {
    return firstOnLine && token != Token.OTHER
        ? likelyCause().orElseGet(() -> Messages.expected(source, previousEnd, previousEnd, what))
        : expected(what);
  }
}
