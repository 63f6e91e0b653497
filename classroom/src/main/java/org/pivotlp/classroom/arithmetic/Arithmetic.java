package org.pivotlp.classroom.arithmetic;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlp.classroom.step.Quantity;

/** The numbers that a method computes with, so that it is written once for both kinds. */
public interface Arithmetic<T> {
  T of(BigFraction number);

  T zero();

  T one();

  T add(T left, T right);

  T negate(T number);

  T multiply(T left, T right);

  T divide(T left, T right);

  int sign(T number);

  Quantity show(T number);

  /** Returns the inverse of a basis of unit columns, which is the identity. */
  Inverse<T> identity(int size, List<Column> columns);

  default T subtract(T left, T right) {
    return add(left, negate(right));
  }

  default int compare(T left, T right) {
    return sign(subtract(left, right));
  }

  default List<Quantity> showAll(List<T> numbers) {
    return numbers.stream().map(this::show).toList();
  }
}
