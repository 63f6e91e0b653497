package org.pivotlp.formats.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Restates a model without what GLPK or CLP refuses or misreads. */
public final class PortableModel {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private PortableModel() {}

  /** Names what portable output would mend, in a format of this name; most models have nothing. */
  public static List<String> obstacles(Model model, String format) {
    Dialect dialect =
        switch (format) {
          case "mps", "free-mps" -> Dialect.FREE_MPS;
          case "fixed-mps" -> Dialect.FIXED_MPS;
          case "lp" -> Dialect.LP;
          default -> null;
        };
    if (dialect == null) {
      return List.of();
    }
    List<String> obstacles = toRestate(model, dialect);
    if (Stream.concat(
                IntStream.range(0, model.rowCount()).mapToObj(model::rowName),
                IntStream.range(0, model.columnCount()).mapToObj(model::columnName))
            .anyMatch(dialect::needsPortableName)
        || dialect.needsPortableName(model.objectiveName())) {
      obstacles.add("some names");
    }
    return obstacles;
  }

  static Model of(Model model, Dialect dialect, ModelOutput output) {
    if (toRestate(model, dialect).isEmpty()) {
      return model;
    }
    ModelBuilder result = model.toBuilder();
    LegalNames columns = new LegalNames(dialect, true, name -> model.columnIndex(name) >= 0);
    LegalNames rows = new LegalNames(dialect, true, name -> model.rowIndex(name) >= 0);
    int sign = dialect != Dialect.LP && model.sense() == Sense.MAXIMIZE ? -1 : 1;
    if (sign < 0) {
      result.sense(Sense.MINIMIZE);
      output.note("the objective is negated and minimised: the maximum is minus the optimum");
    }
    for (int column = 0; column < model.columnCount(); column++) {
      double lower = model.columnLower(column);
      double upper = model.columnUpper(column);
      result.setCost(column, sign * model.cost(column));
      if (model.kind(column).isSemi()) {
        boolean integer = model.kind(column).isInteger();
        result.setKind(column, integer ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS);
        output.note("semi-continuous columns are relaxed to one interval that includes zero");
      }
      if (lower > upper) {
        int row = result.addRow(rows.invent(model.columnName(column) + "_up"), -INFINITY, upper);
        result.addCoefficient(row, column, 1);
        output.note("an upper bound below its lower bound is written as a row");
      }
      result.setColumnBounds(column, lower, lower > upper ? INFINITY : upper);
    }
    if (model.objectiveConstant() != 0 || model.columnCount() == 0) {
      String name = columns.invent("constant");
      result.objectiveConstant(0).addColumn(name, sign * model.objectiveConstant(), 1, 1);
      output.note("the objective's constant is the cost of a new column, " + name + ", fixed at 1");
    }
    if (dialect == Dialect.LP && result.rowCount() == 0) {
      result.addRow(rows.invent("empty"), 0, 0);
      output.note("the row 0 = 0 is added, since GLPK needs a row");
    }
    return result.build();
  }

  private static List<String> toRestate(Model model, Dialect dialect) {
    boolean semi = false;
    boolean crossed = false;
    for (int column = 0; column < model.columnCount(); column++) {
      semi |= model.kind(column).isSemi();
      crossed |= model.columnLower(column) > model.columnUpper(column);
    }
    List<String> parts = new ArrayList<>();
    if (dialect != Dialect.LP && model.sense() == Sense.MAXIMIZE) {
      parts.add("the maximisation");
    }
    if (model.objectiveConstant() != 0) {
      parts.add("the objective's constant");
    }
    if (semi) {
      parts.add("the semi-continuous columns");
    }
    if (crossed) {
      parts.add("the crossed bounds");
    }
    if (model.columnCount() == 0) {
      parts.add("the lack of columns");
    }
    if (dialect == Dialect.LP && model.rowCount() == 0) {
      parts.add("the lack of rows");
    }
    return parts;
  }
}
