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
      show(ProgressText.ofPhase(phase, iterations, objective), seconds);
    }
  }

  @Override
  public void searchProgress(
      long nodes, long iterations, double best, double bound, double seconds) {
    if (seconds >= QUIET_SECONDS) {
      show(ProgressText.ofSearch(nodes, best, bound), seconds);
    }
  }

  private void show(String state, double seconds) {
    terminal.showProgress(Text.fixed(seconds, 1) + " s, " + state);
  }
}
