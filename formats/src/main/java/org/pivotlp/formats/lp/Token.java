package org.pivotlp.formats.lp;

/** The kinds of token in an LP file. Those that open a section carry their keywords. */
enum Token {
  NUMBER,
  NAME,
  LABEL,
  PLUS,
  MINUS,
  TIMES,
  LESS,
  GREATER,
  EQUAL,
  OTHER,
  LAZY_CONSTRAINTS("lazy", "constraints"),
  USER_CUTS("user", "cuts"),
  GENERAL_CONSTRAINTS("general", "constraints"),
  SUBJECT_TO("subject such", "to that"),
  CONSTRAINTS("st s.t. st. s.t", ""),
  BOUNDS("bounds bound", ""),
  GENERALS("generals general gen integers integer int", ""),
  BINARIES("binaries binary bin", ""),
  SEMI_CONTINUOUS("semi-continuous semis semi", ""),
  SOS("sos sos1 sos2", ""),
  PIECEWISE("pwlobj pwl", ""),
  END("end", ""),
  END_OF_TEXT;

  final String firstWords;
  final String secondWords;

  Token() {
    this("", "");
  }

  Token(String firstWords, String secondWords) {
    this.firstWords = firstWords;
    this.secondWords = secondWords;
  }

  boolean endsSection() {
    return this == END_OF_TEXT || !firstWords.isEmpty();
  }

  boolean isSign() {
    return this == PLUS || this == MINUS;
  }

  boolean isComparison() {
    return this == LESS || this == GREATER || this == EQUAL;
  }

  /** Returns the comparison that holds with its sides swapped. */
  Token mirrored() {
    return this == LESS ? GREATER : this == GREATER ? LESS : this;
  }
}
