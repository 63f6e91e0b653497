package org.pivotlp.formats.mps;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/** Tells a header from an unindented record whose first name is a section's word. */
final class HeaderLookalikes {
  /** A record that may also be the first of a section whose header is missing. */
  private record Doubt(int offset, String word, boolean followsIndented) {}

  private final SourceText source;
  private final Fields fields;
  private final Rows rows;
  private final Columns columns;
  private final Map<Section, Doubt> doubts = new EnumMap<>(Section.class);
  private boolean lastIndented;

  HeaderLookalikes(SourceText source, Fields fields, Rows rows, Columns columns) {
    this.source = source;
    this.fields = fields;
    this.rows = rows;
    this.columns = columns;
  }

  /** Takes note of the line that was just read as a record. */
  void noteRecord() {
    lastIndented = fields.isIndented();
  }

  /**
   * Returns whether the line is a record of the current section. If not, it loses its comment.
   *
   * @param named the section that the line's first word would open
   */
  boolean isRecord(Section current, Section named, Set<Section> opened) {
    if (current.givesRowValues() && fitsRecord(current)) {
      if (named != current && (named == Section.RHS || named == Section.RANGES)) {
        doubts.putIfAbsent(named, new Doubt(fields.start(0), fields.quote(0), lastIndented));
      }
      return true;
    }
    if (named == Section.NAME) {
      boolean afterEnd = opened.contains(Section.ENDATA) && !fields.isBound(2);
      return (opened.contains(Section.ROWS) && !afterEnd)
          || (awaitsObjective(current) && opened.contains(Section.NAME));
    }
    // The objective's name may start with a sign that otherwise opens a comment.
    boolean namesObjective =
        named == Section.OBJNAME && fields.count() == 2 && !fields.is(1, "* $");
    fields.dropComment(namesObjective ? 2 : 1);
    if (current.isUnsupported()) {
      return fields.count() > named.headerWords()
          || (current == Section.CONIC && fields.find(0, columns.names) >= 0);
    }
    if (awaitsObjective(current)) {
      return named.isUnsupported() || (named.followsRows() && !opened.contains(Section.ROWS));
    }
    return current.followsRows() && named == current && fields.count() > 2;
  }

  boolean awaitsObjective(Section current) {
    return current == Section.OBJNAME && !rows.hasObjectiveName();
  }

  /** Returns whether the line starts as a record of COLUMNS, RHS or RANGES does. */
  boolean fitsRecord(Section section) {
    return rows.hasValueAt(1)
        || rows.hasValueAt(0)
        || (section == Section.COLUMNS && fields.is(1, "'marker'"));
  }

  /** Speaks up where a record was called RHS or RANGES, and no such section came. */
  void finish(Set<Section> opened, Warnings warnings) throws InputException {
    for (Map.Entry<Section, Doubt> entry : doubts.entrySet()) {
      Doubt doubt = entry.getValue();
      if (opened.contains(entry.getKey())) {
        continue;
      }
      String advice = "a header stands on a line of its own";
      if (doubt.followsIndented()) {
        throw source.error(
            doubt.offset(),
            doubt.word() + " may be a header or a name; " + advice + ", and a record is indented");
      }
      String message = doubt.word() + " is read as a name, since " + advice;
      warnings.add("header as name", doubt.offset(), message);
    }
    int last = columns.names.count() - 1;
    if (last >= 0
        && !opened.contains(Section.RHS)
        && columns.names.name(last).equalsIgnoreCase("RHS")) {
      warnings.add(
          "header as name",
          columns.names.offset(last),
          "this is read as a column, and all right sides as 0; is the header RHS missing above?");
    }
  }
}
