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
  LAZY_CONSTRAINTS("lazy constraints", "delayed rows"),
  USER_CUTS("user cuts", "model cuts"),
  GENERAL_CONSTRAINTS("general constraints", "general constraint", "gencons", "g.c."),
  SUBJECT_TO("subject to", "such that", "subj to", "subject that", "such to"),
  CONSTRAINTS("st", "s.t.", "st.", "s.t", "subjectto", "suchthat", "subject", "such"),
  BOUNDS("bounds", "bound"),
  GENERALS("generals", "general", "gens", "gen"),
  INTEGERS("integers", "integer", "ints", "int"),
  BINARIES("binaries", "binary", "bins", "bin"),
  SEMI_INTEGERS("semi integers", "semi integer", "semi-integers", "semi-integer", "s.i."),
  SEMI_CONTINUOUS("semi continuous", "semi-continuous", "semicontinuous", "semis", "semi", "s.c."),
  PARTIAL_INTEGERS("partial integers", "partial integer", "p.i."),
  SOS("sos", "sos1", "sos2"),
  PIECEWISE("pwlobj", "pwl"),
  SCENARIO("scenario"),
  END("end"),
  END_OF_TEXT;

  /** The keywords in lower case, with commas between them. */
  final String keywords;

  Token(String... keywords) {
    this.keywords = String.join(",", keywords);
  }

  boolean endsSection() {
    return this == END_OF_TEXT || !keywords.isEmpty();
  }

  /** Returns whether this opens a section of rows. */
  boolean opensRows() {
    return this == SUBJECT_TO
        || this == CONSTRAINTS
        || this == LAZY_CONSTRAINTS
        || this == USER_CUTS;
  }

  /** Returns whether this opens a list of columns of one kind. */
  boolean opensList() {
    return this == GENERALS
        || this == INTEGERS
        || this == BINARIES
        || this == SEMI_CONTINUOUS
        || this == SEMI_INTEGERS;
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
