package org.pivotlp.formats.solution;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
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
    try {
      return readText(load(input, file), file, model, sparse);
    } catch (OutOfMemoryError e) {
      // All that the reader allocated is unreachable here, so it is safe to go on.
      throw new ReadException(
          Diagnostic.ofFile(file, "not enough memory to read this file; give Java more with -Xmx"));
    }
  }

  private static Claim readText(String text, String file, Model model, boolean sparse)
      throws IOException {
    List<Line> all = Line.split(file, text, Limits.LINE_BYTES);
    List<Line> lines = all.stream().filter(line -> !line.text().isBlank()).toList();
    if (lines.isEmpty()) {
      throw new ReadException(Diagnostic.ofFile(file, "the file is empty"));
    }
    ClaimBuilder claim = new ClaimBuilder(model, sparse);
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
    } else if (PairsReader.recognises(lines, model) || !PlainCsvReader.read(text, all, claim)) {
      PairsReader.read(lines, claim);
    }
    return claim.build(lines.get(lines.size() - 1));
  }

  private static String load(InputStream input, String file) throws IOException {
    try {
      byte[] bytes = TextDecoder.toUtf8Lines(new ContentLoader(Limits.TEXT_BYTES).load(input, 0));
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (InputException e) {
      throw new ReadException(Diagnostic.ofFile(file, e.reason()));
    }
  }
}
