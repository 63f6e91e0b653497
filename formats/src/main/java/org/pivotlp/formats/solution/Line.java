package org.pivotlp.formats.solution;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.Numbers;

/** A line of a solution file, which can point at its own faults. */
record Line(String file, int number, String text) {
  /** A JSON string, or else a run without blanks. */
  private static final Pattern WORD = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"(?!\\S)|\\S+");

  /** More of a line or a name would only bury the message. */
  private static final int QUOTED_CHARACTERS = 160;

  /** Returns every line of a text, and refuses one with more than so many characters. */
  static List<Line> split(String file, String text, int longest) throws ReadException {
    List<Line> lines = new ArrayList<>();
    text.lines().forEachOrdered(line -> lines.add(new Line(file, lines.size() + 1, line)));
    for (Line line : lines) {
      if (line.text.length() > longest) {
        throw line.error(
            "", "over the limit: expected at most " + longest + " characters in a line");
      }
    }
    return lines;
  }

  /** Returns the line with this number, or the nearest one. */
  static Line at(List<Line> lines, long number) {
    return lines.get((int) Math.max(1, Math.min(number, lines.size())) - 1);
  }

  List<String> words() {
    return WORD.matcher(text).results().map(match -> match.group()).toList();
  }

  /** Returns the words, of which there must be so many, as described by the form. */
  List<String> words(int least, int most, String form) throws ReadException {
    List<String> words = words();
    if (words.size() < least || words.size() > most) {
      throw error("", "expected " + form);
    }
    return words;
  }

  /** Returns what stands between two positions of a table, without padding. */
  String field(int start, int end) {
    return text.substring(Math.min(start, text.length()), Math.min(end, text.length())).strip();
  }

  String after(String prefix) {
    return field(prefix.length(), text.length());
  }

  double parse(String word) throws ReadException {
    double value = valueOf(word);
    if (!Double.isFinite(value)) {
      throw error(word, "expected a finite number, not " + quote(word));
    }
    return value;
  }

  /** Returns NaN for a word that is no number. */
  static double valueOf(String word) {
    byte[] bytes = (word + "\n").getBytes(StandardCharsets.UTF_8);
    return word.isEmpty() ? Double.NaN : Numbers.parse(bytes, 0, bytes.length - 1);
  }

  int parseWhole(String word) throws ReadException {
    double value = parse(word);
    if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
      throw error(word, "expected a whole number, not " + quote(word));
    }
    return (int) value;
  }

  /** Returns an error that points at a word, or at the line's start. */
  ReadException error(String word, String message) {
    int column = Math.max(0, text.indexOf(word)) + 1;
    String shown = text.length() <= QUOTED_CHARACTERS ? text : "";
    return new ReadException(new Diagnostic(file, number, column, message, shown));
  }

  static String quote(String word) {
    return Messages.quote(word, QUOTED_CHARACTERS);
  }
}
