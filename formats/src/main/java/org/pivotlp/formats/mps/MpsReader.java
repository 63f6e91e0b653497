package org.pivotlp.formats.mps;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Reads one MPS file in one layout: follows the sections, and hands each record to its owner. */
public final class MpsReader {
  private static final String SENSE_COMMENT = "*sense:";
  private static final String MAXIMIZE = "max maximize maximise";
  private static final String MINIMIZE = "min minimize minimise";

  private final SourceText source;
  private final Layout layout;
  private final Warnings warnings = new Warnings();
  private final ModelBuilder model = Model.builder();
  private final Fields fields;
  private final Rows rows;
  private final Columns columns;
  private final Bounds bounds;
  private Section section = Section.NONE;
  private int headerStart;
  private boolean headerIndented;
  private final Set<Section> opened = EnumSet.noneOf(Section.class);
  private final HeaderLookalikes lookalikes;
  private @Nullable Sense sense;
  private int maximizeComment = -1;

  /** How a record is cut into fields. Only the expansion of the packed form is tabbed. */
  public enum Layout {
    FREE,
    FIXED,
    TABBED
  }

  /** Prepares to read a text in one layout. */
  public MpsReader(SourceText source, Layout layout) {
    this.source = source;
    this.layout = layout;
    fields = new Fields(source);
    rows = new Rows(source, fields, warnings, model);
    columns = new Columns(source, fields, warnings, model, rows);
    bounds = new Bounds(source, fields, warnings, columns);
    lookalikes = new HeaderLookalikes(source, fields, rows, columns);
  }

  /** Returns whether the first line that is no comment opens a section. */
  public static boolean recognizes(byte[] text) {
    for (int line = 0; line < text.length; line = Ascii.lineEnd(text, line) + 1) {
      int start = Ascii.skipBlanks(text, line);
      if (text[start] != '\n' && text[start] != '*' && text[start] != '&') {
        int end = Ascii.wordEnd(text, start);
        byte next = text[Ascii.skipBlanks(text, end)];
        return Section.named(text, start, end).mayOpenFile() && next != '=';
      }
    }
    return false;
  }

  /** Reads the whole file. */
  public Model read() throws InputException {
    while (fields.nextLine()) {
      boolean mayBeOther = !fields.isIndented() || isIndentedComment() || isIndentedHeader();
      if (!mayBeOther || !readCommentOrHeader()) {
        readRecord();
        lookalikes.noteRecord();
      }
    }
    if (!opened.contains(Section.ENDATA)) {
      throw source.error(
          source.bytes().length, "expected ENDATA, found the end of the file; is it cut short?");
    }
    if (maximizeComment >= 0 && sense == null) {
      model.sense(Sense.MAXIMIZE);
      warnings.add(
          "sense comment",
          maximizeComment,
          "maximising as this comment says (most other readers ignore it and minimise)");
    }
    lookalikes.finish(opened, warnings);
    rows.finish();
    bounds.finish(model);
    Model result = model.build();
    warnings.reportTo(source);
    return result;
  }

  /** A name may start with a star too, so a line that could be a record is none. */
  private boolean isIndentedComment() {
    if (fields.firstByte() != '*' || layout == Layout.TABBED) {
      return false;
    }
    if (section == Section.OBJNAME) {
      return rows.hasObjectiveName() || fields.is(0, "*") || fields.count() > 1;
    }
    if (!section.givesRowValues()) {
      return true;
    }
    if (lookalikes.fitsRecord(section)) {
      return false;
    }
    // In fixed layout the name may hold spaces, so that the row comes in a later field.
    return !(fields.startsAtFixedName() && fields.hasFixedValueAfter(1));
  }

  /** Pasted files come indented. No record is a single word, and none stands before ROWS. */
  private boolean isIndentedHeader() {
    boolean commented =
        headerIndented && fields.startsLikeComment(1) && !lookalikes.fitsRecord(section);
    return (fields.count() == 1 || commented || !opened.contains(Section.ROWS))
        && !lookalikes.awaitsObjective(section)
        && Section.named(source.bytes(), fields.start(0), fields.end(0)) != Section.NONE;
  }

