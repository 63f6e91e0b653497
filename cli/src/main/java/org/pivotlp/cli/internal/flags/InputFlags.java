package org.pivotlp.cli.internal.flags;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.InputFinder;
import org.pivotlp.formats.input.IntegerColumns;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.model.Sense;
import picocli.CommandLine.Model.CommandSpec;

/** The paths to read, and the flags that say how. */
public final class InputFlags {
  private final Flag<String[]> paths =
      Flag.paths(true, "A model file, a folder of them, or - for standard input.");
  private final Flag<String> problem =
      Flag.text("--problem", "ID", "Take only this problem of a file, such as 12.1.");
  private final Flag<Boolean> maximize =
      Flag.toggle("--maximize", "Maximize, whatever the file says.");
  private final Flag<Boolean> minimize =
      Flag.toggle("--minimize", "Minimize, whatever the file says.");
  private final Flag<String> format =
      Flag.text(
          "--format", "NAME", "Read as mps, fixed-mps, free-mps, netlib, lp, lp-solve or course.");

  public void declare(CommandSpec spec) {
    Flag.declare(spec, paths);
    declareOptions(spec);
  }

  /** Declares all but the paths, for a command that takes those in its own way. */
  public void declareOptions(CommandSpec spec) {
    Flag.declare(spec, problem, maximize, minimize, format);
  }

  public List<Input> inputs() {
    return find(paths.texts());
  }

  /** Returns the files of paths that a command takes in its own way. */
  public static List<Input> find(List<String> arguments) {
    if (Collections.frequency(arguments, InputFinder.STANDARD_INPUT) > 1) {
      throw new UsageException("standard input (-) can be read only once");
    }
    return InputFinder.find(arguments);
  }

  public @Nullable String wantedProblem() {
    return problem.value();
  }

  /** Returns the reader of a command that has no {@code --integer}. */
  public ProblemReader reader(Terminal terminal) {
    return reader(terminal, IntegerColumns.RELAXED);
  }

  /** Returns the reader of a command that has {@code --integer}, given or not. */
  public ProblemReader reader(Terminal terminal, boolean integer) {
    return reader(terminal, integer ? IntegerColumns.HONOURED : IntegerColumns.RELAXED_BY_DEFAULT);
  }

  public ProblemReader reader(Terminal terminal, IntegerColumns integerColumns) {
    if (maximize.isSet() && minimize.isSet()) {
      throw new UsageException("--maximize and --minimize exclude each other");
    }
    Sense sense = maximize.isSet() ? Sense.MAXIMIZE : minimize.isSet() ? Sense.MINIMIZE : null;
    return new ProblemReader(
        terminal, terminal.input(), readOptions(), problem.value(), sense, integerColumns);
  }

  /** Returns a batch's exit code, made worse if no folder held the wanted problem. */
  public ExitCode finish(ProblemReader reader, Terminal terminal, ExitCode code) {
    if (reader.missesWantedProblem() && code == ExitCode.ANSWERED) {
      terminal.warn("pivotlp: no file holds a problem named '" + wantedProblem() + "'");
      return ExitCode.BAD_INPUT;
    }
    return code;
  }

  private ReadOptions readOptions() {
    String name = format.value();
    try {
      return name == null ? ReadOptions.defaults() : ReadOptions.defaults().withFormat(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--format: " + e.getMessage());
    }
  }
}
