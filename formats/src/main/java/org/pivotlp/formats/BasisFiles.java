package org.pivotlp.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pivotlp.formats.basis.BasisReader;
import org.pivotlp.formats.basis.BasisWriter;
import org.pivotlp.formats.io.SafeFile;
import org.pivotlp.formats.text.ContentLoader;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.TextDecoder;
import org.pivotlp.formats.write.UnwritableException;
import org.pivotlp.model.Basis;
import org.pivotlp.model.Model;

/** Reads and writes bases in the MPS basis format, which refers to rows and columns by name. */
public final class BasisFiles {
  private BasisFiles() {}

  /**
   * Reads a basis of a model from a file, which may be compressed. Rows that it does not name are
   * basic, and columns that it does not name are at a bound.
   *
   * @throws ReadException if the file is no basis, or has a name that the model lacks
   */
  public static Basis read(Model model, Path file) throws IOException {
    Source source = load(file);
    try {
      return new BasisReader(model, source.forParsers()).read();
    } catch (InputException e) {
      throw source.located(e);
    }
  }

  private static Source load(Path file) throws IOException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new ReadException(Diagnostic.ofFile(name, "expected a file, not a folder"));
    }
    try (InputStream input = Files.newInputStream(file)) {
      byte[] content = new ContentLoader(Limits.TEXT_BYTES).load(input, Files.size(file));
      if (content.length == 0) {
        throw new ReadException(Diagnostic.ofFile(name, "expected a basis, but the file is empty"));
      }
      return new Source(name, TextDecoder.toUtf8Lines(content), ReadOptions.defaults());
    } catch (InputException e) {
      throw new ReadException(Diagnostic.ofFile(name, e.reason()));
    }
  }

  /**
   * Writes a basis of a model, compressed if the name ends in .gz, .bz2 or .xz. The text goes
   * beside the file and is moved into place, so a failure leaves the file as it was.
   *
   * @throws WriteException if the basis does not fit the model, or the format cannot hold a name
   */
  public static void write(Model model, Basis basis, Path file) throws IOException {
    try (SafeFile output = OutputFile.open(file)) {
      BasisWriter.write(model, basis, output.writer());
      output.commit();
    } catch (UnwritableException e) {
      throw new WriteException(e);
    }
  }
}
