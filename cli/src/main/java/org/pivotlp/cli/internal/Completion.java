package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pivotlp.cli.internal.flags.Flag;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Run by the build, to make the completion script for bash and zsh from the commands' flags. */
public final class Completion {
  private Completion() {}

  /** Writes the script to the one path given. */
  public static void main(String[] paths) throws IOException {
    CommandSpec root = CommandSpec.create().name("pivotlp").mixinStandardHelpOptions(true);
    for (Subcommand each : Subcommand.values()) {
      CommandSpec spec = CommandSpec.create().name(each.word);
      each.create().declare(spec);
      Flag.declare(spec, Flag.toggle("--debug", ""), Flag.toggle("--help", ""));
      root.addSubcommand(each.word, spec);
    }
    Files.writeString(Path.of(paths[0]), AutoComplete.bash(root.name(), new CommandLine(root)));
  }
}
