package org.pivotlp.formats.solution;

import java.util.Locale;

/** A list of numbers that a solution file may hold, one for each column or for each row. */
public enum Part {
  VALUE(false),
  REDUCED_COST(false),
  RAY(false),
  ACTIVITY(true),
  DUAL(true),
  FARKAS(true);

  final boolean ofRows;

  Part(boolean ofRows) {
    this.ofRows = ofRows;
  }

  /** Returns the key under which our own files hold it. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
