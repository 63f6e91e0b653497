package org.pivotlp.cli.internal.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.FormatFlag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.formats.output.Converter;
import org.pivotlp.formats.output.Destinations;
import org.pivotlp.formats.output.OutputFolder;
import org.pivotlp.formats.output.OutputNames;
import org.pivotlp.formats.output.PortableAdvice;
import org.pivotlp.formats.output.RenameMap;
import org.pivotlp.model.Model;
import picocli.CommandLine.Model.CommandSpec;

/** {@code pivotlp convert}: decides which problem goes to which file. */
public final class ConvertCommand implements Command {
  private static final String STANDARD_OUTPUT = "-";

  private final Flag<String> source =
      Flag.positional("0", "IN", "A model file, a folder of them, or - for standard input.");
  private final Flag<String> target =
      Flag.positional("1", "OUT", "A file, a folder, or - for standard output.");
  private final InputFlags inputFlags = new InputFlags();
  private final FormatFlag to =
      new FormatFlag("Write mps, fixed-mps, lp, lp-solve or course, whatever the extension.");
  private final Flag<Boolean> portable =
      Flag.toggle("--portable", "Write what GLPK and CLP both read with the right meaning.");
  private final Flag<String> renamed =
      Flag.text("--renamed", "FILE.csv", "Write the map of the names that had to change.");

  @Override
  public void declare(CommandSpec spec) {
    Flag.declare(spec, source, target, to.flag(), portable, renamed);
    inputFlags.declareOptions(spec);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    ProblemReader reader = inputFlags.reader(terminal);
    List<Input> inputs = InputFlags.find(source.texts());
    Path out = Converters.outputPath(targetName());
    OutputFolder folder = new OutputFolder(out, terminal);
    folder.refuseInside(inputs);
    Destinations destinations = new Destinations(inputs, terminal.input());
    RenameMap map = new RenameMap(mapFile(out), destinations);
    Converter converter =
        new Converter(to.options().withPortable(portable.isSet()), destinations, map, terminal);
    ExitCode code = ExitCode.ANSWERED;
    for (Input input : inputs) {
      try {
        List<Problem> problems = reader.select(input);
        boolean toFolder = needsFolder(out, input.folder() != null || problems.size() > 1);
        if (toFolder && !problems.isEmpty()) {
          to.require("a folder");
          Destinations.createFolder(out);
        }
        for (Problem problem : problems) {
          Model model = reader.modelOf(problem);
          try {
            Path file = out;
            if (toFolder) {
              boolean withId = problems.size() > 1;
              String extension = to.require("a folder").extensions().get(0);
              file = folder.place(input, problem, withId, extension);
              converter.write(model, file);
            } else if (targetName().equals(STANDARD_OUTPUT)) {
              to.require("standard output");
              converter.print(model, terminal.output());
            } else {
              converter.write(model, out);
            }
            advise(terminal, model, file);
          } catch (IOException e) {
            if (!toFolder) {
              throw e;
            }
            terminal.error(String.valueOf(e.getMessage()), e);
            code = ExitCode.BAD_INPUT;
          }
        }
      } catch (ReadException e) {
        reader.explain(e);
        code = ExitCode.BAD_INPUT;
      }
    }
    map.finish();
    return inputFlags.finish(reader, terminal, code);
  }

  /** Names {@code --portable} if the file that was just written needs it. */
  private void advise(Terminal terminal, Model model, Path file) {
    if (!portable.isSet()) {
      to.options()
          .format()
          .or(() -> OutputNames.formatOf(file))
          .flatMap(format -> PortableAdvice.of(model, format))
          .ifPresent(
              advice -> terminal.warn(file + ": note: " + advice + "; --portable restates it"));
    }
  }

  private boolean needsFolder(Path out, boolean several) {
    boolean piped = targetName().equals(STANDARD_OUTPUT);
    if (!piped && (Files.isDirectory(out) || targetName().endsWith("/"))) {
      return true;
    }
    if (several && (piped || Models.hasModelExtension(out))) {
      throw new UsageException(
          "IN is a folder or holds several problems, and '"
              + targetName()
              + "' can take one; name a folder as OUT, or one file and its --problem");
    }
    return several;
  }

  private @Nullable Path mapFile(Path out) {
    String name = renamed.value();
    if (name == null) {
      return null;
    }
    Path file = Converters.outputPath(name);
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new UsageException("--renamed " + name + ": the name must end in .csv");
    }
    if (Destinations.identity(file).equals(Destinations.identity(out))) {
      throw new UsageException("--renamed " + name + ": that is OUT");
    }
    return file;
  }

  private String targetName() {
    return target.get();
  }
}
