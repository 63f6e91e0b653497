package org.pivotlp.classroom.method;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pivotlp.classroom.step.Step;

/**
 * The pivots of one run, primal or dual. It counts and reports them, and changes to Bland's rule
 * when a basis comes back.
 */
final class PivotSequence<T> {
  final BasicSolution<T> at;
  final Settings settings;
  final SimplexSteps<T> report;
  final ResultBuilder<T> result;

  /** The bases since the objective last moved, each with the number of pivots before it. */
  private final Map<BitSet, Integer> visited = new HashMap<>();

  private boolean bland;
  private int count;

  PivotSequence(BasicSolution<T> at, Settings settings, Consumer<Step> steps) {
    this.at = at;
    this.settings = settings;
    report = new SimplexSteps<>(at, settings, steps);
    result = new ResultBuilder<>(at);
    bland = settings.bland();
  }

  int count() {
    return count;
  }

  boolean usesBland() {
    return bland;
  }

  /** Notes the basis; false if Bland's rule came back to it, which only rounding can cause. */
  boolean visit() {
    Integer earlier = visited.put(at.basicColumns(), count);
    if (earlier == null) {
      return true;
    }
    if (bland) {
      return false;
    }
    report.note(
        "Cycling: after pivot "
            + count
            + " Dantzig's rule is back at the basis of "
            + (count - earlier)
            + " pivots before, as in Beale's example. Bland's rule, which cannot cycle, takes over.");
    result.remark("Dantzig's rule was cycling, as in Beale's example; Bland's rule finished.");
    bland = true;
    forgetBases();
    return true;
  }

  /** Called when the objective moves or is replaced, since no cycle can span that. */
  void forgetBases() {
    visited.clear();
  }

  /** Makes and reports a pivot, unless the iteration limit forbids it. */
  boolean pivot(PivotChoice<T> choice, List<T> direction) {
    if (count >= settings.iterationLimit()) {
      return false;
    }
    report.pivot(
        ++count,
        choice,
        direction,
        () -> at.pivot(choice.entering(), choice.position(), direction));
    return true;
  }
}
