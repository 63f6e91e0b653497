package org.pivotlp.cli.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.display.UserMessages;

/**
 * The three standard streams, in UTF-8 whatever the locale. Where standard error is a terminal it
 * can show one line of progress, which any other output wipes first.
 */
public final class Terminal implements UserMessages {
  private static final String WIPE_LINE = "\r\033[K";

  /** A longer line would wrap on a narrow terminal, and only its last part would be wiped. */
  private static final int PROGRESS_WIDTH = 79;

  private final InputStream input;
  private final OutputStream results;
  private final PrintStream messages;
  private final boolean interactive;
  private boolean stackTraces;
  private boolean progressShown;

  public Terminal(
      InputStream input, OutputStream results, OutputStream messages, boolean interactive) {
    this.input = input;
    this.results = results;
    this.messages = new PrintStream(messages, true, StandardCharsets.UTF_8);
    this.interactive = interactive;
  }

  public InputStream input() {
    return input;
  }

  public boolean isInteractive() {
    return interactive;
  }

  public void showStackTraces(boolean wanted) {
    stackTraces = wanted;
  }

  /** Sends whatever native code prints to standard error, away from the results. */
  public void reserveOutput() {
    if (results instanceof ProcessOutput output) {
      output.reserve();
    }
  }

  /** Writes a result and a line end. A full disk or a closed pipe is an error. */
  public synchronized void print(String text) throws IOException {
    wipeProgress();
    try {
      results.write((text + "\n").getBytes(StandardCharsets.UTF_8));
      results.flush();
    } catch (IOException e) {
      throw new IOException("pivotlp: cannot write the results: " + e.getMessage(), e);
    }
  }

  /** Returns standard output for a result that is no line of text. The caller flushes it. */
  public synchronized OutputStream output() {
    wipeProgress();
    return results;
  }

  @Override
  public synchronized void warn(String line) {
    wipeProgress();
    messages.print(Text.printable(line) + "\n");
  }

  public synchronized void error(String line, Throwable cause) {
    warn(line);
    trace(cause);
  }

  /** Shows a stack trace if the user asked for them. */
  @Override
  public synchronized void trace(Throwable cause) {
    if (stackTraces) {
      wipeProgress();
      cause.printStackTrace(messages);
    }
  }

  @Override
  public String describe(Throwable unforeseen) {
    return Failures.unforeseen(unforeseen);
  }

  public synchronized void showProgress(String line) {
    String fitted = line.substring(0, Math.min(line.length(), PROGRESS_WIDTH));
    messages.print(WIPE_LINE + Text.printable(fitted));
    progressShown = true;
  }

  private void wipeProgress() {
    if (progressShown) {
      messages.print(WIPE_LINE);
      progressShown = false;
    }
  }
}
