package org.pivotlp.cli.internal.terminal;

import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.ProgressListener;

/** Writes the stages and the progress of one solve to standard error, as plain lines. */
public final class SolveLog implements ProgressListener {
  /** Faster lines of progress could not be read as they come. */
  private static final double SHORTEST_PAUSE_SECONDS = 1;

  /** Longer silence would look like a hang. */
  private static final double LONGEST_PAUSE_SECONDS = 30;

  /** Between those two, the pause is this share of the time so far, so a long log stays short. */
  private static final double PAUSE_SHARE = 0.1;

  /** Keeps the lines aligned for a solve of under three hours. */
  private static final int TIME_WIDTH = 8;

  private final Terminal terminal;
  private final @Nullable ProgressListener progressLine;
  private double nextProgress;

  /** Starts a log. A progress line, where there is one, stays alive below it. */
  public SolveLog(Terminal terminal, @Nullable ProgressListener progressLine) {
    this.terminal = terminal;
    this.progressLine = progressLine;
  }

  @Override
  public void log(String line, double seconds) {
    String time = Text.fixed(seconds, 3);
    terminal.warn(" ".repeat(Math.max(0, TIME_WIDTH - time.length())) + time + " s  " + line);
  }

  @Override
  public void progress(String phase, long iterations, double objective, double seconds) {
    if (seconds >= nextProgress) {
      logProgress(ProgressText.ofPhase(phase, iterations, objective), seconds);
    }
    if (progressLine != null) {
      progressLine.progress(phase, iterations, objective, seconds);
    }
  }

  @Override
  public void searchProgress(
      long nodes, long iterations, double best, double bound, double seconds) {
    if (seconds >= nextProgress) {
      String state = ProgressText.ofSearch(nodes, best, bound);
      logProgress(state + ", " + Text.count(iterations, "iteration"), seconds);
    }
    if (progressLine != null) {
      progressLine.searchProgress(nodes, iterations, best, bound, seconds);
    }
  }

  private void logProgress(String state, double seconds) {
    log("Progress: " + state, seconds);
    double pause = Math.max(SHORTEST_PAUSE_SECONDS, PAUSE_SHARE * seconds);
    nextProgress = seconds + Math.min(LONGEST_PAUSE_SECONDS, pause);
  }
}
