package org.pivotlp.formats;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.mps.MpsReader;
import org.pivotlp.formats.mps.PackedProblem;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.model.Model;

/**
 * Netlib's packed form, by David M. Gay. Each problem is expanded and read as MPS, so that both
 * have one meaning; diagnostics are led back to the packed text.
 */
final class PackedFormat implements Format {
  @Override
  public String name() {
    return "netlib";
  }

  @Override
  public List<String> extensions() {
    return List.of("emps");
  }

  @Override
  public boolean recognizes(Source source) {
    return PackedProblem.opens(source.bytes());
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    byte[] text = source.bytes();
    int start = PackedProblem.nextName(text, 0, text.length);
    if (start < 0) {
      throw source.error(0, "expected the NAME line of a packed problem");
    }
    List<Problem> problems = new ArrayList<>();
    List<String> warned = new ArrayList<>();
    int end = start;
    while (start >= 0) {
      PackedProblem packed = expand(source, start);
      problems.add(Problem.of(read(source, packed, warned), name()));
      end = packed.end();
      start = PackedProblem.nextName(text, end, text.length);
    }
    for (int line = end; line < text.length; line = Ascii.lineEnd(text, line) + 1) {
      if (text[Ascii.skipBlanks(text, line)] != '\n') {
        source.warn(line, "the text after the last checksum is ignored");
        break;
      }
    }
    return problems;
  }

  private static Model read(Source source, PackedProblem packed, List<String> warned)
      throws ReadException {
    List<Diagnostic> warnings = new ArrayList<>();
    ReadOptions options = ReadOptions.defaults().withWarningListener(warnings::add);
    Model model;
    try {
      model = readExpanded(new Source(source.file(), packed.expanded(), options));
    } catch (ReadException e) {
      throw source.error(packed.origin(e.diagnostic().line()), e.diagnostic().message());
    }
    for (Diagnostic warning : warnings) {
      String kind = warning.message().replaceAll("'.*'", "");
      if (!warned.contains(kind)) {
        warned.add(kind);
        source.warn(packed.origin(warning.line()), warning.message());
      }
    }
    return model;
  }

  private static PackedProblem expand(Source source, int start) throws ReadException {
    try {
      return PackedProblem.expand(source.forParsers(), start);
    } catch (InputException e) {
      throw source.located(e);
    }
  }

  private static Model readExpanded(Source source) throws ReadException {
    try {
      return new MpsReader(source.forParsers(), MpsReader.Layout.TABBED).read();
    } catch (InputException e) {
      throw source.located(e);
    }
  }
}
