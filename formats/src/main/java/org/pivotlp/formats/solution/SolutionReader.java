package org.pivotlp.formats.solution;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.text.ContentLoader;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.TextDecoder;
import org.pivotlp.model.Model;

/** Reads any solver's solution file, whose kind is told from its content. */
public final class SolutionReader {
  private SolutionReader() {}

  /**
   * Reads what a stream, possibly compressed, says about a model.
   *
   * @param file what errors call the stream
   * @param sparse whether a column that is not listed is zero, as opposed to an error
   */
  public static Claim read(InputStream input, String file, Model model, boolean sparse)
      throws IOException {
    return read(input, file, model, () -> new ClaimBuilder(model, sparse, false));
  }

  /** Reads the values alone, to start a search from. A column that the file leaves open is NaN. */
  public static double[] readStart(InputStream input, String file, Model model) throws IOException {
    double[] values =
        read(input, file, model, () -> new ClaimBuilder(model, false, true)).part(Part.VALUE);
    if (values == null || Arrays.stream(values).allMatch(Double::isNaN)) {
      throw new ReadException(Diagnostic.ofFile(file, "the file holds no values to start from"));
    }
    return values;
  }

  private static Claim read(
      InputStream input, String file, Model model, Supplier<ClaimBuilder> claims)
      throws IOException {
    try {
      byte[] content = new ContentLoader(Limits.TEXT_BYTES).load(input, 0);
      return hasOnlyAsciiNames(model)
          ? readText(TextDecoder.toUtf8Lines(content), file, claims.get())
          : readAsWrittenFirst(content, file, claims);
    } catch (InputException e) {
      throw new ReadException(Diagnostic.ofFile(file, e.reason()));
    } catch (OutOfMemoryError e) {
      // All that the reader allocated is unreachable here, so it is safe to go on.
      throw new ReadException(
          Diagnostic.ofFile(file, "not enough memory to read this file; give Java more with -Xmx"));
    }
  }

  private static boolean hasOnlyAsciiNames(Model model) {
    return Stream.concat(
            IntStream.range(0, model.columnCount()).mapToObj(model::columnName),
            IntStream.range(0, model.rowCount()).mapToObj(model::rowName))
        .allMatch(name -> name.chars().allMatch(character -> character <= '~'));
  }

  /**
   * A typeset symbol may be part of a name. If both readings fail, the further one has the fault.
   */
  private static Claim readAsWrittenFirst(
      byte[] content, String file, Supplier<ClaimBuilder> claims)
      throws IOException, InputException {
    try {
      return readText(TextDecoder.toUtf8LinesAsWritten(content.clone()), file, claims.get());
    } catch (ReadException asWritten) {
      try {
        return readText(TextDecoder.toUtf8Lines(content), file, claims.get());
      } catch (ReadException replaced) {
        throw replaced.diagnostic().line() > asWritten.diagnostic().line() ? replaced : asWritten;
      }
    }
  }

  private static Claim readText(byte[] utf8, String file, ClaimBuilder claim) throws IOException {
    String text = new String(utf8, StandardCharsets.UTF_8);
    List<Line> all = Line.split(file, text, Limits.LINE_BYTES);
    List<Line> lines = all.stream().filter(line -> !line.text().isBlank()).toList();
    if (lines.isEmpty()) {
      throw new ReadException(Diagnostic.ofFile(file, "the file is empty"));
    }
    String first = lines.get(0).text().strip();
    if (first.startsWith("{") && (first.length() == 1 || first.contains("\""))) {
      new PivotLpReader(claim).readJson(text, all);
    } else if (first.replace("\"", "").startsWith("kind,name,")) {
      new PivotLpReader(claim).readCsv(text, all);
    } else if (first.equals("Model status")) {
      HighsReader.readRaw(lines, claim);
    } else if (first.equals("Columns")) {
      HighsReader.readPretty(lines, claim);
    } else if (first.startsWith("Problem:")) {
      GlpkReader.readReport(lines, claim);
    } else if (GlpkReader.isRaw(lines)) {
      GlpkReader.readRaw(lines, claim);
    } else if (CplexXmlReader.recognises(first)) {
      CplexXmlReader.read(text, all, claim);
    } else if (CoinReader.recognises(first)) {
      CoinReader.read(lines, claim);
    } else if (ScipReader.recognises(lines)) {
      ScipReader.read(lines, claim);
    } else if (LpSolveOutputReader.recognises(lines)) {
      LpSolveOutputReader.read(lines, claim);
    } else if (PairsReader.recognises(lines, claim.model)
        || !PlainCsvReader.read(text, all, claim)) {
      PairsReader.read(lines, claim);
    }
    return claim.build(lines.get(lines.size() - 1));
  }
}
