package org.pivotlp.modeling;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/**
 * A constant plus multiples of variables. Immutable: each operation returns a new expression in
 * constant time, so a long one may be built in a loop. A {@link Variable} is an expression too.
 */
public abstract sealed class Expression permits Variable, Sum {
  Expression() {}

  /** Returns the sum of the terms; zero if there are none. */
  public static Expression sum(Expression... terms) {
    return sum(Arrays.asList(terms));
  }

  /** Returns the sum of the terms; zero if there are none. */
  public static Expression sum(Collection<? extends Expression> terms) {
    return sum(terms, term -> term);
  }

  /** Returns the sum of a term for each item. */
  public static <T> Expression sum(
      Collection<T> items, Function<? super T, ? extends Expression> term) {
    return Sum.of(items.stream().<Expression>map(term).toArray(Expression[]::new));
  }

  /** Returns the sum of a term for each index from 0 up to the count. */
  public static Expression sum(int count, IntFunction<? extends Expression> term) {
    return Sum.of(IntStream.range(0, count).<Expression>mapToObj(term).toArray(Expression[]::new));
  }

  /** Returns the sum of each coefficient times its term. The arrays must be equally long. */
  public static Expression dot(double[] coefficients, Expression[] terms) {
    if (coefficients.length != terms.length) {
      throw new IllegalArgumentException(
          "there are " + coefficients.length + " coefficients for " + terms.length + " terms");
    }
    return new Sum(coefficients.clone(), terms.clone(), 0);
  }

  /** Returns this plus another expression. */
  public final Expression plus(Expression other) {
    return plus(1, other);
  }

  /** Returns this plus a multiple of another expression. */
  public final Expression plus(double coefficient, Expression other) {
    return new Sum(new double[] {1, coefficient}, new Expression[] {this, other}, 0);
  }

  /** Returns this plus a constant. */
  public final Expression plus(double constant) {
    return new Sum(new double[] {1}, new Expression[] {this}, constant);
  }

  /** Returns this minus another expression. */
  public final Expression minus(Expression other) {
    return plus(-1, other);
  }

  /** Returns a multiple of this. */
  public final Expression times(double factor) {
    return new Sum(new double[] {factor}, new Expression[] {this}, 0);
  }

  /**
   * Passes on each variable with its coefficient, in order and perhaps repeatedly, and returns the
   * constant. There is no recursion, since a sum that was built in a loop is as deep as it is long.
   */
  final double forEachTerm(ObjDoubleConsumer<Variable> action) {
    record Part(Expression expression, double factor) {}
    double constant = 0;
    Deque<Part> waiting = new ArrayDeque<>();
    for (Part part = new Part(this, 1); part != null; part = waiting.poll()) {
      if (part.expression instanceof Sum sum) {
        constant += part.factor * sum.constant;
        for (int k = sum.terms.length - 1; k >= 0; k--) {
          waiting.push(new Part(sum.terms[k], part.factor * sum.factors[k]));
        }
      } else {
        action.accept((Variable) part.expression, part.factor);
      }
    }
    return constant;
  }
}
