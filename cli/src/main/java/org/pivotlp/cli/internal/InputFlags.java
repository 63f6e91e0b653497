package org.pivotlp.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.model.Sense;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The paths to read, and the flags that say how. */
final class InputFlags {
  private final PositionalParamSpec paths =
      PositionalParamSpec.builder()
          .type(String[].class)
          .arity("1..*")
          .required(true)
          .paramLabel("PATH")
          .description("A model file, a folder of them, or - for standard input.")
          .build();
  private final OptionSpec problem =
      Flags.valued("--problem", "ID", "Take only this problem of a file, such as 12.1.");
  private final OptionSpec maximize =
      Flags.toggle("--maximize", "Maximize, whatever the file says.");
  private final OptionSpec minimize =
      Flags.toggle("--minimize", "Minimize, whatever the file says.");
  private final OptionSpec format =
      Flags.valued("--format", "NAME", "Read as mps, fixed-mps, free-mps, netlib, lp or course.");

  void declare(CommandSpec spec) {
    spec.addPositional(paths);
    declareOptions(spec);
  }

  /** Declares all but the paths, for a command that takes those in its own way. */
  void declareOptions(CommandSpec spec) {
    spec.addOption(problem).addOption(maximize).addOption(minimize).addOption(format);
  }

  List<Input> inputs() {
    return InputFinder.find(Flags.texts(paths));
  }

  @Nullable String wantedProblem() {
    return Flags.text(problem);
  }

  ProblemReader reader(Terminal terminal) {
    if (Flags.isSet(maximize) && Flags.isSet(minimize)) {
      throw new UsageException("--maximize and --minimize exclude each other");
    }
    Sense sense =
        Flags.isSet(maximize) ? Sense.MAXIMIZE : Flags.isSet(minimize) ? Sense.MINIMIZE : null;
    return new ProblemReader(terminal, readOptions(), Flags.text(problem), sense);
  }

  private ReadOptions readOptions() {
    String name = Flags.text(format);
    try {
      return name == null ? ReadOptions.defaults() : ReadOptions.defaults().withFormat(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--format: " + e.getMessage());
    }
  }
}
