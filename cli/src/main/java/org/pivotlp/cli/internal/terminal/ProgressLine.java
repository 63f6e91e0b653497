package org.pivotlp.cli.internal.terminal;

import org.pivotlp.formats.display.Text;
import org.pivotlp.model.ProgressListener;

/** Shows on the terminal how a long solve is going. */
public final class ProgressLine implements ProgressListener {
  /** A shorter solve would only make the line flicker. */
  private static final double QUIET_SECONDS = 0.5;

  private final Terminal terminal;

  public ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void progress(String phase, long iterations, double objective, double seconds) {
    if (seconds >= QUIET_SECONDS) {
      String value = Double.isNaN(objective) ? "" : ", objective " + Text.number(objective);
      String count = Text.count(iterations, "iteration");
      terminal.showProgress(Text.fixed(seconds, 1) + " s, " + phase + ", " + count + value);
    }
  }

  @Override
  public void searchProgress(
      long nodes, long iterations, double best, double bound, double seconds) {
    if (seconds >= QUIET_SECONDS) {
      String point = Double.isNaN(best) ? "no point yet" : "best " + Text.number(best);
      double gap = best == bound ? 0 : Math.abs((best - bound) / best);
      String rest = Double.isNaN(bound) ? "" : ", bound " + Text.number(bound) + GapText.after(gap);
      terminal.showProgress(
          Text.fixed(seconds, 1) + " s, " + Text.count(nodes, "node") + ", " + point + rest);
    }
  }
}
