package org.pivotlp.formats;

import java.io.IOException;
import java.nio.file.Path;
import org.pivotlp.formats.io.SafeFile;
import org.pivotlp.formats.write.solution.SolutionFormat;
import org.pivotlp.model.Solution;

/** Writes solutions as .csv, .json or .sol files, each with the status and a version. */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * Checks a name before there is a solution to write.
   *
   * @throws IllegalArgumentException unless the name ends in .csv, .json or .sol
   */
  public static void checkName(Path file) {
    SolutionFormat.of(file);
  }

  /**
   * Writes a solution of any status. The text goes beside the file and is moved into place, so a
   * failure leaves the file as it was.
   *
   * @throws IllegalArgumentException unless the name ends in .csv, .json or .sol
   */
  public static void write(Solution solution, Path file) throws IOException {
    SolutionFormat format = SolutionFormat.of(file);
    try (SafeFile output = OutputFile.open(file)) {
      format.write(solution, output.writer());
      output.commit();
    }
  }
}
