package org.pivotlp.formats.lpsolve;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.pivotlp.formats.lpsolve.Terms.Term;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.ColumnBounds;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.ModelBuilder;

/** The columns in the order of their first mention, and their bounds. */
final class Columns {
  private static final int QUOTED_CHARACTERS = 60;

  final ColumnBounds bounds = new ColumnBounds();

  private final SourceText source;
  private final Warnings warnings;
  private final NameTable names;
  private final BitSet inExpression = new BitSet();
  private final BitSet mentionedAgain = new BitSet();
  private final BitSet afterRightSide = new BitSet();

  Columns(SourceText source, Warnings warnings) {
    this.source = source;
    this.warnings = warnings;
    names = new NameTable(source);
  }

  /** Returns the column with the name that stands here, or -1. */
  int find(int start, int end) {
    return names.find(start, end);
  }

  /** Returns the column of a term in the objective or in a row; it may be a new one. */
  int use(Term term) throws InputException {
    int column = mention(term);
    inExpression.set(column);
    return column;
  }

  /** Notes that a term is all of a right side, where its name may be meant as a unit. */
  void markAsRightSide(Term term) {
    afterRightSide.set(find(term.nameStart(), term.nameEnd()));
  }

  /** Applies a bound. Of several on one side the tightest counts, but the default 0 gives way. */
  void restrict(Term term, Token comparison, double value) throws InputException {
    int column = mention(term);
    int offset = term.nameEnd();
    if (!Rows.isReachable(comparison, value)) {
      throw source.error(offset, "expected a bound that the column can reach, found infinity");
    }
    if (comparison != Token.AT_MOST && (!bounds.hasLower(column) || value > bounds.lower(column))) {
      bounds.setLower(column, value, offset);
    }
    if (comparison != Token.AT_LEAST && value < bounds.upper(column)) {
      bounds.setUpper(column, value, offset);
    }
  }

  void addTo(ModelBuilder model) {
    for (int column = 0; column < names.count(); column++) {
      String name = names.name(column);
      model.addColumn(name, 0, 0, Double.POSITIVE_INFINITY);
      if (name.contains("//")) {
        warn("slashes", column, " is one name; put a blank before // to open a comment");
      }
      if (looksLikeArithmetic(column)) {
        warn("arithmetic", column, " is a column of its own; the language has no / or ^");
      }
      if (afterRightSide.get(column) && !mentionedAgain.get(column)) {
        warn("unit", column, " is read as a column, used nowhere else; if it is a unit, drop it");
      }
      if (bounds.hasOnlyNegativeUpper(column)) {
        warnings.add(
            "negative upper",
            bounds.offset(column),
            "the lower bound stays 0, above this upper bound; add >= -1e30 to lift it");
      } else if (bounds.lower(column) > bounds.upper(column)) {
        warnings.add("crossed", bounds.offset(column), Rows.CROSSED);
      }
    }
    bounds.applyTo(model);
    warnOfWrongCase();
  }

  private int mention(Term term) throws InputException {
    int column = find(term.nameStart(), term.nameEnd());
    if (column < 0) {
      return names.add(term.nameStart(), term.nameEnd());
    }
    mentionedAgain.set(column);
    return column;
  }

  /** Returns whether a name is that of another column with a divisor or a power: x/2, x^2. */
  private boolean looksLikeArithmetic(int column) {
    byte[] text = source.bytes();
    int start = names.offset(column);
    int end = Syntax.nameEnd(text, start);
    int operator = end - 1;
    while (operator > start && (Ascii.isDigit(text[operator]) || text[operator] == '.')) {
      operator--;
    }
    return operator > start
        && operator < end - 1
        && (text[operator] == '/' || text[operator] == '^')
        && find(start, operator) >= 0;
  }

  /** lp_solve itself writes bounds on unused columns, so only a near miss is suspect. */
  private void warnOfWrongCase() {
    Map<String, Integer> unused = new HashMap<>();
    for (int column = 0; column < names.count(); column++) {
      if (!inExpression.get(column)) {
        unused.put(names.name(column).toLowerCase(Locale.ROOT), column);
      }
    }
    for (int column = 0; column < names.count() && !unused.isEmpty(); column++) {
      Integer twin = unused.get(names.name(column).toLowerCase(Locale.ROOT));
      if (twin != null && inExpression.get(column)) {
        warn("case", twin, " has a bound but is used nowhere; did you mean " + quote(column) + "?");
      }
    }
  }

  private void warn(String kind, int column, String afterName) {
    warnings.add(kind, names.offset(column), quote(column) + afterName);
  }

  private String quote(int column) {
    return Messages.quote(names.name(column), QUOTED_CHARACTERS);
  }
}
