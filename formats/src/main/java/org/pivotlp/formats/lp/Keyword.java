package org.pivotlp.formats.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.naming.Slips;

/**
 * A stretch of text that spells a heading. {@link Headings} decides whether it is one.
 *
 * @param firstEnd where its first word ends, which is {@code end} unless it has two
 */
record Keyword(Token token, int start, int firstEnd, int end) {
  private record Spelling(Token token, String first, String second) {}

  private static final List<Spelling> SPELLINGS = spellings();

  /** Bit b of entry a is set if a keyword opens with the letters a and b; few names do. */
  private static final int[] OPENINGS = openings();

  /** The part of an ASCII letter that is the same in both cases. */
  private static final int LETTER_BITS = 31;

  /** A keyword shorter than this is one slip away from too many ordinary names. */
  private static final int SHORTEST_MISSPELT = 5;

  /** A keyword of this length is still recognisable after two slips. */
  private static final int LONG_KEYWORD = 7;

  private static List<Spelling> spellings() {
    List<Spelling> spellings = new ArrayList<>();
    for (Token token : Token.values()) {
      for (String keyword : token.keywords.split(",", -1)) {
        String[] words = keyword.split(" ", -1);
        if (!keyword.isEmpty()) {
          spellings.add(new Spelling(token, words[0], words.length > 1 ? words[1] : ""));
        }
      }
    }
    return List.copyOf(spellings);
  }

  private static int[] openings() {
    int[] openings = new int[LETTER_BITS + 1];
    for (Spelling spelling : SPELLINGS) {
      String word = spelling.first();
      openings[word.charAt(0) & LETTER_BITS] |= 1 << (word.charAt(1) & LETTER_BITS);
    }
    return openings;
  }

  /** Returns the keyword that starts here, if any; one of two words wins over its first. */
  static @Nullable Keyword at(byte[] text, int start) {
    if (text[start] < 'A'
        || (OPENINGS[text[start] & LETTER_BITS] & (1 << (text[start + 1] & LETTER_BITS))) == 0) {
      return null;
    }
    int plainEnd = Names.end(text, start, false);
    int firstEnd = plainEnd;
    if (Ascii.startsWith(text, start, "semi-continuous")
        || Ascii.startsWith(text, start, "semi-integer")) {
      firstEnd = Names.end(text, start, true);
    }
    for (Spelling spelling : SPELLINGS) {
      if (Ascii.is(text, start, firstEnd, spelling.first())) {
        if (spelling.second().isEmpty()) {
          return new Keyword(spelling.token(), start, firstEnd, firstEnd);
        }
        int second =
            spelling.token() == Token.SUBJECT_TO
                ? Names.nextToken(text, firstEnd)
                : Ascii.skipBlanks(text, firstEnd);
        int end = Names.end(text, second, false);
        if (Ascii.is(text, second, end, spelling.second())) {
          return new Keyword(spelling.token(), start, firstEnd, end);
        }
      }
    }
    return null;
  }

  boolean hasTwoWords() {
    return firstEnd < end;
  }

  /** Returns the heading that these words look like a misspelling of, or an empty string. */
  static String resembling(String words) {
    String lower = words.toLowerCase(Locale.ROOT);
    for (Spelling spelling : SPELLINGS) {
      String keyword = (spelling.first() + " " + spelling.second()).strip();
      int slips =
          keyword.length() < SHORTEST_MISSPELT ? 0 : keyword.length() < LONG_KEYWORD ? 1 : 2;
      if (Slips.between(lower, keyword, slips) <= slips) {
        return Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1);
      }
    }
    return "";
  }
}
