package org.pivotlp.modeling;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/**
 * What is left of a model and of its basis when rows and columns go. Each array gives the new index
 * by the old.
 */
final class Submodel {
  private final int[] newRow;
  private final int[] newColumn;

  Submodel(int[] newRow, int[] newColumn) {
    this.newRow = newRow;
    this.newColumn = newColumn;
  }

  ModelBuilder of(Model model) {
    ModelBuilder rest =
        Model.builder()
            .name(model.name())
            .objectiveName(model.objectiveName())
            .sense(model.sense())
            .objectiveConstant(model.objectiveConstant());
    for (int row = 0; row < newRow.length; row++) {
      if (newRow[row] != Line.REMOVED) {
        rest.addRow(model.rowName(row), model.rowLower(row), model.rowUpper(row));
      }
    }
    for (int column = 0; column < newColumn.length; column++) {
      if (newColumn[column] != Line.REMOVED) {
        addColumn(model, column, rest);
      }
    }
    return rest;
  }

  /**
   * The basis may be older than the last lines. It may come out too small or too large, which the
   * solver mends.
   */
  Basis of(Basis basis) {
    return Basis.of(
        kept(newColumn, basis.columnCount(), basis::columnStatus),
        kept(newRow, basis.rowCount(), basis::rowStatus));
  }

  private void addColumn(Model model, int column, ModelBuilder rest) {
    int added =
        rest.addColumn(
            model.columnName(column),
            model.cost(column),
            model.declaredLower(column),
            model.declaredUpper(column));
    rest.setKind(added, model.kind(column));
    for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
      int row = newRow[model.entryRow(entry)];
      if (row != Line.REMOVED) {
        rest.addCoefficient(row, added, model.entryValue(entry));
      }
    }
  }

  private static List<BasisStatus> kept(
      int[] newIndex, int count, IntFunction<BasisStatus> status) {
    return IntStream.range(0, count)
        .filter(index -> newIndex[index] != Line.REMOVED)
        .mapToObj(status)
        .toList();
  }
}
