package org.pivotlp.verification.internal.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.input.Input;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.baseline.Baseline;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;

/**
 * Verifies files side by side. The reports get each row at once, so that a slow file holds back no
 * other's; the screen gets them in the order of the arguments.
 */
public final class VerifyBatch {
  /** How a batch went, from the least serious to the most. */
  public enum Result {
    PASSED,
    NO_ANSWER,
    READ_ERROR,
    FAILED
  }

  /** Follows a batch. Several threads call it. */
  public interface Progress {
    /** Called at the start, and whenever the screen has taken a file's rows. */
    void draw();

    void fileDone(boolean failed);
  }

  private final FileVerifier files;
  private final @Nullable Baseline baseline;
  private final ReportFiles reports;
  private final Report screen;
  private final Progress progress;
  private Result result = Result.PASSED;

  public VerifyBatch(
      FileVerifier files,
      @Nullable Baseline baseline,
      ReportFiles reports,
      Report screen,
      Progress progress) {
    this.files = files;
    this.baseline = baseline;
    this.reports = reports;
    this.screen = screen;
    this.progress = progress;
  }

  public Result run(List<Input> inputs, long jobs) throws IOException {
    ExecutorService pool =
        Executors.newFixedThreadPool((int) Math.max(1, Math.min(jobs, inputs.size())));
    try {
      progress.draw();
      List<Future<List<ReportRow>>> pending =
          inputs.stream().map(input -> pool.submit(() -> verify(input))).toList();
      for (Future<List<ReportRow>> file : pending) {
        for (ReportRow row : await(file)) {
          show(row);
        }
        progress.draw();
      }
    } finally {
      pool.shutdownNow();
    }
    if (baseline != null) {
      for (ReportRow row : baseline.missing()) {
        reports.add(row);
        show(row);
      }
      if (result == Result.FAILED || !baseline.isCovered()) {
        reports.spareBaselines();
      }
    }
    reports.finish();
    screen.finish();
    return result;
  }

  private List<ReportRow> verify(Input input) throws IOException {
    List<ReportRow> rows = new ArrayList<>();
    files.verify(input, row -> rows.add(keep(row)));
    progress.fileDone(rows.stream().anyMatch(ReportRow::isFailure));
    return rows;
  }

  private synchronized ReportRow keep(ReportRow row) throws IOException {
    ReportRow compared = baseline == null ? row : baseline.compare(row);
    reports.add(compared);
    return compared;
  }

  private void show(ReportRow row) throws IOException {
    screen.add(row);
    if (row.isFailure()) {
      worsen(Result.FAILED);
    } else if (!row.isPass()) {
      worsen(row.verdict() == Verdict.READ_ERROR ? Result.READ_ERROR : Result.NO_ANSWER);
    }
  }

  private void worsen(Result other) {
    if (other.compareTo(result) > 0) {
      result = other;
    }
  }

  private static List<ReportRow> await(Future<List<ReportRow>> file) throws IOException {
    try {
      return file.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the verification was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
