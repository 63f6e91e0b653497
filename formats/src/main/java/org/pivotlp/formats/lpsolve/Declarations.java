package org.pivotlp.formats.lpsolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pivotlp.formats.text.ColumnBounds;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/** Reads the sections int, bin, sec, sin and free, and applies them once all columns are known. */
final class Declarations {
  private static final String SOS = "sos sos1 sos2";
  static final String KEYWORDS = "int integer bin binary sec sin free " + SOS;

  private enum Kind {
    INT,
    BIN,
    SEC,
    SIN,
    FREE
  }

  private record Declaration(Kind kind, int start, int end) {}

  private final SourceText source;
  private final Lexer lexer;
  private final Warnings warnings;
  private final Columns columns;
  private final List<Declaration> declarations = new ArrayList<>();
  private final BitSet integer = new BitSet();
  private final BitSet binary = new BitSet();
  private final BitSet free = new BitSet();

  Declarations(SourceText source, Lexer lexer, Warnings warnings, Columns columns) {
    this.source = source;
    this.lexer = lexer;
    this.warnings = warnings;
    this.columns = columns;
  }

  /** A keyword opens a section if a name follows, or if the section is empty. */
  static boolean opensAt(Lexer lexer) {
    return lexer.token == Token.NAME
        && lexer.isAmong(KEYWORDS)
        && (lexer.isBeforeName() || lexer.peek() == ';' || lexer.peek() == 0);
  }

  void readSection() throws InputException {
    if (lexer.isAmong(SOS)) {
      int header = lexer.start;
      lexer.advance();
      if (lexer.token == Token.LABEL || (lexer.token == Token.NAME && !opensAt(lexer))) {
        throw Messages.unsupported(source, header, "special ordered sets (SOS)");
      }
      return;
    }
    Kind kind = kind();
    lexer.advance();
    while (lexer.token == Token.NAME || lexer.token == Token.COMMA) {
      if (lexer.token == Token.NAME) {
        if (opensAt(lexer)
            && Syntax.opensLine(source.bytes(), lexer.start)
            && columns.find(lexer.start, lexer.end) < 0) {
          throw lexer.expected("';' at the end of the section above");
        }
        declarations.add(new Declaration(kind, lexer.start, lexer.end));
      }
      lexer.advance();
    }
    lexer.endStatement("a column or ");
  }

  void apply() throws InputException {
    for (Declaration declaration : declarations) {
      int column = columns.find(declaration.start(), declaration.end());
      if (column < 0) {
        warn("unknown", declaration, " is used nowhere else, so its declaration is ignored");
        continue;
      }
      Kind kind = declaration.kind();
      if (kind == Kind.FREE) {
        replaceBounds(declaration, column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        free.set(column);
      } else if (kind == Kind.BIN) {
        applyBinary(declaration, column);
      }
      if (kind == Kind.SEC || kind == Kind.SIN) {
        columns.bounds.setSemi(column);
      }
      if (kind != Kind.SEC && kind != Kind.FREE) {
        columns.bounds.setInteger(column);
        integer.set(column);
      }
    }
  }

  private Kind kind() {
    if (lexer.isAmong("int integer")) {
      return Kind.INT;
    }
    if (lexer.isAmong("bin binary")) {
      return Kind.BIN;
    }
    return lexer.isAmong("sec") ? Kind.SEC : lexer.isAmong("sin") ? Kind.SIN : Kind.FREE;
  }

  private void applyBinary(Declaration declaration, int column) throws InputException {
    if (binary.get(column)) {
      return;
    }
    if (integer.get(column) || free.get(column)) {
      warn("not binary", declaration, " is already int or free, so lp_solve keeps its bounds");
    } else {
      replaceBounds(declaration, column, 0, 1);
      binary.set(column);
    }
  }

  /**
   * The declaration overrides earlier bounds. lp_solve allows none after it, so nothing says
   * whether a later one would narrow the declaration or give way to it.
   */
  private void replaceBounds(Declaration declaration, int column, double lower, double upper)
      throws InputException {
    ColumnBounds bounds = columns.bounds;
    if ((bounds.hasLower(column) && bounds.lower(column) != lower)
        || (bounds.hasUpper(column) && bounds.upper(column) != upper)) {
      if (bounds.offset(column) > declaration.start()) {
        throw source.error(
            bounds.offset(column),
            "expected no bound on a column after it is declared free or bin");
      }
      warn("replaced", declaration, " loses its earlier bounds by this declaration");
    }
    bounds.setLower(column, lower, declaration.start());
    bounds.setUpper(column, upper, declaration.start());
  }

  private void warn(String kind, Declaration declaration, String afterName) {
    String name = Messages.quote(source, declaration.start(), declaration.end());
    warnings.add(kind, declaration.start(), name + afterName);
  }
}
