package org.pivotlp.formats.lpsolve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.write.ModelOutput;
import org.pivotlp.formats.write.RoundTripComments;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/**
 * The comments that hold what the language cannot. Two at the top name the model and its objective.
 * A block at the end holds {@link RoundTripComments}, whose lines start with a star as in MPS.
 */
final class NameComments {
  static final String MODEL = "// Problem name:";
  static final String OBJECTIVE = "// Objective name:";

  private static final String PREFIX = " * pivotlp: ";

  private final List<String> closing = new ArrayList<>();

  /** Takes the names from the comment lines that open the file. */
  static void readOpening(SourceText source, ModelBuilder model) throws InputException {
    byte[] text = source.bytes();
    int start = 0;
    while (start < text.length && Ascii.startsWith(text, start, "//")) {
      int end = Ascii.lineEnd(text, start);
      if (Ascii.startsWith(text, start, MODEL.toLowerCase(Locale.ROOT))) {
        model.name(name(source, start + MODEL.length(), end));
      } else if (Ascii.startsWith(text, start, OBJECTIVE.toLowerCase(Locale.ROOT))) {
        model.objectiveName(name(source, start + OBJECTIVE.length(), end));
      }
      start = end + 1;
    }
  }

  private static String name(SourceText source, int start, int end) throws InputException {
    Limits.checkName(source, start, end, 0);
    return source.text(start, end).strip();
  }

  /** Returns the model that was written, given the one that the file's statements describe. */
  static Model restore(Model model, SourceText source) {
    byte[] text = source.bytes();
    int end = text.length;
    while (end > 0 && Syntax.isSpace(text[end - 1])) {
      end--;
    }
    int close = end - "*/".length();
    if (close < 0 || !Ascii.startsWith(text, close, "*/") || !Syntax.opensLine(text, close)) {
      return model;
    }
    // Those comments are sought from the end, so the text is shown without its last line.
    byte[] shortened = Arrays.copyOf(text, close + 1);
    shortened[close] = '\n';
    return RoundTripComments.restore(
        model,
        new SourceText(shortened) {
          @Override
          public void warn(int offset, String message) {
            source.warn(offset, message);
          }
        });
  }

  /** Adds a closing comment. A star in its value is escaped too, lest it close the block. */
  void add(String kind, String written, String value) {
    StringBuilder line = new StringBuilder(PREFIX + kind + " " + written + " ");
    for (int index = 0; index < value.length(); index++) {
      char next = value.charAt(index);
      if (next > ' ' && next <= '~' && next != '%' && next != '*') {
        line.append(next);
      } else {
        line.append(String.format(Locale.ROOT, "%%%04X", (int) next));
      }
    }
    closing.add(line.toString());
  }

  /** Says that two written rows are one. */
  void addRange(String first, String second) {
    closing.add(PREFIX + "range " + first + " " + second);
  }

  void writeClosing(ModelOutput output) throws IOException {
    if (closing.isEmpty()) {
      return;
    }
    output.line("");
    output.line("/*");
    for (String line : closing) {
      output.line(line);
    }
    output.line(" */");
  }
}
