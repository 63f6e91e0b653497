package org.pivotlp.cli.internal.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.output.Destinations;
import org.pivotlp.formats.output.OutputNames;

/** The files of one flag of {@code solve}: one file, or one per problem where the name has {}. */
final class OutputFiles {
  private static final String PLACEHOLDER = "{}";

  /** Writes one file. */
  interface Content {
    void writeTo(Path file) throws IOException;
  }

  private final String flag;
  private final String pattern;
  private final Terminal terminal;
  private final Destinations destinations;
  private final OutputNames names = new OutputNames();
  private @Nullable Path claimed;

  /**
   * Checks the path now, so that no solve is wasted on it.
   *
   * @param nameCheck throws {@link IllegalArgumentException} for a name that tells no format
   */
  OutputFiles(
      String flag, String pattern, Consumer<Path> nameCheck, List<Input> inputs, Terminal terminal)
      throws IOException {
    this.flag = flag;
    this.pattern = pattern;
    this.terminal = terminal;
    destinations = new Destinations(inputs, terminal.input());
    Path file = Converters.outputPath(pattern);
    try {
      nameCheck.accept(file);
    } catch (IllegalArgumentException e) {
      throw new UsageException(flag + " " + pattern + ": " + e.getMessage());
    }
    if (String.valueOf(file.getParent()).contains(PLACEHOLDER)) {
      throw new UsageException(flag + " " + pattern + ": {} belongs in the file's own name");
    }
    refuseSeveral(inputs.size(), "files");
    destinations.check(file);
  }

  /** Moves on to the file for one of an input's problems, or says why it cannot be written. */
  boolean claim(Input input, Problem problem, int problemCount) {
    refuseSeveral(problemCount, "problems");
    String name = names.claim("", OutputNames.stem(input, problem, problemCount > 1));
    Path file = Converters.outputPath(pattern.replace(PLACEHOLDER, name));
    claimed = file;
    try {
      destinations.check(file);
      return true;
    } catch (IOException e) {
      terminal.error(String.valueOf(e.getMessage()), e);
      return false;
    }
  }

  /** Writes the file that was claimed last. */
  ExitCode write(Content content) {
    Path file = Objects.requireNonNull(claimed);
    try {
      content.writeTo(file);
      return ExitCode.ANSWERED;
    } catch (IOException e) {
      terminal.error(String.valueOf(Destinations.unwritable(file, e).getMessage()), e);
      return ExitCode.BAD_INPUT;
    }
  }

  /** Leaves the file that was claimed last unwritten, and warns if an earlier one is in place. */
  void skip() {
    warnIfLeft(Objects.requireNonNull(claimed));
  }

  /** Warns that a model which could not be read has left an earlier file in place. */
  void warnIfStale() {
    if (!pattern.contains(PLACEHOLDER)) {
      warnIfLeft(Path.of(pattern));
    }
  }

  private void warnIfLeft(Path file) {
    if (Files.exists(file)) {
      terminal.warn(file + ": warning: not written; it is left from an earlier run");
    }
  }

  private void refuseSeveral(int count, String noun) {
    if (count > 1 && !pattern.contains(PLACEHOLDER)) {
      String name = String.valueOf(Path.of(pattern).getFileName());
      throw new UsageException(
          flag
              + " names one file, but there are "
              + count
              + " "
              + noun
              + "; choose one problem with --problem, or put {} in the name to get a file for"
              + " each, as in '{}"
              + (name.contains(".") ? name.substring(name.indexOf('.')) : "")
              + "'");
    }
  }
}
