package org.pivotlp.formats.input;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.display.FileErrors;

/** Turns the paths that a user gave into files, looking through folders in name order. */
public final class InputFinder {
  public static final String STANDARD_INPUT = "-";

  /** Text files that share the course format's extension and are known to be prose. */
  private static final List<String> PROSE = List.of("readme", "license", "licence", "notice");

  private InputFinder() {}

  /** Returns the files in order. A path at fault gives an input that says why. */
  public static List<Input> find(List<String> arguments) {

    List<Input> inputs = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.equals(STANDARD_INPUT)) {
        inputs.add(new Input(argument, null, null, null));
      } else if (argument.isEmpty()) {
        // Java would take it for the current folder.
        inputs.add(Input.faulty(argument, "the path is empty"));
      } else {
        addPath(argument, inputs);
      }
    }
    return inputs;
  }

  private static void addPath(String argument, List<Input> inputs) {
    try {
      Path path = Path.of(argument);
      if (!Files.isDirectory(path)) {
        inputs.add(new Input(argument, path, null, null));
        return;
      }
      int before = inputs.size();
      addFolder(path, path, inputs);
      if (inputs.size() == before) {
        inputs.add(Input.faulty(argument, "the folder holds no file with a model's extension"));
      }
    } catch (InvalidPathException e) {
      inputs.add(Input.faulty(argument, "not a valid path: " + e.getReason()));
    }
  }

  private static void addFolder(Path top, Path folder, List<Input> inputs) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      for (Path entry : listing) {
        entries.add(entry);
      }
    } catch (IOException e) {
      inputs.add(Input.faulty(folder.toString(), FileErrors.reason(e)));
    } catch (DirectoryIteratorException e) {
      inputs.add(Input.faulty(folder.toString(), String.valueOf(e.getMessage())));
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
      if (name.startsWith(".")) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        // A link may lead back up the tree.
        if (!Files.isSymbolicLink(entry)) {
          addFolder(top, entry, inputs);
        }
      } else if (Models.hasModelExtension(entry) && !isProse(name)) {
        inputs.add(new Input(entry.toString(), entry, top, null));
      }
    }
  }

  private static boolean isProse(String name) {
    return name.endsWith(".txt") && PROSE.stream().anyMatch(name::startsWith);
  }
}
