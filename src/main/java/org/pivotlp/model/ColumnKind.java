package org.pivotlp.model;

/**
 * What a file declares a column to be. Only an {@linkplain Options#withInteger integer solve}
 * honours it.
 */
public enum ColumnKind {
  /** Any value within its bounds. */
  CONTINUOUS,
  /** A whole number within its bounds. */
  INTEGER,
  /** Zero, or any value within its bounds. */
  SEMI_CONTINUOUS,
  /** Zero, or a whole number within its bounds. */
  SEMI_INTEGER;

  /** Returns whether the column takes whole numbers only. */
  public boolean isInteger() {
    return this == INTEGER || this == SEMI_INTEGER;
  }

  /** Returns whether the column may be zero even where its bounds exclude zero. */
  public boolean isSemi() {
    return this == SEMI_CONTINUOUS || this == SEMI_INTEGER;
  }
}
