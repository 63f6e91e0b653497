package org.pivotlp.verification.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.input.Input;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.expected.ExpectedValues;

/** The expected.csv tables that bear on a batch: each file's is the one in its own folder. */
final class PublishedAnswers {
  private final Map<Path, ExpectedValues> tables = new HashMap<>();
  private final boolean integer;

  /** Reads all the tables now, so that a faulty one stops the run before any solving. */
  PublishedAnswers(List<Input> inputs, boolean integer) throws IOException {
    this.integer = integer;
    for (Input input : inputs) {
      if (input.path() != null) {
        load(folderOf(input.path()));
      }
      if (input.folder() != null) {
        load(input.folder());
      }
    }
  }

  /**
   * Adds the files that a searched folder's table lists and the search passed over, so that one
   * which has gone missing is reported and one without a model's extension is verified.
   */
  List<Input> withListedFiles(List<Input> inputs) {
    Set<Path> known = new HashSet<>();
    Set<Path> searched = new LinkedHashSet<>();
    for (Input input : inputs) {
      if (input.path() != null && input.folder() != null) {
        known.add(input.path());
        searched.add(input.folder());
        searched.add(folderOf(input.path()));
      }
    }
    List<Input> all = new ArrayList<>(inputs);
    for (Path folder : searched) {
      ExpectedValues table = tables.get(folder);
      for (String file : table == null ? List.<String>of() : table.files()) {
        if (!isPlainName(file)) {
          String name = folder.resolve(ExpectedValues.FILE_NAME).toString();
          all.add(Input.faulty(name, "'" + file + "' is not the name of a file in this folder"));
        } else if (known.add(folder.resolve(file))) {
          all.add(listed(folder, folder.resolve(file)));
        }
      }
    }
    return all;
  }

  @Nullable Expected find(Input input, Problem problem, int repeat) {
    ExpectedValues table = tableOf(input);
    Expected row =
        table == null ? null : table.find(nameOf(input), problem.id(), repeat).orElse(null);
    return integer && row != null ? row.toIntegerSolve(problem.model()) : row;
  }

  boolean isRefused(Input input) {
    ExpectedValues table = tableOf(input);
    return table != null && table.isRefused(nameOf(input));
  }

  private void load(Path folder) throws IOException {
    if (!tables.containsKey(folder)) {
      tables.put(folder, ExpectedValues.inFolder(folder, integer));
    }
  }

  private @Nullable ExpectedValues tableOf(Input input) {
    return input.path() == null ? null : tables.get(folderOf(input.path()));
  }

  private static Input listed(Path folder, Path file) {
    return Files.exists(file)
        ? new Input(file.toString(), file, folder, null)
        : Input.faulty(file.toString(), "expected.csv lists this file, but it is missing");
  }

  private static boolean isPlainName(String file) {
    try {
      return file.equals(String.valueOf(Path.of(file).getFileName()));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String nameOf(Input input) {
    return input.path() == null ? "" : String.valueOf(input.path().getFileName());
  }

  private static Path folderOf(Path file) {
    Path parent = file.getParent();
    return parent == null ? Path.of("") : parent;
  }
}
