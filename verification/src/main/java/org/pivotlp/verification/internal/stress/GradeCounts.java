package org.pivotlp.verification.internal.stress;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The grades of both solvers so far. Safe to share between threads. */
public final class GradeCounts {
  private record Cell(Family family, boolean ours, Grade grade) {}

  private final Map<Cell, Long> counts = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private long models;

  GradeCounts() {}

  synchronized void add(Family family, Finding finding) {
    models += finding.ours() ? 1 : 0;
    counts.merge(new Cell(family, finding.ours(), finding.grade()), 1L, Long::sum);
    if (finding.grade() != Grade.RIGHT) {
      findings.add(finding);
    }
  }

  /** Returns how many models are done. */
  public synchronized long models() {
    return models;
  }

  /** Returns how often our solver, or else the reference, got a grade in a family. */
  public synchronized long count(Family family, boolean ours, Grade grade) {
    return counts.getOrDefault(new Cell(family, ours, grade), 0L);
  }

  /** Returns how often our solver, or else the reference, got a grade. */
  public synchronized long total(boolean ours, Grade grade) {
    return Stream.of(Family.values()).mapToLong(family -> count(family, ours, grade)).sum();
  }

  /** Returns all that was not right, the most urgent first. */
  public synchronized List<Finding> findings() {
    return findings.stream().sorted(Finding.BY_URGENCY).toList();
  }
}
