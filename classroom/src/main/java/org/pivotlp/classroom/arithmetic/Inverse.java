package org.pivotlp.classroom.arithmetic;

import java.util.List;

/** The inverse of the basis B, and the products with it that the revised method needs. */
public interface Inverse<T> {
  List<T> row(int position);

  /** Returns {@code d = inverse(B) a} for a column a. */
  List<T> direction(int column);

  /** Returns {@code y' = cB' inverse(B)}. */
  List<T> prices(List<T> basicCosts);

  /** Returns {@code c - A'y}. */
  List<T> reducedCosts(List<T> costs, List<T> prices);

  /**
   * Updates in product form: multiplies from the left by the elementary matrix that turns the
   * direction into the unit vector of the position.
   */
  void pivot(int position, List<T> direction);
}
