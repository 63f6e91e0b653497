package org.pivotlp.formats.course;

import java.io.IOException;
import java.util.List;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.Source;
import org.pivotlp.formats.Target;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.write.CourseWriter;
import org.pivotlp.model.Model;

/** Problems "minimise c'x subject to Ax = b, x nonnegative", as MATLAB output or literals. */
public final class CourseFormat implements Format {
  static final String NAME = "course";

  /** Creates the format. */
  public CourseFormat() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> extensions() {
    return List.of("txt", "m");
  }

  /** Looks for a statement that opens with {@code A=} or {@code c=}. */
  @Override
  public boolean recognizes(Source source) {
    byte[] text = source.bytes();
    boolean opensStatement = true;
    for (int offset = 0; offset < text.length; offset++) {
      byte next = text[offset];
      if (opensStatement
          && (next == 'A' || next == 'c')
          && text[Ascii.skipBlanks(text, offset + 1)] == '=') {
        return true;
      }
      boolean separates =
          next == '\n' || next == ';' || (next == ',' && precedesLiteral(text, offset));
      opensStatement = separates || (opensStatement && Ascii.isBlank(next));
    }
    return false;
  }

  /** Traces and prose have commas too, so one parts statements only before a literal. */
  private static boolean precedesLiteral(byte[] text, int comma) {
    int name = Ascii.skipBlanks(text, comma + 1);
    if (text[name] == '\n') {
      return false;
    }
    int equals = Ascii.skipBlanks(text, name + 1);
    return text[equals] == '=' && MatrixLiteral.startsAt(text, Ascii.skipBlanks(text, equals + 1));
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    return new CourseReader(source).read();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
    CourseWriter.write(model, target);
  }
}
