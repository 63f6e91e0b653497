package org.pivotlp.formats.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.display.UserMessages;
import org.pivotlp.formats.input.Input;

/** The folder into which a batch is converted, with a file for each problem. */
public final class OutputFolder {
  private final Path out;
  private final UserMessages messages;
  private final OutputNames names = new OutputNames();

  public OutputFolder(Path out, UserMessages messages) {
    this.out = out;
    this.messages = messages;
  }

  /** Returns the problem's file below the output folder, whose subfolders mirror the input's. */
  public Path place(Input input, Problem problem, boolean withId, String extension)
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
        messages.warn(input.name() + ": note: the name " + stem + " is taken; writing " + file);
      }
      return file;
    } catch (InvalidPathException e) {
      throw new IOException(input.name() + ": cannot name the output: " + e.getReason(), e);
    }
  }

  /** Refuses to lie inside an input folder, whose next conversion would take in our files too. */
  public void refuseInside(List<Input> inputs) throws IOException {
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
}
