package org.pivotlp.classroom.plot;

import java.util.List;
import java.util.stream.Collectors;
import org.pivotlp.classroom.plot.HalfPlane.Vector;
import org.pivotlp.formats.display.Markup;

/** SVG elements in pixels. A style is a run of our own attributes; all other text is escaped. */
final class Svg {
  private static final double HEAD_LENGTH = 9;
  private static final double HEAD_HALF_WIDTH = 4;

  private final StringBuilder elements = new StringBuilder();

  void shape(String tag, List<Vector> points, String style) {
    String list =
        points.stream()
            .map(point -> number(point.x()) + "," + number(point.y()))
            .collect(Collectors.joining(" "));
    elements.append("<" + tag + " points=\"" + list + "\" " + style + "/>\n");
  }

  void line(Vector from, Vector to, String style) {
    shape("polyline", List.of(from, to), style);
  }

  /** Draws the head of an arrow that ends at a tip. The direction has length 1. */
  void head(Vector tip, Vector direction, String colour) {
    Vector base = tip.plus(-HEAD_LENGTH, direction);
    Vector side = new Vector(-direction.y(), direction.x());
    shape(
        "polygon",
        List.of(tip, base.plus(HEAD_HALF_WIDTH, side), base.plus(-HEAD_HALF_WIDTH, side)),
        "fill=\"" + colour + "\"");
  }

  void dot(Vector centre, double radius, String style, String tooltip) {
    elements.append("<circle cx=\"" + number(centre.x()) + "\" cy=\"" + number(centre.y()));
    elements.append("\" r=\"" + number(radius) + "\" " + style + "><title>");
    elements.append(Markup.escape(tooltip)).append("</title></circle>\n");
  }

  void text(Vector place, String text, String style) {
    elements.append("<text x=\"" + number(place.x()) + "\" y=\"" + number(place.y()) + "\" ");
    elements.append(style).append('>').append(Markup.escape(text)).append("</text>\n");
  }

  /** Returns an element that shows the pixels from {@code left} on and from the top down. */
  String picture(double left, double width, double height, String description) {
    return "<svg viewBox=\""
        + (number(left) + " 0 " + number(width) + " " + number(height))
        + "\" role=\"img\" fill=\"none\" font-family=\"sans-serif\" font-size=\"13\">\n<title>"
        + Markup.escape(description)
        + "</title>\n"
        + elements
        + "</svg>\n";
  }

  /** Returns an element of fixed size around the origin, to stand in a line of text. */
  String icon() {
    return "<svg viewBox=\"-12 -11 24 22\" width=\"24\" height=\"22\" fill=\"none\""
        + " aria-hidden=\"true\">"
        + elements
        + "</svg>";
  }

  private static String number(double value) {
    return Markup.fixed(value, 1);
  }
}
