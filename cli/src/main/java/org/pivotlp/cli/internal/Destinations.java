package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Checks the files that a command is about to write, and keeps it off those that it reads. */
final class Destinations {
  private final Set<Object> inputs = new HashSet<>();

  Destinations(List<Input> read, Terminal terminal) {
    for (Input input : read) {
      Path path = input.path();
      if (path != null) {
        inputs.add(identity(path));
      } else if (input.fault() == null && terminal.input() == System.in) {
        // The shell may have opened a file for us: "convert - a.lp < a.lp".
        inputs.add(identity(Path.of("/dev/stdin")));
      }
    }
  }

  /** Returns the path that the user typed for some output. */
  static Path path(String name) {
    if (name.isEmpty()) {
      throw new UsageException("the path to write is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(name + ": not a valid path: " + e.getReason());
    }
  }

  boolean isInput(Path file) {
    return inputs.contains(identity(file));
  }

  /** Throws unless the file can be written, and is no input by any path or link. */
  void check(Path file) throws IOException {
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    if (Files.isDirectory(file)) {
      throw unwritable(file, "it is a folder");
    }
    if (isInput(file)) {
      throw unwritable(file, "it is an input, and inputs are never replaced");
    }
    if (!Files.isDirectory(folder)) {
      throw unwritable(file, "its folder does not exist");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw unwritable(file, "it is not a regular file");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw unwritable(file, "permission denied");
    }
    try {
      // Only trying tells: permissions do not show a read-only mount or a name that is too long.
      Files.delete(
          Files.exists(file, LinkOption.NOFOLLOW_LINKS)
              ? Files.createTempFile(folder, ".pivotlp", null)
              : Files.createFile(file));
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  static void createFolder(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw unwritable(folder, "a folder is needed, but it is a file");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  static IOException unwritable(Path file, IOException cause) {
    return unwritable(file, Failures.reason(cause), cause);
  }

  static IOException unwritable(Path file, String reason, Throwable cause) {
    IOException failure = unwritable(file, reason);
    failure.initCause(cause);
    return failure;
  }

  static IOException unwritable(Path file, String reason) {
    return new IOException(file + ": cannot write: " + reason);
  }

  /** Returns something that is equal for all paths to one file, even one yet to be made. */
  static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException e) {
      Path folder = file.toAbsolutePath().getParent();
      return folder == null ? file : List.of(identity(folder), String.valueOf(file.getFileName()));
    }
  }
}
