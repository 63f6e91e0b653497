package org.pivotlp.formats.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pivotlp.formats.Diagnostic;

/** The line at fault, cut to fit a terminal, over a mark at the column. */
final class Excerpt {
  /** Characters kept on either side of the column; with the dots and the indent, under 100. */
  private static final int REACH = 44;

  private static final String INDENT = "    ";
  private static final String CUT = "...";

  /** A reader quotes a line from its start if the place is within this many bytes of it. */
  private static final int QUOTED_BYTES = 200;

  private Excerpt() {}

  static List<String> of(Diagnostic diagnostic) {
    String line = diagnostic.lineText();
    if (line.isBlank()) {
      return List.of();
    }
    int[] characters = line.codePoints().toArray();
    int place = Math.max(0, diagnostic.column() - 1);
    boolean exact = true;
    if (line.startsWith(CUT) && line.getBytes(StandardCharsets.UTF_8).length >= QUOTED_BYTES) {
      place = placeInCutLine(characters, place);
      // A cut inside a character leaves the place uncertain, and a wrong mark is worse than none.
      exact = line.chars().allMatch(character -> character <= Byte.MAX_VALUE);
    }
    place = Math.min(place, characters.length);
    int start = characters.length <= 2 * REACH ? 0 : Math.max(0, place - REACH);
    int end = Math.min(characters.length, start + 2 * REACH);
    String lead = INDENT + (start > 0 ? CUT : "");
    String quoted =
        lead + new String(characters, start, end - start) + (end < characters.length ? CUT : "");
    return exact
        ? List.of(quoted, " ".repeat(lead.length() + place - start) + "^")
        : List.of(quoted);
  }

  /** Returns how many characters the dots and the quoted bytes before the place make up. */
  private static int placeInCutLine(int[] characters, int placeInWholeLine) {
    int place = CUT.length();
    int bytes = 0;
    while (place < characters.length && bytes < QUOTED_BYTES) {
      bytes += Character.toString(characters[place]).getBytes(StandardCharsets.UTF_8).length;
      place++;
    }
    return Math.min(place, placeInWholeLine + CUT.length());
  }
}
