package org.pivotlp.verification.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.input.Input;
import org.pivotlp.verification.internal.Shard;
import org.pivotlp.verification.internal.baseline.Baseline;

/** The files of a verification with their published answers, and the shard that this run takes. */
public final class Corpus {
  private final PublishedAnswers published;
  private final List<Input> all;
  private final Shard part;

  /** Reads the tables of answers now, so that a faulty one stops the run before any solving. */
  public Corpus(List<Input> named, Shard part, boolean integer) throws IOException {
    this.part = part;
    published = new PublishedAnswers(named, integer);
    all = published.withListedFiles(named);
  }

  /** Returns the files of every shard. */
  public List<Input> all() {
    return all;
  }

  /** Returns the files that this run verifies. */
  public List<Input> inShard() {
    return all.stream().filter(this::holds).toList();
  }

  /**
   * Returns a baseline that misses nothing which this run leaves out on purpose.
   *
   * @param reports the contents of earlier reports, by name
   */
  public Baseline baseline(
      Map<String, byte[]> reports, double tolerance, @Nullable String wantedProblem)
      throws IOException {
    Baseline earlier = new Baseline(reports, all.stream().map(Input::name).toList(), tolerance);
    all.stream().filter(input -> !holds(input)).map(Input::name).forEach(earlier::excuseFile);
    if (wantedProblem != null) {
      earlier.excuseAllBut(wantedProblem);
    }
    return earlier;
  }

  PublishedAnswers published() {
    return published;
  }

  /** A path that is at fault goes to every shard, so that a mistyped folder passes in none. */
  private boolean holds(Input input) {
    Path path = input.path();
    if (path == null) {
      return input.fault() != null || part.holds(input.name());
    }
    Path folder = input.folder();
    return !Files.exists(path)
        || part.holds(
            String.valueOf(folder == null ? path.getFileName() : folder.relativize(path)));
  }
}
