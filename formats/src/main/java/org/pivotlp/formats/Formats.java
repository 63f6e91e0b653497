package org.pivotlp.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;

/** Finds a format by name, by content or by extension. */
final class Formats {
  private static final List<String> COMPRESSED_EXTENSIONS = List.of(".gz", ".bz2", ".xz");

  private Formats() {}

  private static List<Format> builtIn() {
    return List.of(
        MpsFormat.DETECTED,
        MpsFormat.FREE,
        MpsFormat.FIXED,
        new PackedFormat(),
        // The first format with an extension is the one that writes it.
        new LpFormat(),
        new LpSolveFormat(),
        new CourseFormat());
  }

  static List<Format> all() {
    List<Format> formats = new ArrayList<>(builtIn());
    for (Format format : ServiceLoader.load(Format.class)) {
      formats.add(format);
    }
    return List.copyOf(formats);
  }

  static Format named(String name) {
    return named(name, /* forWriting= */ false);
  }

  /** Finds a format; if there is none, the message offers only those that would serve. */
  static Format named(String name, boolean forWriting) {
    List<String> names = new ArrayList<>();
    for (Format format : all()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
      if (!forWriting || format.canWrite()) {
        names.add(format.name());
      }
    }
    throw new IllegalArgumentException(
        "unknown format '" + name + "'; expected one of " + String.join(", ", names));
  }

  /** The content decides; the extension only picks who explains what is wrong with the rest. */
  static Format detect(Source source) throws ReadException {
    // A packed file opens like MPS, so it is asked first.
    Format packed = new PackedFormat();
    if (packed.recognizes(source)) {
      return packed;
    }
    // Searching the class path takes longer than reading a small model, so it comes second.
    for (Format format : builtIn()) {
      if (format.recognizes(source)) {
        return format;
      }
    }
    List<Format> formats = all();
    for (Format format : formats.subList(builtIn().size(), formats.size())) {
      if (format.recognizes(source)) {
        return format;
      }
    }
    String extension = extension(source.file());
    for (Format format : formats) {
      if (format.extensions().contains(extension)) {
        return format;
      }
    }
    throw source.error(
        0,
        "unknown format: expected MPS, CPLEX LP, lp_solve's LP or a course file with c, A and b");
  }

  /** Returns the format that writes files with this one's extension. */
  static Format toWrite(Path file) throws WriteException {
    String extension = extension(file.toString());
    for (Format format : all()) {
      if (format.canWrite() && format.extensions().contains(extension)) {
        return format;
      }
    }
    throw new WriteException(file + ": expected a name ending in .mps, .lp or .txt, or a format");
  }

  /** Returns the extension in lower case, looking past that of a compressor; empty if none. */
  static String extension(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    for (String compressed : COMPRESSED_EXTENSIONS) {
      if (name.endsWith(compressed)) {
        name = name.substring(0, name.length() - compressed.length());
      }
    }
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }
}
