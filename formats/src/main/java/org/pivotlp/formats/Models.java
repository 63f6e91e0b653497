package org.pivotlp.formats;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pivotlp.formats.io.SafeFile;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.ContentLoader;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.TextDecoder;
import org.pivotlp.model.Model;

/**
 * Reads and writes models. Reading tells format, compression and encoding from the content.
 *
 * <p>Content that is not a model gives a {@link ReadException}; a file that cannot be opened gives
 * the usual {@link IOException}.
 */
public final class Models {
  private Models() {}

  /** Reads the one model of a file. */
  public static Model read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /** Reads the one model of a file; a file of several problems is refused. */
  public static Model read(Path file, ReadOptions options) throws IOException {
    List<Problem> problems = readAll(file, options);
    if (problems.size() != 1) {
      String message = "expected one problem, but the file holds " + problems.size();
      throw new ReadException(Diagnostic.ofFile(file.toString(), message));
    }
    return problems.get(0).model();
  }

  /** Reads every problem of a file, in order; there is at least one. */
  public static List<Problem> readAll(Path file, ReadOptions options) throws IOException {
    if (Files.isDirectory(file)) {
      throw new ReadException(Diagnostic.ofFile(file.toString(), "expected a file, not a folder"));
    }
    try (InputStream input = Files.newInputStream(file)) {
      return readAll(input, Files.size(file), file.toString(), options);
    }
  }

  /**
   * Reads every problem of a stream, and leaves the stream open.
   *
   * @param name what diagnostics call the stream
   */
  public static List<Problem> readAll(InputStream input, String name, ReadOptions options)
      throws IOException {
    return readAll(input, 0, name, options);
  }

  private static List<Problem> readAll(
      InputStream input, long expectedSize, String name, ReadOptions options) throws IOException {
    try {
      byte[] text =
          TextDecoder.toUtf8Lines(new ContentLoader(Limits.TEXT_BYTES).load(input, expectedSize));
      Source source = new Source(name, text, options);
      if (isBlank(text)) {
        throw source.error(0, "expected a model, but the file is empty");
      }
      checkLines(source);
      Optional<Format> chosen = options.format();
      return (chosen.isPresent() ? chosen.get() : Formats.detect(source)).read(source);
    } catch (InputException e) {
      throw new ReadException(Diagnostic.ofFile(name, e.reason()));
    } catch (OutOfMemoryError e) {
      // All that the reader allocated is unreachable here, so it is safe to go on.
      throw new ReadException(
          Diagnostic.ofFile(name, "not enough memory to read this file; give Java more with -Xmx"));
    }
  }

  static void checkLines(Source source) throws ReadException {
    try {
      Limits.checkLines(source.forParsers());
    } catch (InputException e) {
      throw source.located(e);
    }
  }

  private static boolean isBlank(byte[] text) {
    for (byte each : text) {
      if (each != '\n' && !Ascii.isBlank(each)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the built-in formats, then those that {@code ServiceLoader} finds. */
  public static List<Format> formats() {
    return Formats.all();
  }

  /** Returns whether a name ends in some format's extension, compressed or not, in any case. */
  public static boolean hasModelExtension(Path file) {
    String extension = Formats.extension(file.toString());
    for (Format format : formats()) {
      if (format.extensions().contains(extension)) {
        return true;
      }
    }
    return false;
  }

  /** Writes a model in the format and with the compression that the file's extension names. */
  public static WriteReport write(Model model, Path file) throws IOException {
    return write(model, file, WriteOptions.defaults());
  }

  /**
   * Writes a model, compressed if the name ends in .gz, .bz2 or .xz. The text goes beside the file
   * and is moved into place, so a failure leaves the file as it was.
   *
   * @throws WriteException if the format is not known, or cannot hold the model
   */
  public static WriteReport write(Model model, Path file, WriteOptions options) throws IOException {
    Optional<Format> chosen = options.format();
    Format format = chosen.isPresent() ? chosen.get() : Formats.toWrite(file);
    WriteReport report;
    try (SafeFile output = OutputFile.open(file)) {
      report = writeText(model, output.writer(), format, options.portable());
      output.commit();
    }
    report.notes().forEach(options.noteListener());
    return report;
  }

  /** Writes a model in UTF-8, as free MPS by default, and leaves the stream open. */
  public static WriteReport write(Model model, OutputStream output, WriteOptions options)
      throws IOException {
    Format format = options.format().orElseGet(() -> Formats.named("mps"));
    Writer writer = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
    WriteReport report = writeText(model, writer, format, options.portable());
    report.notes().forEach(options.noteListener());
    return report;
  }

  private static WriteReport writeText(Model model, Writer writer, Format format, boolean portable)
      throws IOException {
    Target target = new Target(writer, portable);
    format.write(model, target);
    writer.flush();
    return target.report();
  }
}
