package org.pivotlp.modeling;

/**
 * What a variable and a constraint both have: a place in their program, which moves as others are
 * removed, and two bounds.
 */
final class Line {
  static final int REMOVED = -1;

  final LinearProgram program;
  final String name;

  /** Rises from line to line and is never used again, so that an old result can find the line. */
  final long serial;

  int index;
  double lower;
  double upper;

  Line(LinearProgram program, String name, long serial, int index, double lower, double upper) {
    this.program = program;
    this.name = name;
    this.serial = serial;
    this.index = index;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the index, or throws if the line is not, or no longer, in that program. */
  int indexIn(LinearProgram expected) {
    requireOwner(expected);
    if (index == REMOVED) {
      throw new IllegalStateException("'" + name + "' was removed from its program");
    }
    return index;
  }

  void requireOwner(LinearProgram expected) {
    if (program != expected) {
      throw new IllegalArgumentException("'" + name + "' belongs to another program");
    }
  }
}
