package org.pivotlp.formats.csv;

/**
 * Keeps a user's text from running as a formula when a CSV file is opened in a spreadsheet (CSV
 * injection). The guard is a leading apostrophe, which spreadsheets take to mean "this is text".
 */
public final class SpreadsheetGuard {
  private static final String GUARD = "'";

  /** What starts a formula, and the guard itself, so that guarding can be undone. */
  private static final String GUARDED_STARTS = "=+-@\t\r\n" + GUARD;

  private SpreadsheetGuard() {}

  /** Returns the cell for a text, guarded if it could be taken for a formula. */
  public static String guard(String text) {
    return needsGuard(text) ? GUARD + text : text;
  }

  /** Returns a guarded cell for any text but the empty one: unguarded, 35/9 becomes a date. */
  public static String guardAlways(String text) {
    return text.isEmpty() ? text : GUARD + text;
  }

  /**
   * Undoes {@link #guard}. Any other apostrophe stays, since a spreadsheet that saved the file
   * again may have taken the guard off already.
   */
  public static String unguard(String cell) {
    String text = unguardAlways(cell);
    return needsGuard(text) ? text : cell;
  }

  /** Undoes either way of guarding: a leading apostrophe goes, whatever follows it. */
  public static String unguardAlways(String cell) {
    return cell.startsWith(GUARD) ? cell.substring(GUARD.length()) : cell;
  }

  private static boolean needsGuard(String text) {
    return !text.isEmpty() && GUARDED_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
