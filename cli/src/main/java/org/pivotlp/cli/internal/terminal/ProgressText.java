package org.pivotlp.cli.internal.terminal;

import org.pivotlp.formats.display.Text;

/** The state of a running solve in words, for the progress line and for the log. */
final class ProgressText {
  private ProgressText() {}

  static String ofPhase(String phase, long iterations, double objective) {
    String value = Double.isNaN(objective) ? "" : ", objective " + Text.number(objective);
    return phase + ", " + Text.count(iterations, "iteration") + value;
  }

  static String ofSearch(long nodes, double best, double bound) {
    String point = Double.isNaN(best) ? "no point yet" : "best " + Text.number(best);
    double gap = best == bound ? 0 : Math.abs((best - bound) / best);
    String rest = Double.isNaN(bound) ? "" : ", bound " + Text.number(bound) + GapText.after(gap);
    return Text.count(nodes, "node") + ", " + point + rest;
  }
}
