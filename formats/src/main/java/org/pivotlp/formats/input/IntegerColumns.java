package org.pivotlp.formats.input;

/** What a command does with integer and semi-continuous columns, and so what its user is told. */
public enum IntegerColumns {
  /** The command can only relax them. */
  RELAXED,
  /** They are relaxed, because {@code --integer} was not given. */
  RELAXED_BY_DEFAULT,
  HONOURED
}
