package org.pivotlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.pivotlp.formats.solution.SolutionFormat;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;

/** Shows a solution as a write-only format of its model, so that both are saved the same way. */
record SolutionAsFormat(Solution solution, SolutionFormat kind) implements Format {
  @Override
  public String name() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> extensions() {
    return List.of(name());
  }

  @Override
  public boolean recognizes(Source source) {
    return false;
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    throw source.error(0, "a solution file holds no model");
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
    try (Writer text = new Lines(target)) {
      kind.write(solution, text);
    }
  }

  /** Passes on each line as it ends; every solution file ends in a line feed. */
  private static final class Lines extends Writer {
    private final Target target;
    private final StringBuilder line = new StringBuilder();

    Lines(Target target) {
      this.target = target;
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
      for (int index = offset; index < offset + length; index++) {
        if (characters[index] == '\n') {
          target.line(line);
          line.setLength(0);
        } else {
          line.append(characters[index]);
        }
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
