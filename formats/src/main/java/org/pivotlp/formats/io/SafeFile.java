package org.pivotlp.formats.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/**
 * A UTF-8 file that appears only once it is whole. The text goes to a temporary file beside the
 * target, and {@link #commit} moves that into place in one step; until then the target is as it
 * was. A link is followed and stays a link, a replaced file keeps its permissions, and a folder or
 * a device is refused.
 *
 * <pre>{@code
 * try (SafeFile file = SafeFile.open(path)) {
 *   file.writer().write(text);
 *   file.commit();
 * }
 * }</pre>
 */
public final class SafeFile implements Closeable {
  /** With the default of 8 kB, a large model takes thousands of system calls. */
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path place;
  private final Path temporary;
  private final OutputStream stream;
  private final Writer writer;

  private SafeFile(Path place, Path temporary, String name) throws IOException {
    this.place = place;
    this.temporary = temporary;
    stream = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    try {
      // Before the first byte, so that a private file's text is never open to others.
      if (Files.exists(place)
          && Files.getFileAttributeView(place, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(place));
      }
      OutputStream bytes = compressing(new BufferedOutputStream(stream, BUFFER_BYTES), name);
      writer = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    } catch (IOException | RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  /** Writes a whole file as {@link #open} does. The text's line ends stay as they are. */
  public static void write(Path target, String text) throws IOException {
    try (SafeFile file = open(target)) {
      file.writer.write(text);
      file.commit();
    }
  }

  /**
   * Starts a file, compressed if its name ends in .gz, .bz2 or .xz. The temporary file is hidden
   * and has a name of its own, so that two writers of one target cannot mix their text.
   *
   * @throws UnusableTargetException if the target is a folder or a device, or has no folder
   */
  public static SafeFile open(Path target) throws IOException {
    Path place = placeOf(target);
    if (!Files.isDirectory(place.resolveSibling("."))) {
      throw new UnusableTargetException(target, "its folder does not exist");
    }
    return new SafeFile(place, hiddenBeside(place), target.toString());
  }

  /**
   * Starts a file whose temporary file is {@code TARGET.partial}, in place of any earlier one. It
   * is never compressed, so what was flushed can be read there if a long run is cut short.
   *
   * @throws UnusableTargetException if the target is a folder or a device
   */
  public static SafeFile openPartial(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new UnusableTargetException(target, "is a folder");
    }
    Path place = placeOf(target);
    Path partial = Path.of(target + ".partial");
    if (Files.exists(partial) && !Files.isRegularFile(partial)) {
      throw new UnusableTargetException(target, partial + " is a folder or a device");
    }
    Files.deleteIfExists(partial);
    return new SafeFile(place, partial, partial.toString());
  }

  /** Returns where the text goes. There is no need to close it. */
  public Writer writer() {
    return writer;
  }

  /** Moves the text into place. */
  public void commit() throws IOException {
    writer.close();
    try {
      Files.move(temporary, place, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherFileSystem) {
      // A partial file lies beside the link that the user named, not beside the file it leads to.
      try (SafeFile copy = new SafeFile(place, hiddenBeside(place), "")) {
        Files.copy(temporary, copy.stream);
        copy.writer.close();
        Files.move(copy.temporary, place, StandardCopyOption.ATOMIC_MOVE);
      }
      Files.delete(temporary);
    }
  }

  /** Throws away the text unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Returns the file that is to be replaced or made. */
  private static Path placeOf(Path target) throws IOException {
    if (!Files.exists(target)) {
      return target.toAbsolutePath();
    }
    if (!Files.isRegularFile(target)) {
      throw new UnusableTargetException(
          target, "expected a file to write, not a folder or a device");
    }
    return target.toRealPath();
  }

  private static Path hiddenBeside(Path place) {
    return place.resolveSibling(".pivotlp-" + UUID.randomUUID() + ".part");
  }

  private static OutputStream compressing(OutputStream output, String name) throws IOException {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (lowerCase.endsWith(".bz2")) {
      return new BZip2CompressorOutputStream(output);
    }
    if (lowerCase.endsWith(".xz")) {
      return new XZCompressorOutputStream(output);
    }
    return lowerCase.endsWith(".gz") ? new GZIPOutputStream(output) : output;
  }
}
