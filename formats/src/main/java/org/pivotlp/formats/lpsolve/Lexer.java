package org.pivotlp.formats.lpsolve;

import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/** Cuts the text into tokens, and holds the current one. */
final class Lexer {
  /** Other solvers allow no more in a whole name. */
  private static final int LONGEST_SUBSCRIPTS = 255;

  Token token = Token.OTHER;

  /** Where the token starts and ends; a label ends before its colon. */
  int start;

  int end;

  private final SourceText source;
  private final byte[] text;
  private final Warnings warnings;
  private int position;
  private int previousEnd;
  private boolean hasWideLabel;
  private int firstMissingSign = -1;

  Lexer(SourceText source, Warnings warnings) {
    this.source = source;
    this.warnings = warnings;
    text = source.bytes();
  }

  void advance() throws InputException {
    boolean afterSign = token.isSign();
    previousEnd = position;
    start = skipSpace();
    end = start;
    if (start == text.length) {
      token = Token.END_OF_TEXT;
    } else if (opensName()) {
      readName(afterSign && start == previousEnd);
      return;
    } else {
      end = Numbers.end(text, start);
      token = end > start ? Token.NUMBER : readSymbol();
    }
    position = end;
  }

  /**
   * Makes one label of all that stands before a colon on this line, unless it could hold a term.
   * R's lpSolveAPI writes rows' names as they are, such as {@code Plant 1} or {@code cap(a-b)}.
   */
  void widenToLabel() throws InputException {
    if (token != Token.NAME && token != Token.NUMBER) {
      return;
    }
    int colon = start;
    while (continuesWideLabel(colon)) {
      colon++;
    }
    if (text[colon] == ':') {
      token = Token.LABEL;
      hasWideLabel = true;
      position = colon + 1;
      end = colon;
      while (Ascii.isBlank(text[end - 1])) {
        end--;
      }
      Limits.checkName(source, start, end, 0);
    }
  }

  private boolean continuesWideLabel(int offset) {
    return text[offset] == '-'
        ? !Ascii.isBlank(text[offset - 1])
        : ":;<>=+*\n".indexOf(text[offset]) < 0 && !Syntax.opensComment(text, offset);
  }

  /** Notes that no sign stands between this token and the term before it. */
  void noteMissingSign() {
    firstMissingSign = firstMissingSign < 0 ? start : firstMissingSign;
    warnings.add(
        "sign",
        start,
        "no sign stands before " + quoted() + ", so it is added; a name cannot hold a blank");
  }

  /** Where labels break the rules for names, so may columns: {@code 3 Plant 1} is then no sum. */
  void refuseSplitNames() throws InputException {
    if (hasWideLabel && firstMissingSign >= 0) {
      throw source.error(
          firstMissingSign, "expected + or - between terms; a column's name cannot hold a blank");
    }
  }

  /** Returns whether the token is, in any case, one of some space-separated words. */
  boolean isAmong(String words) {
    return Ascii.isAmong(text, start, end, words);
  }

  /** Returns the first byte of the next token, or 0 if there is none. */
  byte peek() {
    int next = Syntax.skipSpace(text, position);
    return next < text.length ? text[next] : 0;
  }

  boolean isBeforeName() {
    byte next = peek();
    return Syntax.isLetter(next) || next == '_' || next < 0;
  }

  String text() {
    return source.text(start, end);
  }

  String quoted() {
    return Messages.quote(source, start, end);
  }

  InputException expected(String what) {
    return token == Token.END_OF_TEXT
        ? source.error(previousEnd, "expected " + what + ", found the end of the file")
        : Messages.expected(source, start, end, what);
  }

  /** Passes the semicolon that ends a statement. */
  void endStatement(String alternatives) throws InputException {
    if (token != Token.SEMICOLON) {
      throw expected(alternatives + "';'");
    }
    advance();
  }

  private int skipSpace() {
    int offset = position;
    while (offset < text.length) {
      if (Syntax.isSpace(text[offset])) {
        offset++;
      } else if (Syntax.opensComment(text, offset)) {
        int comment = offset;
        offset = Syntax.commentEnd(text, comment);
        if (offset == text.length) {
          warnings.add("comment", comment, "this comment is never closed, so the rest is ignored");
        }
      } else {
        break;
      }
    }
    return offset;
  }

  private boolean opensName() {
    return Syntax.isLetter(text[start]) || text[start] == '_' || letterLength(start) > 0;
  }

  private void readName(boolean attachedToSign) throws InputException {
    end = Syntax.nameEnd(text, start);
    for (int length = letterLength(end); length > 0; length = letterLength(end)) {
      end = Syntax.nameEnd(text, end + length);
    }
    if (text[end] == ',') {
      readSubscripts();
    }
    end = Syntax.indexEnd(text, end);
    Limits.checkName(source, start, end, 0);
    position = end;
    if (attachedToSign && Numbers.isInfinityWord(text, start, end)) {
      token = Token.INFINITY;
    } else if (peek() == ':') {
      token = Token.LABEL;
      position = Syntax.skipSpace(text, end) + 1;
    } else {
      token = Token.NAME;
    }
  }

  /** A comma between brackets, as in x[1,2], separates no names. */
  private void readSubscripts() {
    int open = 0;
    int offset = start;
    // The limit keeps a long list of names such as "a[,a[," from being scanned once for each.
    while (offset < end
        || (offset < end + LONGEST_SUBSCRIPTS
            && (text[offset] == ',' ? open > 0 : Syntax.continuesName(text[offset])))) {
      open += text[offset] == '[' ? 1 : text[offset] == ']' ? -1 : 0;
      offset++;
    }
    if (open == 0 && !Syntax.continuesName(text[offset])) {
      end = offset;
    }
  }

  /** Returns the bytes in a letter outside ASCII, or 0: a dash or the like must not be a name. */
  private int letterLength(int offset) {
    if (text[offset] >= 0) {
      return 0;
    }
    int after = characterEnd(offset);
    return Character.isLetter(source.text(offset, after).codePointAt(0)) ? after - offset : 0;
  }

  private int characterEnd(int offset) {
    int after = offset + 1;
    while ((text[after] & 0xC0) == 0x80) {
      after++;
    }
    return after;
  }

  private Token readSymbol() {
    end = characterEnd(start);
    return switch (text[start]) {
      case '+' -> Token.PLUS;
      case '-' -> Token.MINUS;
      case '*' -> Token.TIMES;
      case ',' -> Token.COMMA;
      case ';' -> Token.SEMICOLON;
      case '<', '>', '=' -> readComparison();
      default -> Token.OTHER;
    };
  }

  private Token readComparison() {
    byte symbol = text[start];
    if (text[end] == '=') {
      end++;
    } else if (symbol == '=' && (text[end] == '<' || text[end] == '>')) {
      symbol = text[end++];
    }
    return symbol == '<' ? Token.AT_MOST : symbol == '>' ? Token.AT_LEAST : Token.EQUAL;
  }
}
