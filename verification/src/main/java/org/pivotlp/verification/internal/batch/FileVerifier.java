package org.pivotlp.verification.internal.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.StatedAnswer;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.Instance;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.ortools.PeerReader;
import org.pivotlp.verification.internal.report.ReportRow;

/** Takes a file to its verdicts. Threads may share it; they take turns at reading. */
public final class FileVerifier {
  /** Takes each verdict as soon as it is known. */
  interface Sink {
    void accept(ReportRow row) throws IOException;
  }

  private final ProblemReader reader;
  private final PublishedAnswers published;
  private final Verifier verifier;
  private final boolean referenceReads;

  public FileVerifier(
      ProblemReader reader, Corpus corpus, Verifier verifier, boolean referenceReads) {
    this.reader = reader;
    published = corpus.published();
    this.verifier = verifier;
    this.referenceReads = referenceReads;
  }

  public void verify(Input input, Sink sink) throws IOException {
    Map<String, Integer> timesSeen = new HashMap<>();
    for (Problem problem : read(input, sink)) {
      Model model = reader.modelOf(problem);
      int occurrence = timesSeen.merge(problem.id(), 1, Integer::sum);
      boolean turned = model.sense() != problem.model().sense();
      // What was published for one sense says nothing about the other.
      Expected expected = turned ? null : published.find(input, problem, occurrence - 1);
      StatedAnswer stated = turned ? null : problem.statedAnswer().orElse(null);
      Instance.Reading reading = secondReading(input, problem, turned ? model.sense() : null);
      for (ReportRow row :
          verifier.verify(
              new Instance(
                  input.name(), problem.id(), occurrence, model, expected, stated, reading))) {
        sink.accept(row);
      }
    }
  }

  private synchronized List<Problem> read(Input input, Sink sink) throws IOException {
    try {
      return reader.read(input);
    } catch (ReadException e) {
      sink.accept(unread(input, e));
      return List.of();
    }
  }

  private Instance.@Nullable Reading secondReading(
      Input input, Problem problem, @Nullable Sense forced) {
    Path file = input.path();
    if (!referenceReads || file == null || !problem.format().endsWith("mps")) {
      return null;
    }
    return () -> {
      Model model = PeerReader.readMps(file);
      return forced == null ? model : model.toBuilder().sense(forced).build();
    };
  }

  private ReportRow unread(Input input, ReadException failure) {
    Diagnostic fault = failure.diagnostic();
    String detail = (fault.line() > 0 ? "line " + fault.line() + ": " : "") + fault.message();
    // With a cause, the file could not be opened or the reader crashed: that is no refusal.
    if (published.isRefused(input) && failure.getCause() == null) {
      Expected refusal = new Expected("", null, Double.NaN);
      return new ReportRow(input.name(), "", Verdict.RIGHTLY_REFUSED, detail, null, refusal);
    }
    reader.explain(failure);
    return new ReportRow(input.name(), "", Verdict.READ_ERROR, detail, null, null);
  }
}
