package org.pivotlp.verification.internal.report;

import static org.pivotlp.formats.display.Markup.escape;
import static org.pivotlp.formats.display.Markup.fixed;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Lays out a run as one JUnit test suite: a failed comparison is a failure, no verdict an error.
 */
final class JunitXml {
  private JunitXml() {}

  static String of(List<ReportRow> rows) {
    long failures = rows.stream().filter(ReportRow::isFailure).count();
    long errors = rows.size() - failures - rows.stream().filter(ReportRow::isPass).count();
    String totals =
        "name=\"pivotlp verify\" tests=\"%s\" failures=\"%s\" errors=\"%s\" time=\"%s\""
            .formatted(
                rows.size(),
                failures,
                errors,
                fixed(rows.stream().mapToDouble(JunitXml::seconds).sum(), 3));
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + ("<testsuites " + totals + ">\n  <testsuite " + totals + " skipped=\"0\">\n")
        + rows.stream().map(JunitXml::testCase).collect(Collectors.joining())
        + "  </testsuite>\n</testsuites>\n";
  }

  private static String testCase(ReportRow row) {
    ReportRow.Run run = row.run();
    String name =
        row.title()
            + (run == null ? "" : " [" + run.pricing().name().toLowerCase(Locale.ROOT) + "]");
    String detail = escape(row.detail());
    String body = "";
    if (!row.isPass()) {
      String element = row.isFailure() ? "failure" : "error";
      body =
          "<%s type=\"%s\" message=\"%s\">%s</%s>"
              .formatted(element, row.verdict(), detail, detail, element);
    } else if (!detail.isEmpty()) {
      body = "<system-out>" + detail + "</system-out>";
    }
    return "    <testcase classname=\"pivotlp.verify\" name=\"%s\" time=\"%s\">%s</testcase>"
            .formatted(escape(name), fixed(seconds(row), 3), body)
        + "\n";
  }

  private static double seconds(ReportRow row) {
    return row.run() == null ? 0 : row.run().outcome().seconds();
  }
}
