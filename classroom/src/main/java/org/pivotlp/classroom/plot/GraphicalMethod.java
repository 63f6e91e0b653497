package org.pivotlp.classroom.plot;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.classroom.plot.HalfPlane.Stretch;
import org.pivotlp.classroom.plot.HalfPlane.Vector;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;
import org.pivotlp.model.Status;

/** Draws a model in two variables, and the points that a method's steps went through. */
public final class GraphicalMethod {
  /** Told apart with the common kinds of colour blindness too. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#8c6d31", "#6a3d9a");

  private static final String INK = "#222";
  private static final String GREY = "#777";
  private static final String PATH = "#d1340b";
  private static final String REGION = "fill=\"#cfe8d5\"";
  private static final String DASHED = " stroke-dasharray=\"5 4\"";
  private static final String LETTERS = "fill=\"" + INK + "\"";
  private static final String HALO = " stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"";

  /** With the other entries, as many as fit beside the frame. */
  private static final int MOST_IN_LEGEND = 12;

  /** Enough to show which way z rises, without hiding the constraints. */
  private static final int MOST_LEVELS = 6;

  /** In pixels, a digit of the 13-pixel font, since SVG cannot measure text for us. */
  private static final double LETTER_WIDTH = 8;

  /** An axis has room for a name of so many letters; the legend has the whole name. */
  private static final int LONGEST_NAME = 36;

  /** In pixels: a shorter move has no room for an arrowhead or a number of its own. */
  private static final double SHORTEST_MOVE = 18;

  /** In pixels: a shorter level line would be covered by its own label. */
  private static final double SHORTEST_LABELLED_LEVEL = 4 * SHORTEST_MOVE;

  /** In square pixels: a region below this is about one pixel thick, and needs an outline. */
  private static final double THIN_REGION = Viewport.WIDTH;

  private record Stop(int number, Vector place, boolean feasible) {}

  private final Model model;
  private final List<Constraint> constraints;
  private final List<HalfPlane> planes;
  private final List<Stop> path = new ArrayList<>();
  private final List<Stop> vertices = new ArrayList<>();
  private final Step.Result result;
  private final Viewport viewport;
  private final Svg svg = new Svg();
  private final Legend legend = new Legend();
  private final List<Double> ticksAcross;
  private boolean dualPivots;

  private GraphicalMethod(Model model, List<Step> steps, Step.Result result) {
    this.model = model;
    this.result = result;
    constraints = Constraint.allOf(model);
    planes = constraints.stream().flatMap(each -> each.halfPlanes().stream()).toList();
    steps.forEach(this::collect);
    List<Vector> shown = new ArrayList<>();
    path.forEach(stop -> shown.add(stop.place()));
    vertices.forEach(stop -> shown.add(stop.place()));
    if (result.values().size() == 2) {
      shown.add(vector(result.values()));
    }
    viewport = Viewport.around(shown, planes);
    double label = labelWidth(viewport.ticksAcross(LETTER_WIDTH));
    ticksAcross = viewport.ticksAcross(label + LETTER_WIDTH);
  }

  /** Returns a {@code figure} element with the picture and its legend. */
  public static String draw(Model model, List<Step> steps, Step.Result result) {
    return new GraphicalMethod(model, steps, result).draw();
  }

  private String draw() {
    drawRegion();
    drawAxes();
    drawConstraints();
    drawLevels();
    drawPath();
    drawEnd();
    double left = labelWidth(viewport.ticksUp()) + 10;
    double width = left + Viewport.WIDTH + labelWidth(ticksAcross) / 2;
    double height = Viewport.TOP + Viewport.HEIGHT + 42;
    return "<figure>\n"
        + svg.picture(Viewport.LEFT - left, width, height, "The graphical method")
        + legend.list()
        + "</figure>\n";
  }

  private void collect(Step step) {
    if (step instanceof Step.Phase phase && path.isEmpty()) {
      add(path, 0, phase.point());
      dualPivots = phase.dual();
    } else if (step instanceof Step.Pivot pivot) {
      add(path, pivot.number(), pivot.point());
    } else if (step instanceof Step.Iterate iterate) {
      add(path, iterate.number(), iterate.point());
    } else if (step instanceof Step.Vertex vertex) {
      Step.Point point = vertex.point();
      if (point != null) {
        add(vertices, vertex.number(), point);
      }
    }
  }

  private static void add(List<Stop> stops, int number, Step.Point point) {
    List<Double> coordinates = point.coordinates();
    if (coordinates.size() == 2 && coordinates.stream().allMatch(Double::isFinite)) {
      Vector place = new Vector(coordinates.get(0), coordinates.get(1));
      stops.add(new Stop(number, place, point.feasible()));
    }
  }

