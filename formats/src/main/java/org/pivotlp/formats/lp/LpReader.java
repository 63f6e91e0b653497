package org.pivotlp.formats.lp;

import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Reads one LP file: the objective, then each section by its owner. */
public final class LpReader {
  private final SourceText source;
  private final Preamble preamble;
  private final Warnings warnings = new Warnings();
  private final ModelBuilder model = Model.builder();
  private final Lexer lexer;
  private final Expressions expressions;
  private final Constraints constraints;
  private final Declarations declarations;
  private final Mistakes mistakes;
  private String objectiveName = "";

  private LpReader(SourceText source, Preamble preamble) {
    this.source = source;
    this.preamble = preamble;
    Origin origin = preamble.origin();
    NameTable columns = new NameTable(source);
    Headings headings = new Headings(source, columns, warnings, origin);
    mistakes = new Mistakes(source, columns, warnings, origin);
    lexer = new Lexer(source, preamble, columns, headings);
    expressions = new Expressions(source, lexer, headings, columns, warnings, mistakes);
    constraints = new Constraints(source, lexer, warnings, expressions);
    declarations = new Declarations(source, lexer, warnings, expressions, origin);
  }

  /** Returns whether the text opens as CPLEX LP or as lp_solve's language does. */
  public static boolean recognizes(SourceText source) {
    Preamble preamble = new Preamble(source);
    return preamble.opensObjective()
        || Lindo.opensFile(source.bytes(), preamble.end)
        || preamble.isLpSolve();
  }

  /** Reads the whole file, and refuses one in lp_solve's language by name. */
  public static Model read(SourceText source) throws InputException {
    Preamble preamble = new Preamble(source);
    if (preamble.isLpSolve()) {
      throw source.error(preamble.end, "expected CPLEX LP, found lp_solve's own LP format");
    }
    return new LpReader(source, preamble).readModel();
  }

  private Model readModel() throws InputException {
    readObjective();
    int objectiveTerms = expressions.terms.count();
    while (lexer.token != Token.END && lexer.token != Token.END_OF_TEXT) {
      readSection();
    }
    readEnd();
    mistakes.review();
    for (int column = 0; column < expressions.columns.count(); column++) {
      model.addColumn(expressions.columns.name(column), 0, 0, Double.POSITIVE_INFINITY);
    }
    for (int term = 0; term < objectiveTerms; term++) {
      model.setCost(expressions.terms.column(term), expressions.terms.value(term));
    }
    constraints.addTo(model, objectiveName);
    declarations.applyTo(model);
    Model result = model.name(preamble.modelName()).objectiveName(objectiveName).build();
    warnings.reportTo(source);
    return result;
  }

  private void readObjective() throws InputException {
    if (Lindo.opensFile(source.bytes(), preamble.end)) {
      throw Lindo.refusal(source, preamble.end);
    }
    if (!preamble.opensObjective()) {
      int wordEnd = Ascii.wordEnd(source.bytes(), preamble.end);
      throw Messages.expected(source, preamble.end, wordEnd, "Minimize or Maximize");
    }
    model.sense(preamble.maximizes() ? Sense.MAXIMIZE : Sense.MINIMIZE);
    lexer.advance();
    if (Ascii.startsWith(source.bytes(), lexer.start, "multi-objectives")) {
      throw Messages.unsupported(source, lexer.start, "multiple objectives");
    }
    if (lexer.token == Token.LABEL) {
      objectiveName = source.text(lexer.start, lexer.labelEnd());
      lexer.advance();
    }
    if (expressions.atTerm()) {
      int offset = lexer.start;
      double constant = expressions.read(ConstantSum.ZERO, 1, false).value();
      if (!Double.isFinite(constant)) {
        throw source.error(offset, "expected a finite constant in the objective");
      }
      model.objectiveConstant(constant);
    }
    if (!lexer.token.endsSection()) {
      throw lexer.expected("+, - or Subject To");
    }
  }

  private void readSection() throws InputException {
    Token section = lexer.token;
    int header = lexer.start;
    lexer.advance();
    while (!lexer.token.endsSection()) {
      switch (section) {
        case SUBJECT_TO, CONSTRAINTS, LAZY_CONSTRAINTS -> constraints.readRow(false);
        case USER_CUTS -> constraints.readRow(true);
        case BOUNDS -> declarations.readBound();
        case GENERALS, INTEGERS, BINARIES, SEMI_CONTINUOUS, SEMI_INTEGERS ->
            declarations.readKind(section);
        case PARTIAL_INTEGERS -> throw Messages.unsupported(source, header, "partial integers");
        case SCENARIO -> throw Messages.unsupported(source, header, "scenarios");
        case SOS -> throw Messages.unsupported(source, header, "special ordered sets (SOS)");
        default ->
            throw Messages.unsupported(source, header, "general and piecewise-linear constraints");
      }
    }
  }

  private void readEnd() throws InputException {
    if (lexer.token == Token.END_OF_TEXT) {
      warnings.add("no end", lexer.start, "the file has no End; check that it is complete");
      return;
    }
    lexer.advance();
    if (lexer.token != Token.END_OF_TEXT) {
      warnings.add("after the end", lexer.start, "the text after End is ignored");
    }
    byte[] text = source.bytes();
    for (int line = lexer.start;
        text[line] != '\n';
        line = Names.nextToken(text, Ascii.lineEnd(text, line))) {
      if (Lindo.isStatementAfterEnd(text, line)) {
        throw Lindo.refusal(source, line);
      }
    }
  }
}
