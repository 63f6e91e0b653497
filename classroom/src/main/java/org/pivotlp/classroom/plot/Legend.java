package org.pivotlp.classroom.plot;

import org.pivotlp.classroom.plot.HalfPlane.Vector;
import org.pivotlp.formats.display.Markup;

/** The key to a picture. It is a list in HTML, so that it wraps and keeps its size on a phone. */
final class Legend {
  /** In pixels, from the middle of a sample line to either end. */
  private static final double HALF_SAMPLE = 12;

  private final StringBuilder items = new StringBuilder();

  void line(String label, String style) {
    Svg sample = new Svg();
    sample.line(new Vector(-HALF_SAMPLE, 0), new Vector(HALF_SAMPLE, 0), style);
    add(label, sample);
  }

  void dot(String label, double radius, String style) {
    Svg sample = new Svg();
    sample.dot(new Vector(0, 0), radius, style, label);
    add(label, sample);
  }

  void text(String label) {
    add(label, new Svg());
  }

  String list() {
    return "<ul class=\"legend\">\n" + items + "</ul>\n";
  }

  private void add(String label, Svg sample) {
    items.append("<li>").append(sample.icon()).append(Markup.escape(label)).append("</li>\n");
  }
}
