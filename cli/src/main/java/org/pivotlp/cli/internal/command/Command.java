package org.pivotlp.cli.internal.command;

import java.io.IOException;
import org.pivotlp.cli.internal.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A subcommand. Its flags are declared through picocli's programmatic API, because reading
 * annotations takes longer than solving a small model. An instance runs once.
 */
public interface Command {
  /** Adds the command's flags and parameters, from which {@link #run} then reads the values. */
  void declare(CommandSpec spec);

  /** Does the work. The message of an {@link IOException} is shown to the user as it is. */
  ExitCode run(Terminal terminal) throws IOException;
}
