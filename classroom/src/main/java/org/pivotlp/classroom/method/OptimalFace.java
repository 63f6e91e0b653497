package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlp.classroom.arithmetic.Arithmetic;

/**
 * Decides whether an optimum is unique. A reduced cost of zero does not settle that: at a
 * degenerate vertex the edge may have length zero, and the two parts of a free variable can grow
 * together without moving it. So this looks, by Bland's rule, for an edge that really leaves the
 * vertex among the columns that cost nothing.
 */
final class OptimalFace<T> {
  private final BasicSolution<T> at;
  private final Arithmetic<T> numbers;
  private final List<T> reducedCosts;
  private final BitSet free = new BitSet();

  OptimalFace(BasicSolution<T> at, List<T> reducedCosts) {
    this.at = at;
    this.numbers = at.numbers;
    this.reducedCosts = reducedCosts;
  }

  /** Returns whether the optimum is unique; the basis changes, but not the vertex. */
  boolean isOnePoint() {
    return admitFreeVariables() && !hasEdge();
  }

  /** Makes every free variable basic; false if one of them can move instead. */
  private boolean admitFreeVariables() {
    BitSet basic = at.basicColumns();
    List<Integer> nonbasic = new ArrayList<>();
    for (int column = 0; column < at.form.substitutions.size(); column++) {
      int part = at.form.substitutions.get(column).negativePart();
      if (part != ExactStandardForm.NONE) {
        free.set(column);
        free.set(part);
        if (!basic.get(column) && !basic.get(part)) {
          nonbasic.add(column);
        }
      }
    }
    for (int column : nonbasic) {
      List<T> direction = at.inverse.direction(column);
      OptionalInt position =
          IntStream.range(0, at.basis.length)
              .filter(row -> blocks(row) && numbers.sign(direction.get(row)) != 0)
              .findFirst();
      if (position.isEmpty()) {
        return false;
      }
      at.pivot(column, position.getAsInt(), direction);
    }
    return true;
  }

  /** Maximises the sum of the nonbasic variables, which is zero at this vertex alone. */
  private boolean hasEdge() {
    BitSet basic = at.basicColumns();
    List<T> costs =
        IntStream.range(0, at.columns.size())
            .mapToObj(column -> basic.get(column) ? numbers.zero() : numbers.negate(numbers.one()))
            .toList();
    Objective<T> away = new Objective<>(2, costs, null);
    Set<BitSet> visited = new HashSet<>();
    while (visited.add(at.basicColumns())) {
      int entering = away.reduced(at).entering(numbers, true, this::keepsOptimum);
      if (entering == ExactStandardForm.NONE) {
        break;
      }
      List<T> direction = at.inverse.direction(entering);
      int position = at.leavingPosition(direction, this::blocks);
      if (position == ExactStandardForm.NONE) {
        return true;
      }
      at.pivot(entering, position, direction);
    }
    return false;
  }

  private boolean keepsOptimum(int column) {
    return !at.isArtificial(column)
        && !free.get(column)
        && numbers.sign(reducedCosts.get(column)) == 0;
  }

  private boolean blocks(int position) {
    return !free.get(at.basis[position]) && numbers.sign(at.values.get(position)) == 0;
  }
}
