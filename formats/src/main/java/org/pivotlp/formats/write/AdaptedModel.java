package org.pivotlp.formats.write;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/**
 * The names and bounds under which a model is written. Costs, kinds and the matrix stay in the
 * original, because copying a model takes about as long as writing it.
 */
final class AdaptedModel {
  /**
   * A written row.
   *
   * @param range how MPS holds the two sides, if it has two
   */
  record Row(String name, double lower, double upper, @Nullable MpsRange range) {}

  final Model original;
  final String name;
  final String objectiveName;
  final List<Row> rows = new ArrayList<>();

  /** Where each row of the original starts among the written ones; a row may become two. */
  final int[] rowStart;

  final String[] columnName;
  final double[] columnLower;
  final double[] columnUpper;

  AdaptedModel(Model original, String name, String objectiveName) {
    this.original = original;
    this.name = name;
    this.objectiveName = objectiveName;
    rowStart = new int[original.rowCount() + 1];
    columnName = new String[original.columnCount()];
    columnLower = new double[original.columnCount()];
    columnUpper = new double[original.columnCount()];
  }

  /** Copies everything into a model of its own. */
  Model toModel() {
    ModelBuilder result = Model.builder().name(name).objectiveName(objectiveName);
    result.sense(original.sense()).objectiveConstant(original.objectiveConstant());
    rows.forEach(row -> result.addRow(row.name(), row.lower(), row.upper()));
    for (int column = 0; column < original.columnCount(); column++) {
      result.addColumn(
          columnName[column], original.cost(column), columnLower[column], columnUpper[column]);
      result.setKind(column, original.kind(column));
      for (int entry = original.columnStart(column); entry < original.columnEnd(column); entry++) {
        int row = original.entryRow(entry);
        for (int written = rowStart[row]; written < rowStart[row + 1]; written++) {
          result.addCoefficient(written, column, original.entryValue(entry));
        }
      }
    }
    return result.build();
  }
}
