package org.pivotlp.formats.lpsolve;

/** The kinds of token. */
enum Token {
  NAME,
  /** A name and the colon after it. */
  LABEL,
  NUMBER,
  /** {@code inf} or {@code infinity}, attached to a sign. */
  INFINITY,
  PLUS,
  MINUS,
  TIMES,
  AT_MOST,
  AT_LEAST,
  EQUAL,
  COMMA,
  SEMICOLON,
  OTHER,
  END_OF_TEXT;

  boolean isSign() {
    return this == PLUS || this == MINUS;
  }

  boolean opensTerm() {
    return isSign() || this == NAME || this == NUMBER;
  }

  boolean isComparison() {
    return this == AT_MOST || this == AT_LEAST || this == EQUAL;
  }

  /** Returns the comparison that holds when its sides are exchanged. */
  Token mirrored() {
    return this == AT_MOST ? AT_LEAST : this == AT_LEAST ? AT_MOST : this;
  }
}
