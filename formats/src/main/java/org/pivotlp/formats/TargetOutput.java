package org.pivotlp.formats;

import java.io.IOException;
import org.pivotlp.formats.WriteReport.Renaming;
import org.pivotlp.formats.write.ModelOutput;

/** A {@link Target} as the built-in writers see it. */
record TargetOutput(Target target) implements ModelOutput {
  @Override
  public boolean portable() {
    return target.portable();
  }

  @Override
  public void line(CharSequence text) throws IOException {
    target.line(text);
  }

  @Override
  public void lines(char[] text, int length) throws IOException {
    target.lines(text, length);
  }

  @Override
  public void note(String message) {
    target.note(message);
  }

  @Override
  public void renamed(String kind, String original, String written) {
    target.renamed(new Renaming(kind, original, written));
  }
}
