package org.pivotlp.cli.internal.terminal;

import org.pivotlp.cli.internal.plugin.Plugins;

/** Says in plain words what a crash means, and what the user can do about it. */
final class Failures {
  /** Enough of a rise that a second try is likely to be the last. */
  private static final int SUGGESTED_HEAP_FACTOR = 4;

  private Failures() {}

  static String unforeseen(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory: Java may use "
          + mebibytes
          + " MiB; allow it more with JAVA_OPTS=-Xmx"
          + SUGGESTED_HEAP_FACTOR * mebibytes
          + "m";
    }
    if (failure instanceof NoClassDefFoundError missing) {
      return Plugins.missingClass(missing);
    }
    return "internal error: " + failure + " (--debug shows where)";
  }
}
