package org.pivotlp.formats;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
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
import org.pivotlp.model.Model;

/** Takes a format's text to a stream, or to a file that appears only once it is whole. */
final class Saving {
  private Saving() {}

  static WriteReport toStream(Model model, OutputStream output, Format format, boolean portable)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
    Target target = new Target(writer, portable);
    format.write(model, target);
    writer.flush();
    return target.report();
  }

  static WriteReport toFile(Model model, Path file, WriteOptions options) throws IOException {
    Format format = options.format().isPresent() ? options.format().get() : byExtension(file);
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new WriteException(file + ": expected a file to write, not a folder or a device");
    }
    Path place = exists ? file.toRealPath() : file.toAbsolutePath();
    if (!Files.isDirectory(place.resolveSibling("."))) {
      throw new WriteException(file + ": its folder does not exist");
    }
    Path draft = place.resolveSibling(".pivotlp-" + UUID.randomUUID() + ".part");
    try {
      WriteReport report;
      try (OutputStream plain = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
          OutputStream output = compressing(new BufferedOutputStream(plain), file)) {
        if (exists && Files.getFileAttributeView(place, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(place));
        }
        report = toStream(model, output, format, options.portable());
      }
      Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
      return report;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Format byExtension(Path file) throws WriteException {
    String extension = Formats.extension(file.toString());
    for (Format format : Formats.all()) {
      if (format.canWrite() && format.extensions().contains(extension)) {
        return format;
      }
    }
    throw new WriteException(file + ": expected a name ending in .mps, .lp or .txt, or a format");
  }

  private static OutputStream compressing(OutputStream output, Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".bz2")) {
      return new BZip2CompressorOutputStream(output);
    }
    if (name.endsWith(".xz")) {
      return new XZCompressorOutputStream(output);
    }
    return name.endsWith(".gz") ? new GZIPOutputStream(output) : output;
  }
}
