package org.pivotlp.formats.text;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a typeset dash that means minus from one that is part of a name, as in "Oslo–Rome".
 *
 * <p>A dash at the edge of a word is a minus. So are those inside a word, if every part of the word
 * is a number or also stands alone in the text. The same word is thus always read the same way.
 */
public final class Dashes {
  /**
   * The minus signs, hyphens and dashes of Unicode, then the two dashes of Windows-1252 as Latin-1
   * reads them. Left alone, one before a number would make it the name of a variable in LP.
   */
  private static final String DASHES =
      new String(
          new char[] {
            0x2212, 0xFE63, 0xFF0D, 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2015, 0xFE58, 0x96,
            0x97
          });

  private static final Pattern DASH = Pattern.compile("[" + DASHES + "]");
  private static final Pattern WORD = Pattern.compile("[^\\s+\\-*^<>=:;\\\\]++");
  private static final Pattern COEFFICIENT = Pattern.compile("^[0-9.,()\\[\\]/']++([eEdD]$)?");

  /** Baselines hold the ids that these lines give, and have hyphens in them. */
  private static final Pattern TITLE =
      Pattern.compile("(?im)^(NAME[ \\t]++\\S++ *+$|\\\\ *+Problem name:.*+|Problema_[0-9]\\S*+)");

  private Dashes() {}

  /** Returns whether a text holds a typeset dash. */
  public static boolean occurIn(String text) {
    for (int index = 0; index < DASHES.length(); index++) {
      if (text.indexOf(DASHES.charAt(index)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the text with a hyphen for each dash that means minus. */
  static String withPlainMinus(String original) {
    if (!occurIn(original)) {
      return original;
    }
    char[] result = original.toCharArray();
    for (Matcher title = TITLE.matcher(original); title.find(); ) {
      replace(result, title.start(), title.end());
    }
    Set<String> alone = new HashSet<>();
    for (Matcher word = WORD.matcher(original); word.find(); ) {
      int start = word.start();
      while (start < word.end() && isDash(result[start])) {
        result[start++] = '-';
      }
      for (int last = word.end() - 1; last > start && isDash(result[last]); last--) {
        result[last] = '-';
      }
      alone.add(withoutCoefficient(original.substring(start, word.end())));
    }
    for (Matcher word = WORD.matcher(new String(result)); word.find(); ) {
      if (occurIn(word.group()) && isDifference(word.group(), alone)) {
        replace(result, word.start(), word.end());
      }
    }
    return new String(result);
  }

  private static boolean isDifference(String word, Set<String> alone) {
    for (String part : DASH.split(word, -1)) {
      String name = withoutCoefficient(part);
      if (!name.isEmpty() && !alone.contains(name)) {
        return false;
      }
    }
    return true;
  }

  private static String withoutCoefficient(String word) {
    return COEFFICIENT.matcher(word).replaceFirst("");
  }

  static boolean isDash(char character) {
    return character > '~' && DASHES.indexOf(character) >= 0;
  }

  private static void replace(char[] text, int start, int end) {
    for (int index = start; index < end; index++) {
      text[index] = isDash(text[index]) ? '-' : text[index];
    }
  }
}
