package org.pivotlp.cli.internal.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.bench.Contestant;
import org.pivotlp.verification.internal.bench.FastestPeer;
import org.pivotlp.verification.internal.bench.Standing;
import org.pivotlp.verification.internal.bench.Timing;
import org.pivotlp.verification.internal.bench.Timing.Agreement;

/** Prints timings as they come, and the standings at the end. Names go last, having any length. */
final class BenchTable {
  private static final String BASELINE = "glop";
  private static final String CELLS = "%12s %7s ";
  private static final String STANDING = "%-10s %9s %14s %7s %10s %7s  %s";

  private final Terminal terminal;
  private final List<String> names;
  private final List<Standing> standings;
  private final List<String> remarks = new ArrayList<>();
  private final FastestPeer fastest;

  /** Places among the contestants, or -1 for one that does not run. */
  private final int baseline;

  private final int ours;

  BenchTable(Terminal terminal, List<Contestant> contestants, double shift) throws IOException {
    fastest = new FastestPeer(shift);
    this.terminal = terminal;
    names = contestants.stream().map(Contestant::name).toList();
    standings = contestants.stream().map(contestant -> new Standing(shift)).toList();
    List<Boolean> underTest = contestants.stream().map(Contestant::underTest).toList();
    baseline = names.contains(BASELINE) ? names.indexOf(BASELINE) : underTest.indexOf(false);
    ours = underTest.indexOf(true);
    StringBuilder header = new StringBuilder();
    names.forEach(name -> header.append(CELLS.formatted(name + " ms", "iter")));
    printRow(header, "ratio", "problem");
  }

  void add(String title, List<Timing> timings) throws IOException {
    double baselineSeconds = baseline < 0 ? Double.NaN : timings.get(baseline).counted();
    StringBuilder cells = new StringBuilder();
    int remarksBefore = remarks.size();
    for (int place = 0; place < timings.size(); place++) {
      Timing timing = timings.get(place);
      standings.get(place).add(title, timing, baselineSeconds);
      String iterations = timing.iterations() == 0 ? "-" : Long.toString(timing.iterations());
      cells.append(CELLS.formatted(Text.fixed(1e3 * timing.counted(), 3), iterations));
      if (timing.agreement() != Agreement.AGREES && !isAloneByChoice(timing)) {
        remarks.add(title + ": " + names.get(place) + " " + remark(timing));
      }
    }
    if (ours >= 0 && timings.size() > 2) {
      List<Timing> peers = new ArrayList<>(timings);
      fastest.add(title, peers.remove(ours), peers);
    }
    String ratio = ours < 0 ? "-" : ratio(timings.get(ours).counted() / baselineSeconds);
    printRow(cells, ratio, title + (remarks.size() > remarksBefore ? " *" : ""));
  }

  void finish() throws IOException {
    terminal.print("");
    for (String remark : remarks) {
      terminal.print(Text.printable("* " + remark));
    }
    if (remarks.isEmpty()) {
      terminal.print(names.size() > 1 ? "All answers agree." : "No answers were compared.");
    }
    String peer = baseline < 0 ? BASELINE : names.get(baseline);
    String worst = "worst ratio where " + peer + " takes over " + Standing.NOTABLE_SECONDS + " s";
    terminal.print("");
    printStanding("solver", "answered", "geo. mean ms", "ratio", "total s", "ratio", worst);
    double baselineMean = baseline < 0 ? Double.NaN : standings.get(baseline).geometricMean();
    double baselineTotal = baseline < 0 ? Double.NaN : standings.get(baseline).total();
    for (int place = 0; place < names.size(); place++) {
      Standing standing = standings.get(place);
      printStanding(
          names.get(place),
          standing.answered() + "/" + standing.count(),
          Text.fixed(1e3 * standing.geometricMean(), 3),
          ratio(standing.geometricMean() / baselineMean),
          Text.fixed(standing.total(), 3),
          ratio(standing.total() / baselineTotal),
          standing.worstRatio() == 0 || place == baseline
              ? "-"
              : ratio(standing.worstRatio()) + " on " + standing.worstProblem());
    }
    if (fastest.ours().count() > 0) {
      printAgainstFastest();
    }
  }

  private void printAgainstFastest() throws IOException {
    Standing standing = fastest.ours();
    String worst =
        standing.worstRatio() == 0
            ? ""
            : ", worst " + ratio(standing.worstRatio()) + " on " + standing.worstProblem();
    terminal.print("");
    terminal.print(
        Text.printable(
            "Against the fastest peer on each model: geo. mean "
                + ratio(fastest.meanRatio())
                + ", total "
                + ratio(fastest.totalRatio())
                + worst));
  }

  private boolean isAloneByChoice(Timing timing) {
    return names.size() == 1 && timing.agreement() == Agreement.ALONE;
  }

  private static String remark(Timing timing) {
    String answer =
        timing.status() == Status.OPTIMAL
            ? Text.number(timing.objective())
            : timing.status().name();
    String reason = timing.message().isEmpty() ? "" : " (" + timing.message() + ")";
    return switch (timing.agreement()) {
      case DIFFERS -> "differs with " + answer + reason;
      case NO_ANSWER -> "has no answer: " + answer + reason;
      default -> "is alone with " + answer;
    };
  }

  private void printRow(CharSequence cells, String ratio, String title) throws IOException {
    terminal.print(Text.printable("%s%8s  %s".formatted(cells, ratio, title)));
  }

  private void printStanding(Object... cells) throws IOException {
    terminal.print(Text.printable(STANDING.formatted(cells)));
  }

  private static String ratio(double ratio) {
    return Double.isNaN(ratio) ? "-" : Text.fixed(ratio, 3);
  }
}
