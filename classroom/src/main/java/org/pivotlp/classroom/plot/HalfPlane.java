package org.pivotlp.classroom.plot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points with {@code normal . point <= limit}. The normal has length 1. */
record HalfPlane(Vector normal, double limit) {
  /** Lets the two halves of an equation, or three lines through a vertex, meet after rounding. */
  private static final double ROUNDING = 1e-10;

  /** The sine of an angle at which two lines count as parallel. */
  private static final double PARALLEL = 1e-13;

  /** A point or a direction in the plane. */
  record Vector(double x, double y) {
    Vector plus(double times, Vector other) {
      return new Vector(x + times * other.x, y + times * other.y);
    }

    double dot(Vector other) {
      return x * other.x + y * other.y;
    }

    double length() {
      return Math.hypot(x, y);
    }

    Vector times(double factor) {
      return new Vector(factor * x, factor * y);
    }
  }

  /** The part of a line between two distances from its foot; either may be infinite. */
  record Stretch(double from, double to) {}

  /** Scales the inequality; the normal must not be zero. */
  static HalfPlane of(Vector normal, double limit) {
    double length = normal.length();
    return new HalfPlane(new Vector(normal.x() / length, normal.y() / length), limit / length);
  }

  /** Returns the point of the boundary at a signed distance from the one nearest the origin. */
  Vector at(double distance) {
    return normal.times(limit).plus(distance, along());
  }

  /** Returns the part of the boundary that lies in all the others, or null if there is none. */
  @Nullable Stretch within(List<HalfPlane> others) {
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (HalfPlane other : others) {
      double rate = other.normal.dot(along());
      double room = other.room(at(0));
      if (rate > PARALLEL) {
        to = Math.min(to, room / rate);
      } else if (rate < -PARALLEL) {
        from = Math.max(from, room / rate);
      } else if (room < 0) {
        return null;
      }
    }
    return from <= to ? new Stretch(from, to) : null;
  }

  /** Cuts a convex polygon down to this half-plane (Sutherland and Hodgman). */
  List<Vector> clip(List<Vector> polygon) {
    List<Vector> kept = new ArrayList<>();
    for (int index = 0; index < polygon.size(); index++) {
      Vector start = polygon.get(index);
      Vector end = polygon.get((index + 1) % polygon.size());
      double before = room(start);
      double after = room(end);
      if (before >= 0) {
        kept.add(start);
      }
      if ((before >= 0) != (after >= 0)) {
        kept.add(start.plus(before / (before - after), end.plus(-1, start)));
      }
    }
    return kept;
  }

  private Vector along() {
    return new Vector(-normal.y(), normal.x());
  }

  private double room(Vector point) {
    return limit - normal.dot(point) + ROUNDING * (Math.abs(limit) + point.length());
  }
}
