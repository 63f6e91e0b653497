package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;

/**
 * A run of the dense big-M method, for comparing one thread with several.
 *
 * @param milliseconds from the first basis to the last pivot, so without the standard form
 * @param pivots the entering variable, the leaving one and the step length of each
 */
public record TimedRun(double milliseconds, List<List<Object>> pivots, Step.Result result) {
  /** Solves a model on so many threads. */
  public static TimedRun of(Model model, int threads) throws TooLargeException {
    List<List<Object>> pivots = new ArrayList<>();
    List<Long> moments = new ArrayList<>();
    Step.Result result =
        Textbook.explain(
            model,
            Settings.of(Method.BIG_M).withThreads(threads),
            step -> {
              if (step instanceof Step.Pivot pivot) {
                pivots.add(List.of(pivot.entering(), pivot.leaving(), pivot.theta()));
              }
              if (step instanceof Step.Phase || step instanceof Step.Pivot) {
                moments.add(System.nanoTime());
              }
            });
    return new TimedRun(
        (double) (moments.get(moments.size() - 1) - moments.get(0)) / 1e6, pivots, result);
  }
}
