package org.pivotlp.verification.internal.report;

import static org.pivotlp.formats.display.Markup.escape;
import static org.pivotlp.formats.display.Markup.fixed;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pivotlp.model.Status;
import org.pivotlp.verification.Verdict;

/** Lays out a run as one page that loads nothing. Only the sorting needs its script. */
final class HtmlPage {
  /** More would bury the plots; the table has them all. */
  private static final int LISTED_FAULTS = 50;

  /** As many digits as the terminal shows. */
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private static final String TIMES_CAVEAT =
      "<b>These times are not a benchmark.</b> Each is a single solve. PivotLP starts in a cold JVM,"
          + " which is still loading and compiling its code, while GLOP and the other solvers of"
          + " OR-Tools are native code, at full speed from the start. So PivotLP looks slower here than"
          + " it is once warm, above all on small problems. To compare speeds, run"
          + " <code>pivotlp bench</code>, which warms the JVM up first.";

  private final StringBuilder html = new StringBuilder();
  private final List<ReportRow> rows;
  private final String solver;
  private final String reference;

  private HtmlPage(List<ReportRow> all) {
    rows = all.stream().sorted(Comparator.comparingInt(HtmlPage::rank)).toList();
    Optional<ReportRow.Run> any =
        all.stream().map(ReportRow::run).filter(Objects::nonNull).findFirst();
    solver = any.map(run -> run.outcome().solver()).orElse("solver");
    reference = any.map(run -> run.reference().solver()).orElse("reference");
  }

  static String of(List<ReportRow> rows) {
    return new HtmlPage(rows).page();
  }

  private String page() {
    String title = escape("Verification of " + solver + " against " + reference);
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';")
        .append(" style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n")
        .append("<title>" + title + "</title>\n<style>\n" + resource("report.css") + "</style>\n")
        .append("</head>\n<body>\n<h1>" + title + "</h1>\n");
    summary();
    faults();
    html.append("<h2>Times</h2>\n<p class=\"note\" id=\"caveat\">" + TIMES_CAVEAT + "</p>\n")
        .append("<div class=\"plots\">\n")
        .append(TimePlots.scatter(rows, solver, reference))
        .append(TimePlots.profile(rows, solver, reference))
        .append("</div>\n");
    table();
    return html.append("<script>\n" + resource("report.js") + "</script>\n</body>\n</html>\n")
        .toString();
  }

  private void summary() {
    Map<Verdict, List<ReportRow>> groups =
        rows.stream()
            .collect(
                Collectors.groupingBy(ReportRow::verdict, LinkedHashMap::new, Collectors.toList()));
    html.append("<p>" + rows.size() + (rows.size() == 1 ? " verdict" : " verdicts"));
    groups.forEach(
        (verdict, group) ->
            html.append(
                " <span class=\"count "
                    + style(group.get(0))
                    + "\">"
                    + group.size()
                    + " "
                    + verdict
                    + "</span>"));
    html.append("</p>\n");
  }

  private void faults() {
    List<ReportRow> faults = rows.stream().filter(row -> !row.isPass()).toList();
    if (faults.isEmpty()) {
      return;
    }
    html.append("<h2>Mismatches and open cases</h2>\n<ul id=\"faults\">\n");
    for (ReportRow row : faults.subList(0, Math.min(faults.size(), LISTED_FAULTS))) {
      String rule = row.run() == null ? "" : " [" + pricing(row.run()) + "]";
      html.append("<li><b class=\"" + style(row) + "\">" + row.verdict() + "</b> <b>")
          .append(escape(row.title() + rule) + "</b><br>" + escape(row.detail()) + "</li>\n");
    }
    if (faults.size() > LISTED_FAULTS) {
      html.append("<li>The table has " + (faults.size() - LISTED_FAULTS) + " more.</li>\n");
    }
    html.append("</ul>\n");
  }

  private void table() {
    html.append("<h2>All problems</h2>\n<div class=\"wide\"><table>\n<thead><tr>");
    List<String> numeric =
        List.of(
            "Rows",
            "Columns",
            solver,
            reference,
            "Gap",
            "Iterations",
            solver + " ms",
            reference + " ms");
    List.of("Verdict", "Problem", "Pricing").forEach(name -> heading(name, ""));
    numeric.forEach(name -> heading(name, " class=\"number\""));
    heading("Detail", "");
    html.append("</tr></thead>\n<tbody>\n");
    for (ReportRow row : rows) {
      html.append(
          "<tr><td class=\""
              + style(row)
              + "\" data-value=\""
              + rank(row)
              + "\">"
              + row.verdict()
              + "</td>");
      html.append("<td class=\"name\">" + escape(row.title()) + "</td>");
      ReportRow.Run run = row.run();
      if (run == null) {
        html.append("<td></td>".repeat(1 + numeric.size()));
      } else {
        cells(run);
      }
      boolean proved = row.ruling() != null && row.ruling().proved() && row.isPass();
      String proof = !proved ? "" : row.detail().isEmpty() ? "proved" : "proved; ";
      html.append("<td class=\"detail\">" + proof + escape(row.detail()) + "</td></tr>\n");
    }
    html.append("</tbody>\n</table></div>\n");
  }

  private void heading(String name, String attributes) {
    html.append("<th" + attributes + "><button type=\"button\">" + escape(name) + "</button></th>");
  }

  private void cells(ReportRow.Run run) {
    html.append("<td data-label=\"Pricing\">" + pricing(run) + "</td>");
    number("Rows", run.rows(), String.valueOf(run.rows()));
    number("Columns", run.columns(), String.valueOf(run.columns()));
    answer(solver, run.outcome());
    answer(reference, run.reference());
    double gap = run.relativeDifference();
    number(
        "Gap",
        gap,
        Double.isNaN(gap) ? "" : gap == 0 ? "0" : String.format(Locale.ROOT, "%.0e", gap));
    number(
        "Iterations",
        (double) run.outcome().iterations(),
        String.valueOf(run.outcome().iterations()));
    number(solver + " ms", run.outcome().seconds(), fixed(1e3 * run.outcome().seconds(), 1));
    number(reference + " ms", run.reference().seconds(), fixed(1e3 * run.reference().seconds(), 1));
  }

  private void answer(String label, Outcome outcome) {
    double value = outcome.objective();
    boolean shown = outcome.status() == Status.OPTIMAL && Double.isFinite(value);
    number(
        label,
        value,
        shown
            ? Double.toString(new BigDecimal(value, SHOWN_DIGITS).doubleValue())
            : outcome.status().name());
  }

  /** The label stands in for the heading where a narrow window turns each row into a card. */
  private void number(String label, double value, String text) {
    String order = Double.isNaN(value) ? "" : " data-value=\"" + value + "\"";
    html.append(
        "<td class=\"number\" data-label=\"" + escape(label) + "\"" + order + ">" + text + "</td>");
  }

  private static String pricing(ReportRow.Run run) {
    return run.pricing().name().toLowerCase(Locale.ROOT);
  }

  /** Failures, then open cases, then passes with a remark, then the rest. */
  private static int rank(ReportRow row) {
    return row.isFailure() ? 0 : !row.isPass() ? 1 : !row.detail().isEmpty() ? 2 : 3;
  }

  static String style(ReportRow row) {
    return row.isFailure() ? "failure" : row.isPass() ? "pass" : "open";
  }

  private static String resource(String name) {
    try (InputStream content = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