  private void drawRegion() {
    if (result.status() == Status.INFEASIBLE) {
      legend.text("No point satisfies all constraints");
      return;
    }
    List<Vector> region = Viewport.corners();
    for (HalfPlane plane : planes) {
      region = viewport.pixel(plane).clip(region);
    }
    if (!region.isEmpty()) {
      // An outline keeps a mere segment in sight, but would make an open region look closed.
      String outline = " " + stroke("#9fd0ab", 9) + " stroke-linejoin=\"round\"";
      String style = REGION + (area(region) < THIN_REGION ? outline : "");
      svg.shape("polygon", region, "class=\"region\" " + style);
      legend.line("Feasible region", stroke("#b5dcbf", 12));
    }
  }

  private static double area(List<Vector> polygon) {
    double twice = 0;
    for (int index = 0; index < polygon.size(); index++) {
      Vector next = polygon.get((index + 1) % polygon.size());
      twice += polygon.get(index).x() * next.y() - polygon.get(index).y() * next.x();
    }
    return Math.abs(twice) / 2;
  }

  private void drawAxes() {
    double bottom = Viewport.TOP + Viewport.HEIGHT;
    String centred = LETTERS + " text-anchor=\"middle\"";
    for (double tick : ticksAcross) {
      double across = viewport.pixel(new Vector(tick, 0)).x();
      svg.line(new Vector(across, bottom), new Vector(across, bottom + 5), stroke(GREY, 1));
      svg.text(new Vector(across, bottom + 18), Quantity.of(tick).toString(), centred);
    }
    for (double tick : viewport.ticksUp()) {
      double up = viewport.pixel(new Vector(0, tick)).y();
      svg.line(new Vector(Viewport.LEFT - 5, up), new Vector(Viewport.LEFT, up), stroke(GREY, 1));
      Vector place = new Vector(Viewport.LEFT - 8, up + 4);
      svg.text(place, Quantity.of(tick).toString(), LETTERS + " text-anchor=\"end\"");
    }
    svg.shape("polygon", Viewport.corners(), stroke("#bbb", 1));
    svg.text(
        new Vector(Viewport.LEFT + Viewport.WIDTH / 2, bottom + 37),
        shortened(model.columnName(0)),
        centred);
    svg.text(new Vector(Viewport.LEFT, Viewport.TOP - 8), shortened(model.columnName(1)), LETTERS);
  }

  private void drawConstraints() {
    for (int index = 0; index < constraints.size(); index++) {
      Constraint constraint = constraints.get(index);
      String colour = constraint.isBound() ? GREY : COLOURS.get(index % COLOURS.size());
      for (HalfPlane plane : constraint.halfPlanes()) {
        HalfPlane line = viewport.pixel(plane);
        Stretch seen = line.within(Viewport.frame());
        if (seen == null) {
          continue;
        }
        svg.line(
            line.at(seen.from()), line.at(seen.to()), "class=\"constraint\" " + stroke(colour, 2));
        if (constraint.lower() != constraint.upper()) {
          // Arrowheads near both ends point to the side that the constraint allows.
          Vector inwards = line.normal().times(-1);
          for (double share : new double[] {0.05, 0.95}) {
            Vector foot = line.at(seen.from() + share * (seen.to() - seen.from()));
            svg.head(foot.plus(9, inwards), inwards, colour);
          }
        }
      }
      if (index < MOST_IN_LEGEND) {
        legend.line(constraint.label(), stroke(colour, 2));
      }
    }
    if (constraints.size() > MOST_IN_LEGEND) {
      legend.text("and " + (constraints.size() - MOST_IN_LEGEND) + " more");
    }
  }

  private void drawLevels() {
    Vector cost = new Vector(model.cost(0), model.cost(1));
    if (cost.length() == 0) {
      return;
    }
    Vector span = viewport.high().plus(-1, viewport.low());
    double middle = cost.dot(viewport.low().plus(0.5, span)) + model.objectiveConstant();
    double half = (Math.abs(cost.x() * span.x()) + Math.abs(cost.y() * span.y())) / 2;
    String faint = stroke("#999", 1) + DASHED;
    for (double level : Viewport.ticks(middle - half, middle + half, MOST_LEVELS)) {
      List<Vector> ends = drawLevel(cost, level, faint);
      if (!ends.isEmpty() && ends.get(1).plus(-1, ends.get(0)).length() > SHORTEST_LABELLED_LEVEL) {
        Vector place = ends.get(0).plus(0.2, ends.get(1).plus(-1, ends.get(0)));
        String style = "fill=\"#666\" font-size=\"0.9em\" text-anchor=\"middle\"" + HALO;
        String label = "z = " + Quantity.of(level);
        // The label stays inside the frame, clear of the ticks and of the picture's edge.
        double inset = LETTER_WIDTH * label.length() / 2;
        double across =
            Math.max(
                Viewport.LEFT + inset, Math.min(place.x(), Viewport.LEFT + Viewport.WIDTH - inset));
        svg.text(new Vector(across, place.y()), label, style);
      }
    }
    legend.line("Level lines of z", faint);
    Quantity optimum = result.objective();
    if (optimum != null) {
      drawLevel(cost, optimum.value(), stroke(INK, 1.5) + DASHED);
      legend.line("z = " + optimum, stroke(INK, 1.5) + DASHED);
    }
  }

