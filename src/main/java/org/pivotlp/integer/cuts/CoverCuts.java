package org.pivotlp.integer.cuts;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.linalg.SparseMatrix;

/**
 * Lifted cover cuts. Binary columns that together overfill a knapsack row cannot all be 1; the
 * others get coefficients by the lifting of Letchford and Souli (2019), which holds for any cover.
 */
final class CoverCuts implements Separator {
  /**
   * Weights this near, as a share of the capacity, may be equal; the cut then takes the weaker
   * case.
   */
  private static final double MARGIN = 1e-7;

  private final CutPoint point;
  private final int modelRows;
  private final MixedKnapsack knapsack;
  private final TermSum sum;
  private final MinHeap order;
  private final IntList cover = new IntList();

  CoverCuts(CutPoint point, int modelRows) {
    this.point = point;
    this.modelRows = modelRows;
    knapsack = new MixedKnapsack(point);
    sum = new TermSum(point.value.length);
    order = new MinHeap(point.value.length);
  }

  @Override
  public void separate(Consumer<Row> cuts) {
    for (int row = 0; row < modelRows; row++) {
      for (int sign = 1; sign >= -1 && isPromising(row); sign -= 2) {
        if (Double.isFinite((sign > 0 ? point.upper : point.lower)[point.columnCount + row])) {
          sum.clear();
          point.addRow(row, 1, sum);
          Row cut = knapsack.load(sum, sign) ? coverCut() : null;
          if (cut != null) {
            cuts.accept(cut);
          }
        }
      }
    }
  }

  /** A row of ones is its own best cover, and one of whole columns at whole values has none. */
  private boolean isPromising(int row) {
    SparseMatrix rows = point.problem.rows;
    boolean unequal = false;
    boolean inside = false;
    for (int entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
      int column = rows.index[entry];
      unequal |= Math.abs(rows.value[entry]) != 1 || !point.integer[column];
      inside |= !point.integer[column] || IntegerProgram.isFractional(point.value[column]);
    }
    return unequal && inside;
  }

  private @Nullable Row coverCut() {
    double relaxedBy = 0;
    order.clear();
    for (int item = 0; item < knapsack.count; item++) {
      knapsack.rounded[item] = 0;
      if (!isBinary(item)) {
        // A continuous item that is measured from a variable bound has no known range.
        relaxedBy -=
            knapsack.coefficient[item] >= 0
                ? 0
                : item < knapsack.firstInteger
                    ? Double.NEGATIVE_INFINITY
                    : knapsack.coefficient[item] * knapsack.range[item];
        continue;
      }
      if (knapsack.coefficient[item] < 0) {
        knapsack.complement(item);
      }
      if (knapsack.value[item] > CutPoint.ON_BOUND) {
        order.add(
            item, (1 - knapsack.value[item] - CutPoint.ON_BOUND) / knapsack.coefficient[item]);
      }
    }
    order.order();
    double capacity = (knapsack.side + relaxedBy) * (1 + MARGIN);
    return capacity > knapsack.leastUnit && findCover(capacity) ? lift(capacity) : null;
  }

  /** Takes the items that cost the least violation for their weight, and drops those not needed. */
  private boolean findCover(double capacity) {
    cover.clear();
    double weight = 0;
    while (weight <= capacity && !order.isEmpty()) {
      cover.add(order.removeLeast());
      weight += knapsack.coefficient[cover.get(cover.size() - 1)];
    }
    if (weight <= capacity) {
      return false;
    }
    order.clear();
    while (!cover.isEmpty()) {
      int item = cover.removeLast();
      order.insert(item, knapsack.value[item]);
    }
    while (!order.isEmpty()) {
      int item = order.removeLeast();
      if (weight - knapsack.coefficient[item] > capacity
          && knapsack.value[item] < 1 - CutPoint.ON_BOUND) {
        weight -= knapsack.coefficient[item];
      } else {
        cover.add(item);
      }
    }
    return true;
  }

  /**
   * Caps the cover's weights at the level at which they just fill the capacity. An item that
   * outweighs the h largest of the capped weights gets the coefficient h.
   */
  private @Nullable Row lift(double capacity) {
    int size = cover.size();
    double[] weights = new double[size];
    Arrays.setAll(weights, k -> knapsack.coefficient[cover.get(k)]);
    Arrays.sort(weights);
    double left = capacity;
    int light = 0;
    while (light < size - 1 && weights[light] * (size - light) <= left) {
      left -= weights[light++];
    }
    double level = left / (size - light);
    double[] largestSums = new double[size];
    for (int h = 0; h < size; h++) {
      largestSums[h] = (h == 0 ? 0 : largestSums[h - 1]) + Math.min(level, weights[size - 1 - h]);
    }
    for (int item = knapsack.firstInteger; item < knapsack.count; item++) {
      if (isBinary(item)) {
        int found =
            Arrays.binarySearch(largestSums, knapsack.coefficient[item] - MARGIN * capacity);
        knapsack.rounded[item] = found >= 0 ? found : -found - 1;
      }
    }
    for (int k = 0; k < size; k++) {
      knapsack.rounded[cover.get(k)] = Math.max(1, knapsack.rounded[cover.get(k)]);
    }
    return knapsack.toCut(size - 1);
  }

  private boolean isBinary(int item) {
    return item >= knapsack.firstInteger && knapsack.range[item] == 1;
  }
}
