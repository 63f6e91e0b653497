package org.pivotlp.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Chromium;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class VerifyReportsTest {
  private static final String HOSTILE = "</script><img/src=x/onerror=alert(1)>&\"]]>";

  /** The optimum is -4. */
  private static final String MPS =
      "NAME %s\nROWS\n N cost\n L cap\nCOLUMNS\n x cost -1 cap 1\nRHS\n rhs cap 4\nENDATA\n";

  /** Right but for models of one column. */
  private static final Solver FLAWED =
      Run.solver(
          (model, options) ->
              model.columnCount() == 1
                  ? Solution.builder(model, Status.OPTIMAL).objective(100).build()
                  : new SimplexSolver().solve(model));

  @TempDir Path folder;
  private Path corpus;

  @BeforeEach
  void writeModels() throws IOException {
    corpus = Files.createDirectory(folder.resolve("corpus"));
    Files.writeString(corpus.resolve("a.lp"), Run.PLANTS);
    Files.writeString(corpus.resolve("b.mps"), Run.BROKEN);
    Files.writeString(corpus.resolve("c.mps"), MPS.formatted(HOSTILE));
  }

  @Test
  void junitXmlTellsFailuresFromErrorsAndKeepsNamesText() throws Exception {
    Path report = folder.resolve("run.xml");
    verify(FLAWED, false, "--report", report, corpus, "bell\u0007.mps");

    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());

    Element suite = (Element) xml.getElementsByTagName("testsuite").item(0);
    assertThat(Stream.of("tests", "failures", "errors").map(suite::getAttribute))
        .containsExactly("4", "1", "2");
    Element failed = (Element) xml.getElementsByTagName("failure").item(0).getParentNode();
    assertThat(failed.getAttribute("name")).contains(HOSTILE);
  }

  @Test
  void thePageLoadsInChromiumWithMismatchesFirstAndSorts() throws Exception {
    Path page = folder.resolve("run.html");
    verify(FLAWED, false, "--report", page, "--report", folder.resolve("run.csv"), corpus);
    assertThat(folder.resolve("run.csv")).content().contains("MISMATCH");

    String seen =
        Chromium.evaluate(
            page,
            """
            const all = (selector) => [...document.querySelectorAll(selector)];
            const column = (n) => all('tbody tr').map((row) => row.cells[n].textContent).join();
            const seen = [column(0), all('#times circle').length, all('#profile .solver').length,
                all('img, [src], [href]').length];
            all('th button')[5].click();
            seen.push(column(5));
            all('th button')[5].click();
            return [...seen, column(5), column(1)].join('|');
            """);

    assertThat(seen)
        .startsWith("MISMATCH,READ_ERROR,MATCH|2|2|0|36.0,100.0,|100.0,36.0,|")
        .contains(HOSTILE);
  }

  /** A frame stands in for the window, since headless Chromium makes none as narrow as a phone. */
  @Test
  void noCellIsClippedAtAnyWidthAndThePlotsSayWhatTheyCompare() throws Exception {
    Path page = folder.resolve("run.html");
    verify(FLAWED, false, "--report", page, corpus, "no/such/" + "folder".repeat(30) + ".mps");

    String clipped =
        Chromium.evaluate(
            page,
            """
            const markup = document.head.innerHTML + document.body.innerHTML;
            return [375, 800, 1024, 1280, 1920].filter((width) => {
              const frame = document.body.appendChild(document.createElement('iframe'));
              frame.width = width;
              const inner = frame.contentDocument;
              inner.documentElement.innerHTML = markup;
              const cells = [...inner.querySelectorAll('td, th')];
              return cells.length === 0 || cells.some((cell) =>
                  cell.getBoundingClientRect().right > width || cell.scrollWidth > cell.clientWidth + 1);
            }).join();
            """);

    assertThat(clipped).isEmpty();
    assertThat(page).content().contains("not a benchmark", "cold JVM", "glop (native code)");
  }

  /** If the later row is held back the run never ends; the timeout guards against that alone. */
  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSlowFileHoldsBackNoOtherRowOfTheCsv() {
    Path partial = folder.resolve("run.csv.partial");
    Solver waiting =
        Run.solver(
            (model, options) -> {
              while (model.columnCount() == 2
                  && !contains(partial, "c.mps")
                  && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
              }
              return new SimplexSolver().solve(model);
            });

    Run run =
        verify(
            waiting, false, "--json", "--jobs", 2, "--report", folder.resolve("run.csv"), corpus);

    assertThat(run.json("verdict")).containsExactly("MATCH", "READ_ERROR", "MATCH");
  }

  @Test
  void onlyATerminalGetsAProgressBar() {
    assertThat(verify(FLAWED, true, corpus).err()).contains("] 0/3 files").endsWith("\r\033[K");
    assertThat(verify(FLAWED, false, corpus).err()).doesNotContain("/3 files");
  }

  @Test
  void anySolverMayTakeEitherSide() {
    Path model = corpus.resolve("a.lp");

    assertThat(Run.of("verify", "--solver", "clp", "--reference", "highs", model).out())
        .containsPattern(" clp +highs ")
        .contains("1 of 1 match highs");
    assertThat(Run.of("verify", "--reference", "none", model).err())
        .contains("clp, glop, highs, highs-ipm, pivotlp");
  }

  @Test
  void theReferenceMayReadACompressedFileItself() throws IOException {
    Path packed = folder.resolve("afiro.mps.gz");
    try (GZIPOutputStream output = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(Run.AFIRO, output);
    }

    Run run =
        Run.of(
            "verify", "--json", "--reference-reads", "--maximize", packed, corpus.resolve("a.lp"));

    assertThat(run.json("verdict")).containsExactly("MATCH", "MATCH");
  }

  @Test
  void readersThatDifferAreFoundOut() throws IOException {
    // Only our reader lets a negative upper bound lift the lower bound of zero.
    String negative = MPS.formatted("m").replace("ENDATA", "BOUNDS\n UP b x -2\nENDATA");
    Path file = Files.writeString(folder.resolve("negative.mps"), negative);

    Run run = Run.of("verify", "--reference-reads", file);

    assertThat(run.out()).contains("MISMATCH", "the readers differ");
    assertThat(Run.of("verify", file).exit()).isZero();
  }

  private static boolean contains(Path file, String text) {
    try {
      return Files.readString(file).contains(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Run verify(Solver solver, boolean interactive, Object... arguments) {
    Object[] unhurried = Stream.concat(Stream.of(Run.AMPLE_TIME), Stream.of(arguments)).toArray();
    return Run.command(Subcommand.VERIFY, new VerifyCommand(solver), interactive, unhurried);
  }
}
