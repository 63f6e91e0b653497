package org.pivotlp.integer.heuristics;

/** Searches a part of a program for a while, as a program of its own. */
public interface SubSearch {
  /** Searches within these bounds of the columns, and offers what it finds to the incumbent. */
  void run(double[] lower, double[] upper, long workAllowed);
}
