package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code pivotlp convert}: decides which problem goes to which file. */
final class ConvertCommand implements Command {
  private static final String STANDARD_OUTPUT = "-";

  private final PositionalParamSpec source =
      Flags.positional("0", "IN", "A model file, a folder of them, or - for standard input.");
  private final PositionalParamSpec target =
      Flags.positional("1", "OUT", "A file, a folder, or - for standard output.");
  private final InputFlags inputFlags = new InputFlags();
  private final OptionSpec to =
      Flags.valued("--to", "NAME", "Write mps, fixed-mps, lp or course, whatever the extension.");
  private final OptionSpec portable =
      Flags.toggle("--portable", "Write what GLPK and CLP both read with the right meaning.");
  private final OptionSpec renamed =
      Flags.valued("--renamed", "FILE.csv", "Write the map of the names that had to change.");
  private final OutputNames names = new OutputNames();

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(source).addPositional(target);
    spec.addOption(to).addOption(portable).addOption(renamed);
    inputFlags.declareOptions(spec);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    ProblemReader reader = inputFlags.reader(terminal);
    List<Input> inputs = InputFinder.find(Flags.texts(source));
    Path out = Destinations.path(targetName());
    refuseInnerFolder(inputs, out);
    Destinations destinations = new Destinations(inputs, terminal);
    RenameMap map = new RenameMap(Flags.text(renamed), destinations, out);
    Converter converter =
        new Converter(terminal, Flags.text(to), Flags.isSet(portable), destinations, map);
    ExitCode code = ExitCode.ANSWERED;
    for (Input input : inputs) {
      try {
        List<Problem> problems = reader.select(input);
        boolean toFolder = needsFolder(out, input.folder() != null || problems.size() > 1);
        if (toFolder && !problems.isEmpty()) {
          converter.requireFormat("a folder");
          Destinations.createFolder(out);
        }
        for (Problem problem : problems) {
          Model model = reader.modelOf(problem);
          try {
            if (toFolder) {
              boolean withId = problems.size() > 1;
              Path file = place(terminal, out, input, problem, withId, converter.extension());
              converter.write(model, file);
            } else if (targetName().equals(STANDARD_OUTPUT)) {
              converter.print(model);
            } else {
              converter.write(model, out);
            }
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
    return reader.finish(code);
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

  /** Returns the problem's file below the output folder, whose subfolders mirror the input's. */
  private Path place(
      Terminal terminal, Path out, Input input, Problem problem, boolean withId, String extension)
      throws IOException {
    Path top = input.folder();
    Path path = input.path();
    Path below = top == null || path == null ? null : top.relativize(path).getParent();
    Path folder = below == null ? out : out.resolve(below);
    Destinations.createFolder(folder);
    String stem = OutputNames.stem(input, problem, withId);
    String name = names.claim(folder.toString(), stem);
    try {
      Path file = folder.resolve(name + "." + extension);
      if (!name.equals(stem)) {
        terminal.warn(input.name() + ": note: the name " + stem + " is taken; writing " + file);
      }
      return file;
    } catch (InvalidPathException e) {
      throw new IOException(input.name() + ": cannot name the output: " + e.getReason(), e);
    }
  }

  /** Such a folder's models would be converted again, one level deeper in every run. */
  private static void refuseInnerFolder(List<Input> inputs, Path out) throws IOException {
    if (!Files.isDirectory(out)) {
      return;
    }
    Path real = out.toRealPath();
    for (Input input : inputs) {
      Path top = input.folder();
      Path path = input.path();
      if (top != null && path != null) {
        Path realTop = top.toRealPath();
        if (!realTop.startsWith(real) && realTop.resolve(top.relativize(path)).startsWith(real)) {
          throw Destinations.unwritable(out, "it lies inside " + top + " and holds inputs");
        }
      }
    }
  }

  private String targetName() {
    return Flags.texts(target).get(0);
  }
}