  /** Returns the ends of what was drawn; none if the line misses the frame. */
  private List<Vector> drawLevel(Vector cost, double level, String style) {
    HalfPlane line = viewport.pixel(HalfPlane.of(cost, level - model.objectiveConstant()));
    Stretch seen = line.within(Viewport.frame());
    if (seen == null) {
      return List.of();
    }
    List<Vector> ends = List.of(line.at(seen.from()), line.at(seen.to()));
    svg.shape("polyline", ends, "class=\"level\" " + style);
    return ends;
  }

  private void drawPath() {
    if (path.size() > 1) {
      List<Vector> pixels = path.stream().map(stop -> viewport.pixel(stop.place())).toList();
      svg.shape("polyline", pixels, "class=\"path\" " + stroke(PATH, 2.5));
      for (int index = 1; index < pixels.size(); index++) {
        Vector move = pixels.get(index).plus(-1, pixels.get(index - 1));
        if (move.length() >= SHORTEST_MOVE) {
          svg.head(pixels.get(index - 1).plus(0.6, move), move.times(1 / move.length()), PATH);
        }
      }
      legend.line("Path, by step number", stroke(PATH, 2.5));
    }
    List<Stop> stops = path.isEmpty() || !vertices.isEmpty() ? vertices : path;
    List<Vector> numbered = new ArrayList<>();
    for (Stop stop : stops) {
      Vector pixel = viewport.pixel(stop.place());
      svg.dot(pixel, 4, dotStyle(stop.feasible()), stop.number() + ": " + pair(stop.place()));
      if (numbered.stream().allMatch(other -> other.plus(-1, pixel).length() >= SHORTEST_MOVE)) {
        numbered.add(pixel);
        String style = "fill=\"" + PATH + "\" font-weight=\"bold\"" + HALO;
        svg.text(pixel.plus(1, new Vector(9, -9)), Integer.toString(stop.number()), style);
      }
    }
    if (stops.stream().anyMatch(stop -> !stop.feasible())) {
      String label =
          vertices.isEmpty() && !dualPivots ? "Artificials not yet zero" : "Infeasible basis";
      legend.dot(label, 4, dotStyle(false));
    }
  }

  private void drawEnd() {
    if (result.values().size() != 2) {
      return;
    }
    Vector end = vector(result.values());
    Vector pixel = viewport.pixel(end);
    if (result.status() == Status.OPTIMAL) {
      String label = "Optimum " + pair(end);
      svg.dot(pixel, 8, "class=\"optimum\" " + stroke(INK, 2), label);
      legend.dot(label, 7, stroke(INK, 2));
    } else if (result.ray().size() == 2) {
      Vector move = viewport.pixelDirection(vector(result.ray()));
      Vector direction = move.times(1 / move.length());
      double length = Double.POSITIVE_INFINITY;
      for (HalfPlane side : Viewport.frame()) {
        double rate = side.normal().dot(direction);
        if (rate > 0) {
          length = Math.min(length, (side.limit() - side.normal().dot(pixel)) / rate);
        }
      }
      Vector tip = pixel.plus(length, direction);
      svg.line(pixel, tip, "class=\"ray\" " + stroke(PATH, 3) + DASHED);
      svg.head(tip, direction, PATH);
      legend.line("Ray: z improves without end", stroke(PATH, 3) + DASHED);
    }
  }

  private static double labelWidth(List<Double> ticks) {
    return LETTER_WIDTH
        * ticks.stream().mapToInt(tick -> Quantity.of(tick).toString().length()).max().orElse(0);
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }

  private static String dotStyle(boolean feasible) {
    return "fill=\"" + (feasible ? PATH : "#fff") + "\" " + stroke(PATH, 1.5);
  }

  private static String stroke(String colour, double width) {
    return "stroke=\"" + colour + "\" stroke-width=\"" + width + "\"";
  }

  private static String pair(Vector point) {
    return "(" + Quantity.of(point.x()) + ", " + Quantity.of(point.y()) + ")";
  }

  private static Vector vector(List<Step.Named> values) {
    return new Vector(values.get(0).value().value(), values.get(1).value().value());
  }
}
