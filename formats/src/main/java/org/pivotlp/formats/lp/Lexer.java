package org.pivotlp.formats.lp;

import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;

/** Cuts an LP file into tokens, and holds the current one. */
final class Lexer {
  private static final Token[] TOKENS = Token.values();
  private static final boolean[] IN_NAME = nameCharacters();

  /** How far to look for the end of a name's subscript: the longest name that CPLEX takes. */
  private static final int LONGEST_SUBSCRIPT = 255;

  /** Typeset multiplication signs. Within a name they stay, as in the Catalan "l·l". */
  private static final String TIMES_SIGNS = "×·⋅∗";

  Token token = Token.OTHER;
  int start;
  int end;
  int previousEnd;
  boolean firstOnLine;

  private final SourceText source;
  private final byte[] text;
  private final boolean hyphensInNames;
  private boolean inObjective = true;

  Lexer(SourceText source, int offset, boolean hyphensInNames) {
    this.source = source;
    this.text = source.bytes();
    this.hyphensInNames = hyphensInNames;
    end = offset;
  }

  private static boolean[] nameCharacters() {
    boolean[] allowed = new boolean[256];
    for (int code = '!'; code < allowed.length; code++) {
      allowed[code] = "+-*^<>=:[]\\".indexOf(code) < 0;
    }
    return allowed;
  }

  void advance() {
    previousEnd = end;
    firstOnLine = false;
    start = Ascii.skipBlanks(text, end);
    while (text[start] == '\n' || text[start] == '\\') {
      int lineEnd = Ascii.lineEnd(text, start);
      firstOnLine = true;
      if (lineEnd + 1 == text.length) {
        start = lineEnd;
        end = lineEnd;
        token = Token.END_OF_TEXT;
        return;
      }
      start = Ascii.skipBlanks(text, lineEnd + 1);
    }
    end = start + 1;
    token = firstOnLine && scanKeyword() ? token : scan();
    inObjective &= !token.endsSection();
  }

  private Token scan() {
    byte first = text[start];
    if (first == '<' || first == '>' || first == '=') {
      return scanComparison(first, text[end]);
    }
    if (first == '+' || first == '-') {
      return first == '+' ? Token.PLUS : Token.MINUS;
    }
    if (firstOnLine && scanLabel(nameEnd(start, true))) {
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
    if (first == '.' || !IN_NAME[first & 0xFF]) {
      return first == '*' ? Token.TIMES : Token.OTHER;
    }
    end = nameEnd(start, hyphensInNames);
    return scanLabel(end) ? Token.LABEL : Token.NAME;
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
    end = colon + 1;
    return true;
  }

  /** Returns where the current label's name ends, before its colon. */
  int labelEnd() {
    int nameEnd = end - 1;
    while (Ascii.isBlank(text[nameEnd - 1])) {
      nameEnd--;
    }
    return nameEnd;
  }

  private int nameEnd(int first, boolean withHyphens) {
    int offset = first;
    while (true) {
      byte next = text[offset];
      int closing = offset > first && (next == '[' || next == '(') ? closing(offset) : -1;
      if (closing >= 0) {
        offset = closing + 1;
      } else if (IN_NAME[next & 0xFF] || (withHyphens && next == '-')) {
        offset++;
      } else {
        return offset;
      }
    }
  }

  /** Returns where a subscript such as {@code [a,-1]} or {@code (a-b)} closes, or -1. */
  private int closing(int opening) {
    boolean square = text[opening] == '[';
    int depth = 0;
    for (int offset = opening; offset - opening <= LONGEST_SUBSCRIPT; offset++) {
      byte next = text[offset];
      if (next == '\n' || next == '^' || (!square && next != '-' && !IN_NAME[next & 0xFF])) {
        return -1;
      }
      depth += next == text[opening] ? 1 : next == (square ? ']' : ')') ? -1 : 0;
      if (depth == 0) {
        return offset;
      }
    }
    return -1;
  }

  private boolean scanKeyword() {
    int wordEnd = nameEnd(start, false);
    if (wordEnd == start) {
      return false;
    }
    if (Ascii.startsWith(text, start, "semi-continuous")) {
      wordEnd = nameEnd(start, true);
    }
    for (Token keyword : TOKENS) {
      if (Ascii.isAmong(text, start, wordEnd, keyword.firstWords)
          && finishKeyword(keyword, wordEnd)) {
        token = keyword;
        return true;
      }
    }
    return false;
  }

  /** Takes the word as a keyword unless what follows shows it to be a name. */
  private boolean finishKeyword(Token keyword, int wordEnd) {
    int next = Ascii.skipBlanks(text, wordEnd);
    if (!keyword.secondWords.isEmpty()) {
      int secondEnd = nameEnd(next, false);
      if (!Ascii.isAmong(text, next, secondEnd, keyword.secondWords)) {
        return false;
      }
      end = text[secondEnd] == ':' ? secondEnd + 1 : secondEnd;
      return true;
    }
    byte follower = text[next];
    boolean opensRows = keyword == Token.CONSTRAINTS && inObjective;
    if (opensRows && follower == ':' && text[Ascii.skipBlanks(text, next + 1)] == '\n') {
      end = next + 1;
      return true;
    }
    boolean signed = (follower == '+' || follower == '-') && keyword != Token.BOUNDS && !opensRows;
    if (signed
        || ":<>=".indexOf(follower) >= 0
        || (keyword == Token.CONSTRAINTS && !inObjective)
        || Ascii.is(text, next, Ascii.wordEnd(text, next), "free")) {
      return false;
    }
    end = wordEnd;
    return true;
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
    return Messages.expected(source, start, end, what);
  }

  /** Like {@link #expected}, but blames the line that stopped short if a new one has begun. */
  InputException missing(String what) {
    return firstOnLine && token != Token.OTHER
        ? Messages.expected(source, previousEnd, previousEnd, what)
        : expected(what);
  }
}
