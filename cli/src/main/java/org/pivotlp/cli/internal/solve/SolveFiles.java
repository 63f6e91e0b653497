package org.pivotlp.cli.internal.solve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlp.analysis.Conflict;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.SolverFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.BasisFiles;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.SolutionFiles;
import org.pivotlp.formats.WriteOptions;
import org.pivotlp.formats.display.FileErrors;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.output.Destinations;
import org.pivotlp.formats.output.OutputNames;
import org.pivotlp.formats.output.PortableAdvice;
import org.pivotlp.formats.solution.SolutionReader;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import picocli.CommandLine.Model.CommandSpec;

/** The flags of {@code solve} that name a file beside the model, and the writing of those files. */
final class SolveFiles {
  private static final String STANDARD_OUTPUT = "-";

  private final Flag<String> solutionFlag =
      Flag.text(
          "--solution",
          "FILE",
          "Write the solution as .csv, .json or .sol; {} in the name gives a file per problem,"
              + " and - is standard output.");
  private final Flag<String> startFlag =
      Flag.text("--start", "FILE", "With --integer, start from the values in this solution file.");
  private final Flag<String> readBasisFlag =
      Flag.text("--read-basis", "FILE", "Start from the basis in this MPS basis file.");
  private final Flag<String> writeBasisFlag =
      Flag.text("--write-basis", "FILE", "Write the last basis as an MPS basis file.");
  private final Flag<String> conflictFlag =
      Flag.text(
          "--conflict",
          "FILE",
          "If infeasible, print rows and bounds that conflict, and write them as .lp or .mps.");

  private final List<OutputFiles> outputs = new ArrayList<>();
  private @Nullable OutputFiles solutions;
  private @Nullable OutputFiles bases;
  private @Nullable OutputFiles conflicts;

  void declare(CommandSpec spec) {
    Flag.declare(spec, solutionFlag, startFlag, readBasisFlag, writeBasisFlag, conflictFlag);
  }

  /** Refuses the flags that do not suit the kind of solve. */
  void refuseUnsuited(SolverFlags solverFlags) {
    solverFlags.refuseWithoutInteger(startFlag);
    solverFlags.refuseWithInteger(
        readBasisFlag, "a search starts from a point, which --start gives");
    solverFlags.refuseWithInteger(writeBasisFlag, "an integer answer has no basis");
    solverFlags.refuseWithInteger(
        conflictFlag, "conflicts are found in the linear relaxation only");
  }

  /** Checks the paths before anything is solved. A result may replace the file it started from. */
  void check(List<Input> inputs, Terminal terminal) throws IOException {
    for (Flag<String> flag : List.of(startFlag, readBasisFlag)) {
      if ("".equals(flag.value())) {
        throw new UsageException(flag.name() + " takes a file, but the path is empty");
      }
    }
    if (printsSolution()) {
      refuseSeveralOnOutput(inputs.size(), "files");
    } else if (solutionFlag.isSet()) {
      solutions = open(solutionFlag, SolutionFiles::checkName, inputs, terminal);
    }
    if (writeBasisFlag.isSet()) {
      bases = open(writeBasisFlag, file -> {}, inputs, terminal);
    }
    if (conflictFlag.isSet()) {
      conflicts = open(conflictFlag, SolveFiles::checkModelName, inputs, terminal);
    }
    for (Flag<String> basisFlag : List.of(readBasisFlag, writeBasisFlag)) {
      refuseSameFile(basisFlag, solutionFlag);
      refuseSameFile(basisFlag, conflictFlag);
    }
  }

  /** Returns the options with the basis or the point to start from, if one was given. */
  Options withStart(Options options, Model model) throws ReadException {
    Path file = path(options.integer() ? startFlag : readBasisFlag);
    if (file == null) {
      return options;
    }
    try {
      if (!options.integer()) {
        return options.withStartingBasis(BasisFiles.read(model, file));
      }
      try (InputStream stream = Files.newInputStream(file)) {
        return options.withStartingPoint(SolutionReader.readStart(stream, file.toString(), model));
      }
    } catch (ReadException e) {
      throw e;
    } catch (IOException e) {
      ReadException failure =
          new ReadException(Diagnostic.ofFile(file.toString(), FileErrors.reason(e)));
      failure.initCause(e);
      throw failure;
    }
  }

