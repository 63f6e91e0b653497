package org.pivotlp.formats.lpsolve;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.model.ModelBuilder;

/**
 * The comments that hold what the language cannot. Two at the top name the model and its objective.
 * A block at the end holds the round-trip comments, whose lines start with a star as in MPS.
 */
public final class NameComments {
  /** Opens the line that names the model. */
  public static final String MODEL = "// Problem name:";

  /** Opens the line that names the objective. */
  public static final String OBJECTIVE = "// Objective name:";

  private NameComments() {}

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

  /** Returns the text up to the last line of a closing block, where those comments are sought. */
  public static Optional<SourceText> withOpenEnd(SourceText source) {
    byte[] text = source.bytes();
    int end = text.length;
    while (end > 0 && Syntax.isSpace(text[end - 1])) {
      end--;
    }
    int close = end - "*/".length();
    if (close < 0 || !Ascii.startsWith(text, close, "*/") || !Syntax.opensLine(text, close)) {
      return Optional.empty();
    }
    byte[] shortened = Arrays.copyOf(text, close + 1);
    shortened[close] = '\n';
    return Optional.of(
        new SourceText(shortened) {
          @Override
          public void warn(int offset, String message) {
            source.warn(offset, message);
          }
        });
  }
}
