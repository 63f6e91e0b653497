package org.pivotlp.integer.heuristics;

import java.util.Arrays;
import org.pivotlp.integer.problem.IntegerProgram;

/**
 * The bounds of a part of the program that is small enough to search, while they are put together.
 */
final class Neighbourhood {
  /** With a smaller share of the integers fixed, the part is about as hard as the whole. */
  private static final double LEAST_FIXED_SHARE = 0.4;

  private final IntegerProgram problem;
  private final double[] lower;
  private final double[] upper;

  Neighbourhood(IntegerProgram problem, double[] lower, double[] upper) {
    this.problem = problem;
    this.lower = Arrays.copyOf(lower, problem.columnCount);
    this.upper = Arrays.copyOf(upper, problem.columnCount);
  }

  void restrict(int column, double least, double most) {
    lower[column] = least;
    upper[column] = most;
  }

  /** Searches the part if it is small enough. */
  void search(SubSearch subSearch, long workAllowed) {
    long fixed =
        Arrays.stream(problem.integerColumns)
            .filter(column -> lower[column] == upper[column])
            .count();
    if ((double) fixed >= LEAST_FIXED_SHARE * problem.integerColumns.length) {
      subSearch.run(lower, upper, workAllowed);
    }
  }
}
