package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.SolutionFiles;
import org.pivotlp.model.Solution;

/** The files of {@code solve --solution}: one file, or one per problem where the name has {}. */
final class SolutionTargets {
  private static final String PLACEHOLDER = "{}";

  private final String pattern;
  private final Terminal terminal;
  private final Destinations destinations;
  private final OutputNames names = new OutputNames();

  /** Checks the path now, so that no solve is wasted on it. */
  SolutionTargets(String pattern, List<Input> inputs, Terminal terminal) throws IOException {
    this.pattern = pattern;
    this.terminal = terminal;
    destinations = new Destinations(inputs, terminal);
    Path file = Destinations.path(pattern);
    try {
      SolutionFiles.checkName(file);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--solution " + pattern + ": " + e.getMessage());
    }
    if (String.valueOf(file.getParent()).contains(PLACEHOLDER)) {
      throw new UsageException("--solution " + pattern + ": {} belongs in the file's own name");
    }
    refuseSeveral(inputs.size(), "files");
    destinations.check(file);
  }

  /** Returns the checked file for one of an input's problems, or says why there is none. */
  @Nullable Path claim(Input input, Problem problem, int problemCount) {
    refuseSeveral(problemCount, "problems");
    String name = names.claim("", OutputNames.stem(input, problem, problemCount > 1));
    Path file = Destinations.path(pattern.replace(PLACEHOLDER, name));
    try {
      destinations.check(file);
      return file;
    } catch (IOException e) {
      terminal.error(String.valueOf(e.getMessage()), e);
      return null;
    }
  }

  ExitCode write(Solution solution, Path file) {
    try {
      SolutionFiles.write(solution, file);
      return ExitCode.ANSWERED;
    } catch (IOException e) {
      terminal.error(String.valueOf(Destinations.unwritable(file, e).getMessage()), e);
      return ExitCode.BAD_INPUT;
    }
  }

  /** Warns that a model which could not be read has left an earlier solution in place. */
  void warnIfStale() {
    if (!pattern.contains(PLACEHOLDER) && Files.exists(Path.of(pattern))) {
      terminal.warn(pattern + ": warning: not written; it is left from an earlier run");
    }
  }

  private void refuseSeveral(int count, String noun) {
    if (count > 1 && !pattern.contains(PLACEHOLDER)) {
      throw new UsageException(
          "--solution names one file, but there are "
              + count
              + " "
              + noun
              + "; choose one problem with --problem, or put {} in the name to get a file for"
              + " each, as in '{}.csv'");
    }
  }
}
