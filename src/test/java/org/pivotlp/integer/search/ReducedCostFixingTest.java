package org.pivotlp.integer.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.integer.SmallPrograms.searchOf;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.integer.IntegerForm;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.SmallPrograms.Family;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.model.Model;

class ReducedCostFixingTest {
  @Test
  void keepsEveryPointThatBeatsTheBest() {
    Random random = new Random(5);
    int fixings = 0;
    for (int trial = 0; trial < 200; trial++) {
      Model model =
          SmallPrograms.random(random, trial % 2 == 0 ? Family.KNAPSACKS : Family.GENERAL);
      Search search = searchOf(model);
      List<double[]> points =
          SmallPrograms.slices(model).stream()
              .map(
                  slice ->
                      IntStream.range(0, slice.columnCount())
                          .mapToDouble(slice::columnLower)
                          .toArray())
              .sorted(Comparator.comparingDouble(IntegerForm.of(model)::objective))
              .toList();
      if (points.size() > 2) {
        search.incumbent.offer(points.get(2));
        IntList fixed = new IntList();
        new ReducedCostFixing(search)
            .read()
            .apply(
                (column, isUpper, bound) -> {
                  fixed.add(column);
                  assertThat(points)
                      .allMatch(
                          point ->
                              (isUpper ? point[column] <= bound : point[column] >= bound)
                                  || search.problem.objective(point)
                                      > search.incumbent.objective() - 1e-9);
                });
        fixings += fixed.size();
      }
    }
    assertThat(fixings).isGreaterThan(100);
  }
}
