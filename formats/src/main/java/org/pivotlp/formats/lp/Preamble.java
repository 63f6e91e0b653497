package org.pivotlp.formats.lp;

import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.SourceText;

/** The comments that open an LP file, and its first word: they tell the dialect and the name. */
final class Preamble {
  static final String MAXIMIZE = "max maximize maximise maximum";
  static final String MINIMIZE = "min minimize minimise minimum";

  private static final String NAME_COMMENT = "problem name:";

  /** Where the first word starts and ends. */
  final int end;

  final int wordEnd;
  private final byte[] text;
  private String modelName = "";
  private Origin origin;
  private boolean slashComments;

  Preamble(SourceText source) {
    text = source.bytes();
    origin = Origin.ofLayout(source);
    int start = Ascii.skipBlanks(text, 0);
    while (start + 1 < text.length && (text[start] == '\n' || opensComment(start))) {
      slashComments |= text[start] == '/';
      int lineEnd = Ascii.lineEnd(text, start);
      if (text[start] == '\\') {
        int comment = Ascii.skipBlanks(text, start + 1);
        Origin told = Origin.of(text, comment);
        origin = told.compareTo(origin) > 0 ? told : origin;
        if (Ascii.startsWith(text, comment, NAME_COMMENT)) {
          modelName = source.text(comment + NAME_COMMENT.length(), lineEnd).strip();
        }
      }
      start = lineEnd + 1 < text.length ? Ascii.skipBlanks(text, lineEnd + 1) : lineEnd;
    }
    end = start;
    while (text[start] > 0 && Character.isLetterOrDigit(text[start])) {
      start++;
    }
    wordEnd = start;
  }

  /** People head their files with // comments too, so those alone do not mean lp_solve. */
  private boolean opensComment(int start) {
    return text[start] == '\\' || Ascii.startsWith(text, start, "//");
  }

  String modelName() {
    return modelName;
  }

  Origin origin() {
    return origin;
  }

  boolean maximizes() {
    return Ascii.isAmong(text, end, wordEnd, MAXIMIZE);
  }

  boolean opensObjective() {
    return maximizes() || Ascii.isAmong(text, end, wordEnd, MINIMIZE);
  }

  /** Returns where the objective starts: after the first word, and after a colon on it. */
  int objectiveStart() {
    return hasColon() ? Ascii.skipBlanks(text, wordEnd) + 1 : wordEnd;
  }

  /** Returns whether the file opens as only lp_solve's do: with its comment or its objective. */
  boolean isLpSolve() {
    if (Ascii.startsWith(text, end, "/*") || (slashComments && !opensObjective())) {
      return true;
    }
    if (opensObjective() && hasColon()) {
      for (int offset = wordEnd;
          offset < text.length && !Names.isComparison(text[offset]);
          offset++) {
        if (text[offset] == '\\') {
          offset = Ascii.lineEnd(text, offset);
        } else if (text[offset] == ';') {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasColon() {
    return text[Ascii.skipBlanks(text, wordEnd)] == ':';
  }
}