  /** Takes a comment or a header; false if the line is a record that lacks its indent. */
  private boolean readCommentOrHeader() throws InputException {
    byte[] text = source.bytes();
    int start = fields.start(0);
    if (text[start] == '*' || (text[start] == '&' && !opened.contains(Section.ROWS))) {
      if (Ascii.startsWith(text, start, SENSE_COMMENT)) {
        int word = Ascii.skipBlanks(text, start + SENSE_COMMENT.length());
        boolean maximize = Ascii.isAmong(text, word, Ascii.wordEnd(text, word), MAXIMIZE);
        maximizeComment = maximize ? start : -1;
      }
      return true;
    }
    Section next = Section.named(text, start, fields.end(0));
    if (section == Section.ENDATA && !next.isUnsupported()) {
      return false;
    }
    if (next == Section.NONE) {
      boolean takesOneWord = section == Section.OBJSENSE || section == Section.OBJNAME;
      if (fields.count() == 1 && !takesOneWord && !section.isUnsupported()) {
        throw fields.expected(0, "a known section (ROWS, COLUMNS, RHS, RANGES, BOUNDS, ENDATA)");
      }
      return false;
    }
    if (lookalikes.isRecord(section, next, opened)) {
      return false;
    }
    // After the end, only sections that would change the model's kind are looked into.
    boolean ignored = opened.contains(Section.ENDATA) && !next.isUnsupported();
    open(ignored ? Section.ENDATA : next);
    return !ignored;
  }

  private void open(Section next) throws InputException {
    if (section == Section.OBJSENSE && sense == null) {
      throw fields.expected(0, "MAX or MIN");
    }
    section = next;
    headerStart = fields.start(0);
    headerIndented = fields.isIndented();
    opened.add(next);
    if (next.followsRows()) {
      if (!opened.contains(Section.ROWS)) {
        throw fields.expected(0, "ROWS");
      }
      rows.close();
    }
    if (fields.count() > 1) {
      readRestOfHeader();
    }
  }

  private void readRestOfHeader() throws InputException {
    if (section == Section.NAME) {
      // The packed form cuts names at eight characters, so all that follows is a remark.
      model.name(
          layout == Layout.TABBED
              ? fields.text(1)
              : NameLine.name(fields.restOfLine(1), fields.column(1)));
    } else if (section == Section.OBJSENSE) {
      readSense(1);
    } else if (section == Section.OBJNAME) {
      rows.nameObjective(1);
    } else if (section.isUnsupported()) {
      if (fields.count() > section.headerWords()) {
        throw Messages.unsupported(source, headerStart, section.unsupported);
      }
    } else if (fields.count() > 2 && fields.isBound(2)) {
      throw fields.expected(1, "the end of the line after a section's header");
    }
  }

  private void readRecord() throws InputException {
    if (section == Section.COLUMNS) {
      if (!columns.readMarker()) {
        layOut(1);
        columns.readEntries();
      }
    } else if (section.declaresRows()) {
      rows.refuseMultipleObjectives();
      layOut(0);
      rows.readDeclaration(section == Section.USERCUTS);
    } else if (section == Section.RHS || section == Section.RANGES) {
      layOut(1);
      rows.readValues(section == Section.RANGES);
    } else if (section == Section.BOUNDS) {
      layOut(0);
      bounds.readRecord();
    } else {
      readOtherLine();
    }
  }

  private void layOut(int firstField) throws InputException {
    if (layout == Layout.TABBED) {
      fields.splitAtTabs();
    } else if (layout == Layout.FIXED) {
      fields.splitAtColumns(firstField, section == Section.BOUNDS ? columns.names : rows.names);
    } else if (fields.hasDollarInFixedName(firstField)) {
      throw fields.error(0, "expected a name without blanks, as free MPS has them");
    }
  }

  private void readOtherLine() throws InputException {
    if (section == Section.OBJSENSE) {
      readSense(0);
    } else if (section == Section.OBJNAME) {
      rows.nameObjective(0);
    } else if (section == Section.ENDATA) {
      warnings.add("after the end", fields.start(0), "the text after ENDATA is ignored");
    } else if (section.isUnsupported()) {
      throw Messages.unsupported(source, headerStart, section.unsupported);
    } else {
      throw fields.expected(0, "a section such as ROWS");
    }
  }

  private void readSense(int field) throws InputException {
    if (!fields.is(field, MAXIMIZE) && !fields.is(field, MINIMIZE)) {
      throw fields.expected(field, "MAX or MIN");
    }
    fields.dropComment(field + 1);
    fields.expectAtMost(field + 1);
    Sense stated = fields.is(field, MAXIMIZE) ? Sense.MAXIMIZE : Sense.MINIMIZE;
    if (sense != null && sense != stated) {
      throw fields.error(field, "expected one sense, found both MAX and MIN");
    }
    sense = stated;
    model.sense(stated);
  }
}
