package org.pivotlp.formats.mps;

import java.io.IOException;
import java.util.List;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.Source;
import org.pivotlp.formats.Target;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.write.MpsWriter;
import org.pivotlp.formats.write.Remarks;
import org.pivotlp.model.Model;

/** MPS in its two layouts, and the choice between them. */
public final class MpsFormat implements Format {
  /** Free if the whole file reads that way, and otherwise fixed. */
  public static final Format DETECTED = new MpsFormat("mps");

  /** Blanks separate the fields. */
  public static final Format FREE = new MpsFormat("free-mps");

  /** Fields stand in set columns, so that names may be blank or hold spaces. */
  public static final Format FIXED = new MpsFormat("fixed-mps");

  private final String formatName;

  private MpsFormat(String formatName) {
    this.formatName = formatName;
  }

  @Override
  public String name() {
    return formatName;
  }

  @Override
  public List<String> extensions() {
    return List.of("mps", "sif", "fmps", "freemps");
  }

  @Override
  public boolean recognizes(Source source) {
    if (!equals(DETECTED)) {
      return false;
    }
    byte[] text = source.bytes();
    for (int line = 0; line < text.length; line = Ascii.lineEnd(text, line) + 1) {
      int start = Ascii.skipBlanks(text, line);
      if (text[start] != '\n' && text[start] != '*' && text[start] != '&') {
        int end = Ascii.wordEnd(text, start);
        byte next = text[Ascii.skipBlanks(text, end)];
        return Section.named(text, start, end).mayOpenFile() && next != '=';
      }
    }
    return false;
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    if (!equals(DETECTED)) {
      return List.of(
          Problem.of(
              Remarks.restore(new MpsReader(source, equals(FIXED)).read(), source), formatName));
    }
    try {
      return List.of(
          Problem.of(Remarks.restore(new MpsReader(source, false).read(), source), formatName));
    } catch (ReadException asFree) {
      try {
        return FIXED.read(source);
      } catch (ReadException asFixed) {
        throw asFixed.diagnostic().line() > asFree.diagnostic().line() ? asFixed : asFree;
      }
    }
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
    new MpsWriter(model, target, equals(FIXED)).write();
  }
}
