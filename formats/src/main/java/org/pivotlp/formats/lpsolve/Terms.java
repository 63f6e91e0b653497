package org.pivotlp.formats.lpsolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/** Reads expressions, and holds the terms of the current statement as they are written. */
final class Terms {
  /** A coefficient and a name. The number's stretch is empty where it is left out. */
  record Term(double value, int numberStart, int numberEnd, int nameStart, int nameEnd) {
    boolean hasNumber() {
      return numberEnd > numberStart;
    }
  }

  private final SourceText source;
  private final Lexer lexer;
  private final Warnings warnings;
  private final List<Term> terms = new ArrayList<>();

  Terms(SourceText source, Lexer lexer, Warnings warnings) {
    this.source = source;
    this.lexer = lexer;
    this.warnings = warnings;
  }

  void clear() {
    terms.clear();
  }

  int count() {
    return terms.size();
  }

  Term get(int index) {
    return terms.get(index);
  }

  BigDecimal exactValue(Term term) {
    BigDecimal size =
        term.hasNumber()
            ? Numbers.exact(source.bytes(), term.numberStart(), term.numberEnd())
            : BigDecimal.ONE;
    return term.value() < 0 ? size.negate() : size;
  }

  /** Reads an expression, adds its terms times a sign, and returns the sum of its constants. */
  Constant read(int side) throws InputException {
    Constant sum = Constant.ZERO;
    boolean first = true;
    do {
      if (!first && !lexer.token.isSign()) {
        refuseDeclaration();
        lexer.noteMissingSign();
      }
      first = false;
      int sign = 1;
      while (lexer.token.isSign()) {
        sign = lexer.token == Token.MINUS ? -sign : sign;
        lexer.advance();
      }
      if (lexer.token == Token.NAME) {
        addTerm(side * sign, lexer.start, lexer.start);
      } else {
        sum = readNumber(sum, side, sign);
      }
    } while (lexer.token.opensTerm());
    return sum;
  }

  /** Reads a constant, or a coefficient and its column, and returns the new sum of constants. */
  private Constant readNumber(Constant sum, int side, int sign) throws InputException {
    int start = lexer.start;
    int end = lexer.end;
    if (lexer.token == Token.INFINITY) {
      lexer.advance();
      return sum.plus(new Constant(BigDecimal.ZERO, sign * Double.POSITIVE_INFINITY));
    }
    double size =
        lexer.token == Token.NUMBER ? Numbers.parse(source.bytes(), start, end) : Double.NaN;
    if (Double.isNaN(size)) {
      throw lexer.expected("a number or a name");
    }
    lexer.advance();
    if (lexer.token == Token.TIMES) {
      lexer.advance();
      if (lexer.token != Token.NAME) {
        throw lexer.expected("a name after '*'");
      }
    }
    if (lexer.token == Token.NAME) {
      if (Double.isInfinite(size)) {
        throw source.error(start, "expected a finite coefficient");
      }
      refuseDeclaration();
      addTerm(side * sign * size, start, end);
      return sum;
    }
    if (Double.isInfinite(size)) {
      return sum.plus(new Constant(BigDecimal.ZERO, sign * size));
    }
    BigDecimal exact = Numbers.exact(source.bytes(), start, end);
    return sum.plus(new Constant(sign < 0 ? exact.negate() : exact, 0));
  }

  private void addTerm(double value, int numberStart, int numberEnd) throws InputException {
    if (numberStart == numberEnd
        && Numbers.isInfinityWord(source.bytes(), lexer.start, lexer.end)) {
      warnings.add(
          "infinity",
          lexer.start,
          lexer.quoted() + " is a column here; for infinity, attach a sign to it or write 1e30");
    }
    terms.add(new Term(value, numberStart, numberEnd, lexer.start, lexer.end));
    lexer.advance();
  }

  /** Signs are optional, so after a forgotten semicolon "int x" would pass for two more terms. */
  private void refuseDeclaration() throws InputException {
    if (Syntax.opensLine(source.bytes(), lexer.start) && Declarations.opensAt(lexer)) {
      throw lexer.expected("';' at the end of the statement above");
    }
  }
}
