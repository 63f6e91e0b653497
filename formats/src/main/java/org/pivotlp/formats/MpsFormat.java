package org.pivotlp.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.pivotlp.formats.mps.MpsReader;
import org.pivotlp.formats.mps.MpsReader.Layout;
import org.pivotlp.formats.mps.NameLine;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.write.MpsWriter;
import org.pivotlp.formats.write.RoundTripComments;
import org.pivotlp.model.Model;

/** MPS in its two layouts, and the choice between them. */
final class MpsFormat implements Format {
  /** Free if the whole file reads that way, and otherwise fixed. */
  static final Format DETECTED = new MpsFormat("mps");

  /** Blanks separate the fields. */
  static final Format FREE = new MpsFormat("free-mps");

  /** Fields stand in set columns, so that names may be blank or hold spaces. */
  static final Format FIXED = new MpsFormat("fixed-mps");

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
    return equals(DETECTED) && MpsReader.recognizes(source.bytes());
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    if (!equals(DETECTED)) {
      return read(source, equals(FIXED) ? Layout.FIXED : Layout.FREE);
    }
    try {
      return read(source, Layout.FREE);
    } catch (ReadException asFree) {
      try {
        return FIXED.read(source);
      } catch (ReadException asFixed) {
        throw asFixed.diagnostic().line() > asFree.diagnostic().line() ? asFixed : asFree;
      }
    }
  }

  private List<Problem> read(Source source, Layout layout) throws ReadException {
    SourceText text = source.forParsers();
    try {
      Model stated = new MpsReader(text, layout).read();
      Model model = RoundTripComments.restore(stated, text);
      // Baselines hold the first word after NAME, or else the name that a comment restores.
      boolean restored = !model.name().equals(stated.name());
      String id = restored ? model.name() : NameLine.firstWord(model.name());
      return List.of(new Problem(id, model, formatName, Optional.empty()));
    } catch (InputException e) {
      throw source.located(e);
    }
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
    new MpsWriter(model, new TargetOutput(target), equals(FIXED)).write();
  }
}