  boolean wantsConflict() {
    return conflictFlag.isSet();
  }

  /** Returns whether the solution goes to standard output, and not to a file. */
  boolean printsSolution() {
    return STANDARD_OUTPUT.equals(solutionFlag.value());
  }

  /** Moves on to a problem's files, and returns whether all can be written. */
  boolean claim(Input input, Problem problem, int problemCount) {
    if (printsSolution()) {
      refuseSeveralOnOutput(problemCount, "problems");
    }
    boolean writable = true;
    for (OutputFiles output : outputs) {
      writable &= output.claim(input, problem, problemCount);
    }
    return writable;
  }

  void warnIfStale() {
    for (OutputFiles output : outputs) {
      output.warnIfStale();
    }
  }

  ExitCode writeSolution(Solution solution) {
    if (solutions == null) {
      return ExitCode.ANSWERED;
    }
    if (solution.status() == Status.INTERRUPTED
        && !(solution.isInteger() && solution.hasValues())) {
      // There are no values to save, and whoever pressed Ctrl-C may still want the earlier file.
      solutions.skip();
      return ExitCode.ANSWERED;
    }
    return solutions.write(file -> SolutionFiles.write(solution, file));
  }

  ExitCode writeBasis(Solution solution, Input input, Terminal terminal) {
    if (bases == null) {
      return ExitCode.ANSWERED;
    }
    if (solution.basis().isEmpty()) {
      terminal.warn(input.name() + ": note: the solve ended without a basis to write");
      bases.skip();
      return ExitCode.ANSWERED;
    }
    return bases.write(
        file -> BasisFiles.write(solution.model(), solution.basis().orElseThrow(), file));
  }

  ExitCode writeConflict(@Nullable Conflict conflict, Input input, Terminal terminal) {
    if (conflicts == null) {
      return ExitCode.ANSWERED;
    }
    if (conflict == null) {
      conflicts.skip();
      return ExitCode.ANSWERED;
    }
    WriteOptions options =
        WriteOptions.defaults()
            .withNoteListener(note -> terminal.warn(input.name() + ": note: " + note));
    return conflicts.write(
        file -> {
          Models.write(conflict.model(), file, options);
          OutputNames.formatOf(file)
              .flatMap(format -> PortableAdvice.of(conflict.model(), format))
              .ifPresent(
                  advice ->
                      terminal.warn(
                          file + ": note: " + advice + "; convert --portable restates it"));
        });
  }

  private OutputFiles open(
      Flag<String> flag, Consumer<Path> nameCheck, List<Input> inputs, Terminal terminal)
      throws IOException {
    OutputFiles output = new OutputFiles(flag.name(), flag.get(), nameCheck, inputs, terminal);
    outputs.add(output);
    return output;
  }

  private static void refuseSeveralOnOutput(int count, String noun) {
    if (count > 1) {
      throw new UsageException(
          "--solution - takes one problem, but there are %s %s; choose one with --problem, or use --json --values"
              .formatted(count, noun));
    }
  }

  private static void checkModelName(Path file) {
    if (OutputNames.formatOf(file).isEmpty()) {
      throw new IllegalArgumentException("expected a model's name, ending in .lp or .mps");
    }
  }

  private static void refuseSameFile(Flag<String> first, Flag<String> second) {
    Path one = path(first);
    Path other = path(second);
    if (one != null
        && other != null
        && Destinations.identity(one).equals(Destinations.identity(other))) {
      throw new UsageException(first.name() + " and " + second.name() + " name the same file");
    }
  }

  private static @Nullable Path path(Flag<String> flag) {
    String name = flag.value();
    return name == null ? null : Converters.outputPath(name);
  }
}
