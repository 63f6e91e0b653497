package org.pivotlp.formats.write;

import java.util.regex.Pattern;

/** The formats with named rows and columns, and the names that their common readers take. */
enum Dialect {
  FREE_MPS,
  FIXED_MPS,
  LP;

  /** The name of the set of bounds in MPS; a column of that name would be ambiguous. */
  static final String BOUND_SET = "BND";

  /** The width of a name's field in fixed MPS. */
  private static final int FIXED_NAME_LENGTH = 8;

  /** The limit of CPLEX, Gurobi and GLPK. */
  private static final int NAME_LENGTH = 255;

  /** CLP drops all names of an LP file if one is much longer. */
  private static final int PORTABLE_NAME_LENGTH = 99;

  private static final String LP_SYMBOLS = "!\"#$%&(),.;?@_`'{}~";

  /** Keywords, lone punctuation, and what could be taken for a number or for its exponent. */
  private static final Pattern LP_RESERVED =
      Pattern.compile(
          "[0-9.].*|e([0-9].*)?|inf.*|nan.*|free|end|(min|max)(imi[sz]e|imum)?|subject|such"
              + "|s\\.?t\\.?|bounds?|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos[12]?"
              + "|pwl(obj)?|lazy|user|[,;]",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern MPS_RESERVED = Pattern.compile("[$*'].*|[+-]|" + BOUND_SET);

  int longestName(boolean portable) {
    return this == FIXED_MPS ? FIXED_NAME_LENGTH : portable ? PORTABLE_NAME_LENGTH : NAME_LENGTH;
  }

  boolean allows(int character, boolean portable) {
    if (character > '~') {
      return this != FIXED_MPS && !portable && Character.isLetter(character);
    }
    return this == LP
        ? Character.isLetterOrDigit(character) || LP_SYMBOLS.indexOf(character) >= 0
        : character > ' ';
  }

  /** GLPK and CLP take letters beyond ASCII in MPS, but not in LP. */
  boolean needsPortableName(String name) {
    if (Math.min(name.length(), longestName(false)) > longestName(true)) {
      return true;
    }
    return this == LP && name.chars().anyMatch(each -> allows(each, false) && !allows(each, true));
  }

  boolean reserves(String name) {
    return (this == LP ? LP_RESERVED : MPS_RESERVED).matcher(name).matches();
  }
}
