package org.pivotlp.classroom.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.classroom.plot.HalfPlane.Stretch;
import org.pivotlp.classroom.plot.HalfPlane.Vector;

/** The part of the plane that is drawn, and its map to pixels. Each axis has its own scale. */
record Viewport(Vector low, Vector high) {
  /** In pixels. With its labels the frame is as wide as a phone, and a wider page enlarges it. */
  static final double WIDTH = 300;

  static final double HEIGHT = 270;
  static final double LEFT = 0;
  static final double TOP = 24;

  /** A corner this many times farther out than the path would shrink the path to a dot. */
  private static final double FARTHEST_CORNER = 50;

  /** Margins as shares of the span; the wider one leaves room to see that a region goes on. */
  private static final double MARGIN = 0.12;

  private static final double OPEN_MARGIN = 0.6;

  /** A span below this share of the coordinates is rounding, and counts as none. */
  private static final double NO_SPAN = 1e-8;

  /** More labels than this would crowd an axis. */
  private static final int MOST_TICKS = 8;

  /** Fits the path and the region's corners or, where it has none, each boundary line. */
  static Viewport around(List<Vector> path, List<HalfPlane> planes) {
    List<Vector> corners = new ArrayList<>();
    boolean open = false;
    for (HalfPlane plane : planes) {
      Stretch edge = plane.within(planes);
      for (double end : edge == null ? new double[0] : new double[] {edge.from(), edge.to()}) {
        open |= Double.isInfinite(end);
        if (Double.isFinite(end)) {
          corners.add(plane.at(end));
        }
      }
    }
    List<Vector> shown = new ArrayList<>(path);
    if (corners.isEmpty()) {
      planes.forEach(plane -> shown.add(plane.at(0).times(2)));
    }
    double reach = path.stream().mapToDouble(Vector::length).max().orElse(0);
    for (Vector corner : corners) {
      if (reach == 0 || corner.length() <= FARTHEST_CORNER * reach) {
        shown.add(corner);
      }
    }
    double margin = open ? OPEN_MARGIN : MARGIN;
    double[] across = range(shown.stream().mapToDouble(Vector::x).toArray(), margin);
    double[] up = range(shown.stream().mapToDouble(Vector::y).toArray(), margin);
    return new Viewport(new Vector(across[0], up[0]), new Vector(across[1], up[1]));
  }

  /** Returns the corners of the frame, in pixels. */
  static List<Vector> corners() {
    return List.of(
        new Vector(LEFT, TOP),
        new Vector(LEFT + WIDTH, TOP),
        new Vector(LEFT + WIDTH, TOP + HEIGHT),
        new Vector(LEFT, TOP + HEIGHT));
  }

  /** Returns the frame as half-planes, in pixels. */
  static List<HalfPlane> frame() {
    return List.of(
        new HalfPlane(new Vector(-1, 0), -LEFT),
        new HalfPlane(new Vector(1, 0), LEFT + WIDTH),
        new HalfPlane(new Vector(0, -1), -TOP),
        new HalfPlane(new Vector(0, 1), TOP + HEIGHT));
  }

  /** Returns the multiples of 1, 2 or 5 times a power of ten that lie in a range. */
  static List<Double> ticks(double from, double to, int most) {
    double least = (to - from) / most;
    List<Double> ticks = new ArrayList<>();
    if (!Double.isFinite(least) || least < Double.MIN_NORMAL) {
      return ticks;
    }
    int exponent = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
    double first = Math.ceil(from / step.doubleValue());
    for (int count = 0; count <= most; count++) {
      double tick = step.multiply(BigDecimal.valueOf(first + count)).doubleValue();
      if (tick <= to) {
        ticks.add(tick);
      }
    }
    return ticks;
  }

  /** Returns as many ticks as have room for labels of so many pixels. */
  List<Double> ticksAcross(double labelWidth) {
    return ticks(low.x(), high.x(), (int) Math.max(1, Math.min(MOST_TICKS, WIDTH / labelWidth)));
  }

  List<Double> ticksUp() {
    return ticks(low.y(), high.y(), MOST_TICKS);
  }

  Vector pixel(Vector point) {
    return new Vector(LEFT, TOP + HEIGHT).plus(1, pixelDirection(point.plus(-1, low)));
  }

  Vector pixelDirection(Vector direction) {
    return new Vector(direction.x() / unitAcross(), direction.y() / unitUp());
  }

  HalfPlane pixel(HalfPlane plane) {
    Vector normal = new Vector(plane.normal().x() * unitAcross(), plane.normal().y() * unitUp());
    double offset = normal.dot(new Vector(LEFT, TOP + HEIGHT)) - plane.normal().dot(low);
    return HalfPlane.of(normal, plane.limit() + offset);
  }

  private double unitAcross() {
    return (high.x() - low.x()) / WIDTH;
  }

  private double unitUp() {
    return (low.y() - high.y()) / HEIGHT;
  }

  private static double[] range(double[] values, double margin) {
    double least = values.length == 0 ? 0 : values[0];
    double most = least;
    for (double value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    double size = Math.max(Math.abs(least), Math.abs(most));
    if (most - least <= NO_SPAN * Math.max(size, 1)) {
      return new double[] {least - Math.max(size, 1), most + Math.max(size, 1)};
    }
    // Where the values start at zero, the region most likely opens upwards only.
    double below = Math.abs(least) <= NO_SPAN * size ? MARGIN : margin;
    return new double[] {least - below * (most - least), most + margin * (most - least)};
  }
}
