package org.pivotlp.verification.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlp.verification.Verdict;

/** The two plots of the solvers' times. */
final class TimePlots {
  /** Shorter times are noise, and zero has no logarithm. */
  private static final double SHORTEST_SECONDS = 1e-5;

  /** More labels than this would collide. */
  private static final int MOST_TICKS = 8;

  /** Beyond this, the times along the lower axis would collide on a phone. */
  private static final int MOST_LABELLED_DECADES = 5;

  /** The solvers of OR-Tools. How a plug-in runs is not known. */
  private static final Set<String> NATIVE =
      Set.of("glop", "clp", "highs", "highs-ipm", "scip", "cbc");

  private TimePlots() {}

  /** Plots a dot per row, on equal logarithmic axes. */
  static String scatter(List<ReportRow> rows, String solver, String reference) {
    double[] exponents =
        runs(rows)
            .flatMap(run -> Stream.of(run.outcome(), run.reference()))
            .mapToDouble(TimePlots::exponent)
            .toArray();
    int low = (int) Math.floor(Arrays.stream(exponents).min().orElse(-1));
    int high = Math.max(low + 1, (int) Math.ceil(Arrays.stream(exponents).max().orElse(0)));
    double span = high - low;
    Chart chart = new Chart(withRuntime(reference), withRuntime(solver));
    for (int power = low; power <= high; power++) {
      String label = timeLabel(power);
      boolean crowded = span > MOST_LABELLED_DECADES && power % 2 != 0;
      chart.tickAcross((power - low) / span, crowded ? "" : label);
      chart.tickUp((power - low) / span, label);
    }
    chart.line("diagonal", List.of(Chart.point(0, 0), Chart.point(1, 1)));
    // Backwards, so that the failures, which come first, are drawn on top.
    for (int index = rows.size() - 1; index >= 0; index--) {
      ReportRow row = rows.get(index);
      ReportRow.Run run = row.run();
      if (run != null) {
        chart.dot(
            HtmlPage.style(row),
            (exponent(run.reference()) - low) / span,
            (exponent(run.outcome()) - low) / span,
            row.title() + ": " + row.verdict());
      }
    }
    return chart.figure(
        "times", "Time per problem. Below the diagonal, " + solver + " took less in this run.");
  }

  /**
   * Plots Dolan and Moré's performance profile: the share of rows that a solver answers within a
   * factor of the faster one's time. No answer, or one that is refuted, never counts.
   */
  static String profile(List<ReportRow> rows, String solver, String reference) {
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (ReportRow row : rows) {
      ReportRow.Run run = row.run();
      if (run != null) {
        String right = row.ruling() == null ? "" : row.ruling().right();
        double our =
            row.verdict() == Verdict.REFUTED
                ? Double.POSITIVE_INFINITY
                : counted(run.outcome(), right, "solver");
        double their = counted(run.reference(), right, "reference");
        ours.add(doublings(our, their));
        theirs.add(doublings(their, our));
      }
    }
    double worst =
        Stream.concat(ours.stream(), theirs.stream())
            .filter(Double::isFinite)
            .reduce(0.0, Math::max);
    int stride = (int) worst / MOST_TICKS + 1;
    int span = stride * ((int) worst / stride + 1);
    Chart chart = new Chart("within this factor of the faster solver", "share of problems");
    for (int power = 0; power <= span; power += stride) {
      chart.tickAcross((double) power / span, String.valueOf(1L << power));
    }
    for (int percent = 0; percent <= 100; percent += 25) {
      chart.tickUp(percent / 100.0, percent + "%");
    }
    chart.line("reference", staircase(theirs, span));
    chart.line("solver", staircase(ours, span));
    chart.legend(0, "reference", withRuntime(reference));
    chart.legend(1, "solver", withRuntime(solver));
    return chart.figure(
        "profile", "Performance profile of the same single solves. Higher is better.");
  }

  /** A plot is often seen without the text around it, so it says itself what runs against what. */
  private static String withRuntime(String solver) {
    if (solver.equals("pivotlp")) {
      return solver + " (cold JVM)";
    }
    return NATIVE.contains(solver) ? solver + " (native code)" : solver;
  }

  /** Returns ten to this power of seconds, in a unit that keeps the label short. */
  private static String timeLabel(int power) {
    boolean milli = power < 0;
    return BigDecimal.ONE.scaleByPowerOfTen(milli ? power + 3 : power).toPlainString()
        + (milli ? " ms" : " s");
  }

  private static List<String> staircase(List<Double> doublings, int span) {
    List<String> points = new ArrayList<>();
    double reached = 0;
    for (double step : doublings.stream().filter(Double::isFinite).sorted().toList()) {
      points.add(Chart.point(step / span, reached));
      reached += 1.0 / doublings.size();
      points.add(Chart.point(step / span, reached));
    }
    if (points.isEmpty()) {
      points.add(Chart.point(0, 0));
    }
    points.add(Chart.point(1, reached));
    return points;
  }

  private static double counted(Outcome outcome, String right, String side) {
    boolean stands = right.isEmpty() || right.equals("both") || right.equals(side);
    return stands && outcome.status().isAnswer()
        ? Math.max(SHORTEST_SECONDS, outcome.seconds())
        : Double.POSITIVE_INFINITY;
  }

  private static double doublings(double seconds, double rival) {
    return Math.log(seconds / Math.min(seconds, rival)) / Math.log(2);
  }

  private static double exponent(Outcome outcome) {
    return Math.log10(Math.max(SHORTEST_SECONDS, outcome.seconds()));
  }

  private static Stream<ReportRow.Run> runs(List<ReportRow> rows) {
    return rows.stream().map(ReportRow::run).filter(Objects::nonNull);
  }
}
