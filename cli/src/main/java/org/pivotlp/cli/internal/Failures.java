package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says in plain words what an exception means. */
final class Failures {
  private Failures() {}

  /** Returns why a file could not be used, without the file's name. */
  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  static String unforeseen(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory: Java may use "
          + mebibytes
          + " MiB; allow it more with JAVA_OPTS=-Xmx"
          + 4 * mebibytes
          + "m";
    }
    if (failure instanceof NoClassDefFoundError missing) {
      return missingClass(missing);
    }
    return "internal error: " + failure + " (--debug shows where)";
  }

  static String missingClass(NoClassDefFoundError failure) {
    return failure.getCause() instanceof ClassNotFoundException absent
        ? "the class %s is missing; a plug-in needs its libraries on %s too"
            .formatted(absent.getMessage(), Plugins.VARIABLE)
        : failure.toString();
  }
}
