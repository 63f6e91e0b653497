package org.pivotlp.verification.internal.report;

import static org.pivotlp.formats.display.Markup.escape;
import static org.pivotlp.formats.display.Markup.fixed;

import java.util.List;

/** An SVG chart under construction. Both coordinates run from 0 to 1, from the lower left. */
final class Chart {

  /** Where the plotting area lies, in SVG units. The margins hold the ticks and the titles. */
  private static final int LEFT = 92;

  private static final int TOP = 12;
  private static final int WIDTH = 394;
  private static final int HEIGHT = 300;

  private final StringBuilder svg = new StringBuilder();

  Chart(String acrossTitle, String upTitle) {
    label(across(0.5), TOP + HEIGHT + 44, "middle", acrossTitle);
    svg.append("<g transform=\"rotate(-90)\">");
    label(-up(0.5), 15, "middle", upTitle);
    svg.append("</g>\n");
  }

  void tickAcross(double at, String text) {
    line("grid", List.of(point(at, 0), point(at, 1)));
    label(across(at), TOP + HEIGHT + 21, "middle", text);
  }

  void tickUp(double at, String text) {
    line("grid", List.of(point(0, at), point(1, at)));
    label(LEFT - 8, up(at) + 4, "end", text);
  }

  void line(String style, List<String> points) {
    svg.append("<polyline class=\"" + style + "\" points=\"" + String.join(" ", points) + "\"/>\n");
  }

  void dot(String style, double right, double high, String tip) {
    svg.append(
            "<circle class=\""
                + style
                + "\" r=\"4\" cx=\""
                + fixed(across(right), 1)
                + "\" cy=\""
                + fixed(up(high), 1))
        .append("\"><title>" + escape(tip) + "</title></circle>\n");
  }

  /** Names a line in the lower right corner, the first lowest. */
  void legend(int place, String style, String name) {
    double high = 0.06 * (place + 1);
    line(style, List.of(point(0.9, high), point(0.97, high)));
    label(across(0.88), up(high) + 4, "end", name);
  }

  String figure(String id, String caption) {
    return "<figure id=\""
        + id
        + "\"><svg viewBox=\"0 0 520 364\" role=\"img\" aria-label=\""
        + escape(caption)
        + "\">\n"
        + svg
        + "</svg><figcaption>"
        + escape(caption)
        + "</figcaption></figure>\n";
  }

  static String point(double right, double high) {
    return fixed(across(right), 1) + "," + fixed(up(high), 1);
  }

  private void label(double left, double top, String anchor, String text) {
    svg.append(
        "<text x=\""
            + fixed(left, 1)
            + "\" y=\""
            + fixed(top, 1)
            + "\" text-anchor=\""
            + anchor
            + "\">"
            + escape(text)
            + "</text>\n");
  }

  private static double across(double share) {
    return LEFT + share * WIDTH;
  }

  private static double up(double share) {
    return TOP + (1 - share) * HEIGHT;
  }
}
