package org.pivotlp.formats.write.solution;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * What every kind of solution file holds, as keys and values. A value is a {@link Double}, an
 * {@link Integer}, a {@link Long} or a {@link String}, and a part that the solution lacks has no
 * key.
 */
record SolutionFields(Solution solution) {
  Map<String, Object> summary() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("solution_version", SolutionFormat.VERSION);
    fields.put("problem", model().name());
    fields.put("status", solution.status().name());
    fields.put("sense", model().sense().name());
    if (solution.status() == Status.OPTIMAL) {
      fields.put("objective", solution.objective());
    }
    fields.put("column_count", model().columnCount());
    fields.put("row_count", model().rowCount());
    fields.put("relaxed_columns", solution.isInteger() ? 0 : model().relaxedColumnCount());
    if (solution.isInteger()) {
      putIfFinite(fields, "best_objective", solution.bestObjective());
      putIfFinite(fields, "bound", solution.bound());
      putIfFinite(fields, "gap", solution.gap());
      fields.put("nodes", solution.nodes());
    }
    if (!solution.status().isAnswer() && !solution.message().isEmpty()) {
      fields.put("message", solution.message());
    }
    return fields;
  }

  Model model() {
    return solution.model();
  }

  /** Returns how many columns are listed: all, or none if nothing is known of them. */
  int listedColumns() {
    return model().columnCount() > 0 && !column(0).isEmpty() ? model().columnCount() : 0;
  }

  int listedRows() {
    return model().rowCount() > 0 && !row(0).isEmpty() ? model().rowCount() : 0;
  }

  Map<String, Object> column(int column) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (hasPoint()) {
      fields.put("value", solution.value(column));
    }
    if (solution.status() == Status.OPTIMAL) {
      if (solution.hasDuals()) {
        fields.put("reduced_cost", solution.reducedCost(column));
      }
      solution.basis().ifPresent(basis -> fields.put("basis", basis.columnStatus(column).name()));
    }
    if (solution.status() == Status.UNBOUNDED && solution.hasRay()) {
      fields.put("ray", solution.ray(column));
    }
    return fields;
  }

  Map<String, Object> row(int row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (hasPoint()) {
      fields.put("activity", solution.activity(row));
    }
    if (solution.status() == Status.OPTIMAL) {
      if (solution.hasDuals()) {
        fields.put("dual", solution.dual(row));
      }
      solution.basis().ifPresent(basis -> fields.put("basis", basis.rowStatus(row).name()));
    }
    if (solution.status() == Status.INFEASIBLE && solution.hasFarkasProof()) {
      fields.put("farkas", solution.farkasMultiplier(row));
    }
    return fields;
  }

  /** Returns a number with the digits that read back to the same bits. */
  static String number(Object value) {
    return value.toString();
  }

  private static void putIfFinite(Map<String, Object> fields, String key, double number) {
    if (Double.isFinite(number)) {
      fields.put(key, number);
    }
  }

  /** The point at which a linear solve gave up proves nothing, but a search's best is feasible. */
  private boolean hasPoint() {
    return solution.hasValues()
        && (solution.isInteger()
            || solution.status() == Status.OPTIMAL
            || solution.status() == Status.UNBOUNDED);
  }
}
