package org.pivotlp.formats.mps;

import org.pivotlp.formats.text.Ascii;

/** The sections of an MPS file, with the words that open them. */
enum Section {
  NONE("", ""),
  NAME("name", ""),
  OBJSENSE("objsense objsen objsence", ""),
  OBJNAME("objname", ""),
  ROWS("rows lazycons", ""),
  USERCUTS("usercuts", ""),
  COLUMNS("columns", ""),
  RHS("rhs", ""),
  RANGES("ranges", ""),
  BOUNDS("bounds", ""),
  ENDATA("endata", ""),
  QUADRATIC("quadobj qmatrix qsection qcmatrix quadratic hessian", "quadratic terms"),
  SOS("sos sets", "special ordered sets (SOS)"),
  CONIC("csection", "conic constraints"),
  INDICATORS("indicators", "indicator constraints"),
  GENERAL("gencons pwlobj pwlnam pwlcon", "general and piecewise-linear constraints"),
  XPRESS_ROWS("delayedrows modelcuts", "delayed rows and model cuts"),
  SCENARIOS("scenarios", "scenarios");

  private static final Section[] ALL = values();

  private final String headers;

  /** What the section holds, if that is beyond a linear model; otherwise empty. */
  final String unsupported;

  Section(String headers, String unsupported) {
    this.headers = headers;
    this.unsupported = unsupported;
  }

  /** Returns the section that a word opens, or {@link #NONE}. */
  static Section named(byte[] text, int start, int end) {
    for (Section section : ALL) {
      if (Ascii.isAmong(text, start, end, section.headers)) {
        return section;
      }
    }
    return NONE;
  }

  boolean isUnsupported() {
    return !unsupported.isEmpty();
  }

  /** Returns how many words the header has at most: {@code CSECTION cone 0 QUAD} has four. */
  int headerWords() {
    return switch (this) {
      case OBJSENSE, OBJNAME, QUADRATIC -> 2;
      case CONIC -> 4;
      default -> 1;
    };
  }

  /** Returns whether the records are a name and then rows with values. */
  boolean givesRowValues() {
    return this == COLUMNS || this == RHS || this == RANGES;
  }

  boolean mayOpenFile() {
    return this == NAME || this == OBJSENSE || this == OBJNAME || this == ROWS;
  }

  boolean declaresRows() {
    return this == ROWS || this == USERCUTS;
  }

  /** Returns whether the section refers to rows, which must therefore all be declared. */
  boolean followsRows() {
    return this == COLUMNS || this == RHS || this == RANGES || this == BOUNDS || this == ENDATA;
  }
}
