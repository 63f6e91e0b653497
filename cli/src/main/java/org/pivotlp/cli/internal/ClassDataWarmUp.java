package org.pivotlp.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import org.pivotlp.cli.internal.terminal.Terminal;

/**
 * Run by the build, so that the JVM archives the classes that {@code solve} loads and later starts
 * map them in at once.
 */
final class ClassDataWarmUp {
  private ClassDataWarmUp() {}

  /** Solves each path with each kind of output and method, and discards the output. */
  static void run(String[] paths) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, true);
    for (String path : paths) {
      Main.run(terminal, "solve", "--time-limit", "2", path);
      Main.run(terminal, "solve", "--time-limit", "2", "--json", "--pricing", "bland", path);
      Main.run(terminal, "solve", "--time-limit", "2", "--algorithm", "barrier", path);
      Main.run(terminal, "solve", "--time-limit", "2", "--integer", path);
    }
    // The last solve goes through the real entry point, which exits.
    Main.main(new String[] {"solve", paths[0]});
  }
}
