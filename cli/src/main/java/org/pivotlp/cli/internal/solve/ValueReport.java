package org.pivotlp.cli.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** The columns that {@code solve} shows: the optimum, a stopped search's best point, or the ray. */
final class ValueReport {
  private ValueReport() {}

  /** Returns what a problem on its own gets without {@code --values}; it may be no line. */
  static List<String> excerpt(Solution solution) {
    if (hasRay(solution)) {
      return headed(solution, ray(solution).firstNonzeros());
    }
    return hasPoint(solution) ? point(solution).excerpt() : List.of();
  }

  /** Returns the lines of {@code --values}. */
  static List<String> all(Solution solution) {
    if (hasRay(solution)) {
      return headed(solution, ray(solution).nonzeros());
    }
    return hasPoint(solution) ? point(solution).all() : List.of();
  }

  /** Writes the keys of {@code --values}. */
  static void write(JsonGenerator json, Solution solution) throws IOException {
    json.writeFieldName("values");
    if (hasPoint(solution)) {
      point(solution).write(json);
    } else {
      json.writeNull();
    }
    if (hasRay(solution)) {
      json.writeFieldName("ray");
      ray(solution).write(json);
    }
  }

  private static List<String> headed(Solution solution, List<String> ray) {
    String way = solution.model().sense() == Sense.MAXIMIZE ? "rises" : "falls";
    List<String> lines = new ArrayList<>();
    lines.add("The objective " + way + " without end along this ray. Is a bound or a row missing?");
    lines.addAll(ray);
    return lines;
  }

  /** The point of an unbounded model is merely feasible, and would be taken for a result. */
  private static boolean hasPoint(Solution solution) {
    return solution.hasValues()
        && (solution.status() == Status.OPTIMAL || !Double.isNaN(solution.bestObjective()));
  }

  private static boolean hasRay(Solution solution) {
    return solution.status() == Status.UNBOUNDED && solution.hasRay();
  }

  private static ColumnList point(Solution solution) {
    return new ColumnList(solution.model(), solution::value);
  }

  private static ColumnList ray(Solution solution) {
    return new ColumnList(solution.model(), solution::ray);
  }
}
