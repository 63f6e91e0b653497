package org.pivotlp.formats.write.solution;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.pivotlp.model.Solution;

/** The kinds of solution file; docs/solution-files.md promises their content. */
public enum SolutionFormat {
  CSV,
  JSON,
  SOL;

  /** Rises only when a key changes its meaning; readers pass over keys that they do not know. */
  public static final int VERSION = 1;

  /** Returns the kind that a file's extension names, or throws IllegalArgumentException. */
  public static SolutionFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (SolutionFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new IllegalArgumentException("the name must end in .csv, .json or .sol");
  }

  /** Writes the text, and leaves the writer open. */
  public void write(Solution solution, Writer text) throws IOException {
    SolutionFields contents = new SolutionFields(solution);
    switch (this) {
      case CSV -> CsvSolution.write(contents, text);
      case JSON -> JsonSolution.write(contents, text);
      case SOL -> SolSolution.write(contents, text);
    }
  }
}
