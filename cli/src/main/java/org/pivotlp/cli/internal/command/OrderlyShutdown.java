package org.pivotlp.cli.internal.command;

import java.util.Arrays;

/**
 * Lets a command save its work when the process is told to end, as by Ctrl-C or SIGTERM. Between
 * {@link #begin} and {@link #end}, that interrupts the command's thread, and the process waits for
 * the thread. At any other time the process ends at once, since there is nothing to save and the
 * thread may be reading a terminal.
 */
public final class OrderlyShutdown {
  /** Ample for writing the files. The bound is for a thread that is stuck, as on a full pipe. */
  private static final long LONGEST_WAIT_MILLIS = 30_000;

  private static volatile boolean underWay;

  private final Thread hook = new Thread(new Hook(Thread.currentThread()), "pivotlp-shutdown");

  private OrderlyShutdown() {}

  /** Starts a stretch of work on this thread. */
  public static OrderlyShutdown begin() {
    OrderlyShutdown shutdown = new OrderlyShutdown();
    try {
      Runtime.getRuntime().addShutdownHook(shutdown.hook);
    } catch (IllegalStateException alreadyEnding) {
      underWay = true;
      Thread.currentThread().interrupt();
    }
    return shutdown;
  }

  /** Ends the stretch; call it in a {@code finally}. */
  public void end() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      underWay = true;
    }
  }

  /** Returns whether the process is ending. The main thread must then return, and not exit. */
  public static boolean isUnderWay() {
    return underWay;
  }

  private record Hook(Thread command) implements Runnable {
    @Override
    public void run() {
      command.interrupt();
      try {
        command.join(LONGEST_WAIT_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      if (someoneCalledExit()) {
        // Only a plug-in can have, and its code must not pass for the command's verdict.
        Runtime.getRuntime().halt(ExitCode.NO_ANSWER.number());
      }
    }

    private static boolean someoneCalledExit() {
      return Thread.getAllStackTraces().values().stream()
          .flatMap(Arrays::stream)
          .anyMatch(
              frame ->
                  frame.getClassName().equals(Runtime.class.getName())
                      && frame.getMethodName().equals("exit"));
    }
  }
}
