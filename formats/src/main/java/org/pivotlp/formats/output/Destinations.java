package org.pivotlp.formats.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.pivotlp.formats.display.FileErrors;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.io.SafeFile;

/** Checks the files that a command is about to write, and keeps it off those that it reads. */
public final class Destinations {
  private final Set<Object> inputs = new HashSet<>();

  public Destinations(List<Input> read, InputStream standardInput) {
    for (Input input : read) {
      Path path = input.path();
      if (path != null) {
        inputs.add(identity(path));
      } else if (input.fault() == null && standardInput == System.in) {
        // The shell may have opened a file for us: "convert - a.lp < a.lp".
        inputs.add(identity(Path.of("/dev/stdin")));
      }
    }
  }

  public boolean isInput(Path file) {
    return inputs.contains(identity(file));
  }

  /** Throws unless the file can be written, and is no input by any path or link. */
  public void check(Path file) throws IOException {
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

  /** Writes ready-made text to a file that was checked; an error names the file. */
  public static void writeText(Path file, String text) throws IOException {
    try {
      SafeFile.write(file, text);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  public static void createFolder(Path folder) throws IOException {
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

  public static IOException unwritable(Path file, IOException cause) {
    return unwritable(file, FileErrors.reason(cause), cause);
  }

  public static IOException unwritable(Path file, String reason, Throwable cause) {
    IOException failure = unwritable(file, reason);
    failure.initCause(cause);
    return failure;
  }

  public static IOException unwritable(Path file, String reason) {
    return new IOException(file + ": cannot write: " + reason);
  }

  /** Returns something that is equal for all paths to one file, even one yet to be made. */
  public static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException e) {
      Path folder = file.toAbsolutePath().getParent();
      return folder == null ? file : List.of(identity(folder), String.valueOf(file.getFileName()));
    }
  }
}
