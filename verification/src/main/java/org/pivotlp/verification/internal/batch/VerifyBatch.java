package org.pivotlp.verification.internal.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.input.Input;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.baseline.Baseline;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;

/**
 * Verifies files side by side. The reports get each row at once, so that a slow file holds back no
 * other's; the screen gets them in the order of the arguments. If the calling thread is
 * interrupted, the batch ends with the verdicts that it has, and the flag stays set.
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

  /** A file's verdicts so far, and the work on the rest. */
  private record Job(List<ReportRow> rows, Future<?> done) {}

  /** Lets interrupted solvers leave native code before the process ends; few need any of it. */
  private static final long STOPPING_SECONDS = 1;

  private final FileVerifier files;
  private final @Nullable Baseline baseline;
  private final ReportFiles reports;
  private final Report screen;
  private final Progress progress;
  private Result result = Result.PASSED;
  private int filesDone;
  private boolean stopped;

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
    Deque<Job> unshown = new ArrayDeque<>();
    try {
      progress.draw();
      for (Input input : inputs) {
        List<ReportRow> rows = new ArrayList<>();
        unshown.add(new Job(rows, pool.submit(() -> verify(input, rows))));
      }
      while (!unshown.isEmpty()) {
        await(unshown.element().done());
        show(unshown.remove().rows());
        progress.draw();
      }
    } catch (InterruptedException e) {
      try {
        finishEarly(pool, unshown, inputs.size());
      } finally {
        Thread.currentThread().interrupt();
      }
      return result;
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

  /** What was not reached is not missing, and a solve that is cut short here gets no verdict. */
  private void finishEarly(ExecutorService pool, Deque<Job> unshown, int fileCount)
      throws IOException {
    synchronized (this) {
      stopped = true;
      reports.markIncomplete(
          "interrupted after " + filesDone + " of " + Text.count(fileCount, "file"));
    }
    pool.shutdownNow();
    // The files come first: Ctrl-C also ends whatever reads our output through a pipe.
    reports.spareBaselines();
    reports.finish();
    try {
      pool.awaitTermination(STOPPING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
    for (Job job : unshown) {
      show(job.rows());
    }
    screen.finish();
    worsen(Result.NO_ANSWER);
  }

  private @Nullable Void verify(Input input, List<ReportRow> rows) throws IOException {
    files.verify(input, row -> keep(row, rows));
    synchronized (this) {
      filesDone++;
    }
    progress.fileDone(rows.stream().anyMatch(ReportRow::isFailure));
    return null;
  }

  private synchronized void keep(ReportRow row, List<ReportRow> rows) throws IOException {
    if (stopped) {
      throw new InterruptedIOException();
    }
    ReportRow compared = baseline == null ? row : baseline.compare(row);
    reports.add(compared);
    rows.add(compared);
  }

  private void show(List<ReportRow> rows) throws IOException {
    for (ReportRow row : rows) {
      show(row);
    }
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

  private static void await(Future<?> file) throws IOException, InterruptedException {
    try {
      file.get();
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
