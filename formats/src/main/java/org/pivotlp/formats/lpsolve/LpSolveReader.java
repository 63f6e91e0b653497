package org.pivotlp.formats.lpsolve;

import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/**
 * Reads one file in lp_solve's language: the objective, then each statement by its owner. Where the
 * specification is silent, the meaning is that of lp_solve 5.5.2.5.
 */
public final class LpSolveReader {
  /** A bound of this magnitude means "none". Unlike other solvers, lp_solve keeps 1e20 finite. */
  public static final double INFINITE_BOUND = 1e30;

  private final SourceText source;
  private final Warnings warnings = new Warnings();
  private final ModelBuilder model = Model.builder();
  private final Lexer lexer;
  private final Columns columns;
  private final Coefficients coefficients;

  private LpSolveReader(SourceText source) {
    this.source = source;
    lexer = new Lexer(source, warnings);
    columns = new Columns(source, warnings);
    coefficients = new Coefficients(source, columns);
  }

  /** Reads the whole file. */
  public static Model read(SourceText source) throws InputException {
    return new LpSolveReader(source).readModel();
  }

  private Model readModel() throws InputException {
    lexer.advance();
    readObjective();
    int costs = coefficients.count();
    Rows rows = new Rows(source, warnings, coefficients);
    Relations relations = new Relations(source, lexer, warnings, columns, rows);
    Declarations declarations = new Declarations(source, lexer, warnings, columns);
    while (lexer.token != Token.END_OF_TEXT) {
      if (lexer.token == Token.SEMICOLON) {
        lexer.advance();
      } else if (Declarations.opensAt(lexer)) {
        declarations.readSection();
      } else {
        relations.readStatement();
      }
    }
    lexer.refuseSplitNames();
    declarations.apply();
    columns.addTo(model);
    for (int entry = 0; entry < costs; entry++) {
      model.setCost(coefficients.column(entry), coefficients.value(entry));
    }
    rows.addTo(model);
    NameComments.readOpening(source, model);
    Model result = model.build();
    warnings.reportTo(source);
    return result;
  }

  private void readObjective() throws InputException {
    int offset = lexer.start;
    boolean directed = lexer.isAmong(Syntax.DIRECTIONS) && lexer.token == Token.LABEL;
    if (lexer.token == Token.END_OF_TEXT || (lexer.token == Token.LABEL && !directed)) {
      throw lexer.expected("the objective, such as 'max: 3 x;' or 'min: ;'");
    }
    // lp_solve would take the word for a column, and maximise.
    if (!directed
        && lexer.isAmong(Syntax.DIRECTIONS)
        && (lexer.isBeforeName() || Ascii.isDigit(lexer.peek()))) {
      throw source.error(lexer.end, "expected ':' after " + lexer.quoted());
    }
    model.sense(directed && lexer.isAmong(Syntax.MINIMIZE) ? Sense.MINIMIZE : Sense.MAXIMIZE);
    if (directed) {
      lexer.advance();
    }
    if (lexer.token.opensTerm()) {
      if (!directed) {
        warnings.add("direction", offset, "with no max: or min:, the objective is maximised");
      }
      Terms terms = new Terms(source, lexer, warnings);
      double constant = terms.read(1).value();
      if (!Double.isFinite(constant)) {
        throw source.error(offset, "expected a finite constant in the objective");
      }
      model.objectiveConstant(constant);
      coefficients.add(terms);
    }
    lexer.endStatement("the objective to end with ");
  }
}
