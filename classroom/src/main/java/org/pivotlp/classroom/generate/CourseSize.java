package org.pivotlp.classroom.generate;

import org.pivotlp.classroom.method.Textbook;

/**
 * The size of an exercise.
 *
 * @param decisions the columns before the slacks and surpluses
 */
public record CourseSize(int rows, int decisions) {
  /** The size in the course's own files. */
  public static final CourseSize DEFAULT = new CourseSize(10, 14);

  /** An infeasible problem needs two rows that contradict each other. */
  public static final int LEAST = 2;

  /** Every exercise can be explained on tableaus. */
  public static final int MOST_ROWS = Textbook.MOST_TABLEAU_ROWS;

  /** With a slack for each row, this still fits a tableau. */
  public static final int MOST_DECISIONS = 100;

  /** Returns how many entries the matrix has at most. */
  public long entries() {
    return (long) rows * (decisions + rows);
  }

  /** Two rows in five, as in the course, but never so many that they fix every variable. */
  int equations() {
    return Math.min(2 * rows / 5, decisions - 1);
  }
}
