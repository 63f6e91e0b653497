package org.pivotlp.integer.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.IndexSet;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.linalg.SparseMatrix;

/**
 * Of literals that all exclude each other at most one is true (Padberg 1973). From each fractional
 * literal a clique is grown greedily by value; one that weighs over 1 is then filled up with
 * literals at zero, which makes the cut stronger at no loss.
 */
final class CliqueCuts implements Separator {
  /** A clique must weigh this much more than 1. */
  private static final double LEAST_VIOLATION = 0.02;

  private final CutPoint point;
  private final ConflictGraph graph;
  private final long workAllowed;
  private final CutCleaner cleaner;
  private final IndexSet neighbours;

  CliqueCuts(CutPoint point, ConflictGraph graph, long workAllowed) {
    this.point = point;
    this.graph = graph;
    this.workAllowed = workAllowed;
    cleaner = new CutCleaner(point.problem, point.domain);
    neighbours = new IndexSet(2 * point.columnCount);
  }

  @Override
  public void separate(Consumer<Row> cuts) {
    long end = point.work + workAllowed;
    int[] fractional = fractionalLiterals();
    BitSet[] adjacent = adjacency(fractional, end);
    BitSet covered = new BitSet();
    for (int first = 0;
        first < fractional.length && point.work < end;
        first = covered.nextClearBit(first + 1)) {
      IntList clique = new IntList();
      BitSet members = new BitSet();
      BitSet candidates = (BitSet) adjacent[first].clone();
      double weight = 0;
      for (int next = first; next >= 0; next = candidates.nextSetBit(0)) {
        clique.add(fractional[next]);
        members.set(next);
        weight += value(fractional[next]);
        candidates.and(adjacent[next]);
        point.work += 10 + fractional.length / Long.SIZE;
      }
      Row cut = weight > 1 + LEAST_VIOLATION ? toCut(filledUp(clique, end)) : null;
      if (cut != null) {
        covered.or(members);
        cuts.accept(cut);
      }
    }
  }

  /** Returns those that have a conflict, the largest value first. */
  private int[] fractionalLiterals() {
    MinHeap order = new MinHeap(2 * point.columnCount);
    int count = 0;
    for (int literal = 0; literal < 2 * point.columnCount; literal++) {
      if (graph.cliquesOfLiteral.start[literal + 1] > graph.cliquesOfLiteral.start[literal]
          && IntegerProgram.isFractional(value(literal))) {
        order.add(literal, -value(literal));
        count++;
      }
    }
    order.order();
    return IntStream.range(0, count).map(k -> order.removeLeast()).toArray();
  }

  private BitSet[] adjacency(int[] fractional, long end) {
    int[] placeOf = new int[2 * point.columnCount];
    Arrays.fill(placeOf, -1);
    for (int k = 0; k < fractional.length; k++) {
      placeOf[fractional[k]] = k;
    }
    BitSet[] adjacent = new BitSet[fractional.length];
    for (int k = 0; k < fractional.length; k++) {
      adjacent[k] = new BitSet();
      // Half the work is left for the cliques themselves.
      if (point.work < end - workAllowed / 2) {
        findNeighbours(fractional[k]);
        for (int place = 0; place < neighbours.size(); place++) {
          if (placeOf[neighbours.get(place)] >= 0 && neighbours.get(place) != fractional[k]) {
            adjacent[k].set(placeOf[neighbours.get(place)]);
          }
        }
      }
    }
    return adjacent;
  }

  private IntList filledUp(IntList clique, long end) {
    findNeighbours(clique.get(0));
    int[] candidates = IntStream.range(0, neighbours.size()).map(neighbours::get).toArray();
    int count = candidates.length;
    for (int k = 0; k < clique.size() && count > 0 && point.work < end; k++) {
      int member = clique.get(k);
      findNeighbours(member);
      int kept = 0;
      for (int place = 0; place < count; place++) {
        int literal = candidates[place];
        candidates[kept] = literal;
        kept +=
            neighbours.contains(literal)
                    && literal / 2 != member / 2
                    && !point.domain.isFixed(literal / 2)
                ? 1
                : 0;
      }
      count = kept;
      if (k == clique.size() - 1 && count > 0) {
        clique.add(candidates[0]);
      }
    }
    return clique;
  }

  private void findNeighbours(int literal) {
    SparseMatrix cliques = graph.cliques;
    SparseMatrix containing = graph.cliquesOfLiteral;
    neighbours.clear();
    for (int entry = containing.start[literal]; entry < containing.start[literal + 1]; entry++) {
      int clique = containing.index[entry];
      for (int member = cliques.start[clique]; member < cliques.start[clique + 1]; member++) {
        neighbours.add(cliques.index[member]);
      }
      point.work += 3L * (cliques.start[clique + 1] - cliques.start[clique]);
    }
  }

  private @Nullable Row toCut(IntList clique) {
    TermSum cut = cleaner.start();
    double upper = 1;
    for (int k = 0; k < clique.size(); k++) {
      boolean positive = clique.get(k) % 2 == 1;
      cut.add(clique.get(k) / 2, positive ? 1 : -1);
      upper -= positive ? 0 : 1;
    }
    return cleaner.finish(upper, 0, point.value);
  }

  private double value(int literal) {
    return literal % 2 == 1 ? point.value[literal / 2] : 1 - point.value[literal / 2];
  }
}
