package org.pivotlp.cli.internal.verify;

import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Options;
import org.pivotlp.model.ProgressListener;
import org.pivotlp.verification.internal.batch.VerifyBatch;

/** Shows on a terminal how many files of a batch are done. One file alone gets no bar. */
final class ProgressBar implements ProgressListener, VerifyBatch.Progress {
  /** Leaves room for the counts on a line of 80 columns. */
  private static final int WIDTH = 30;

  private final Terminal terminal;
  private final int total;
  private final long began = System.nanoTime();
  private int done;
  private int failures;

  ProgressBar(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  /** Returns options under which a long solve keeps the bar's clock running. */
  Options attachTo(Options options) {
    return isShown() ? options.withListener(this) : options;
  }

  @Override
  public void progress(String phase, long iterations, double objective, double seconds) {
    draw();
  }

  @Override
  public synchronized void fileDone(boolean failed) {
    done++;
    failures += failed ? 1 : 0;
    draw();
  }

  @Override
  public synchronized void draw() {
    if (isShown() && done < total) {
      int filled = (int) ((long) WIDTH * done / total);
      String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] ";
      String time = ", " + Text.fixed((System.nanoTime() - began) / 1e9, 0) + " s";
      terminal.showProgress(
          bar
              + done
              + "/"
              + total
              + " files"
              + time
              + (failures == 0 ? "" : ", " + failures + " failed"));
    }
  }

  private boolean isShown() {
    return terminal.isInteractive() && total > 1;
  }
}
