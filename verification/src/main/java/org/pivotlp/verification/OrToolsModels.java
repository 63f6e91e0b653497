package org.pivotlp.verification;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Takes over a model that was built with OR-Tools. */
public final class OrToolsModels {
  private OrToolsModels() {}

  /**
   * Copies a model bit for bit, such as that of {@code MPSolver.exportModelToProto()}. Variables
   * and constraints keep their indices, and their names where those are given and distinct. Integer
   * variables are marked as such; solvers relax them.
   *
   * @throws IllegalArgumentException if the model is invalid, or has a quadratic objective or
   *     general constraints
   */
  public static Model fromProto(MPModelProto proto) {
    if (proto.getQuadraticObjective().getCoefficientCount() > 0) {
      throw new IllegalArgumentException("not a linear program: the objective is quadratic");
    }
    if (proto.getGeneralConstraintCount() > 0) {
      throw new IllegalArgumentException("not a linear program: it has general constraints");
    }
    ModelBuilder model =
        Model.builder()
            .name(proto.getName())
            .sense(proto.getMaximize() ? Sense.MAXIMIZE : Sense.MINIMIZE)
            .objectiveConstant(proto.getObjectiveOffset());
    addColumns(model, proto.getVariableList());
    List<MPConstraintProto> constraints = proto.getConstraintList();
    List<String> names =
        distinct(constraints.stream().map(MPConstraintProto::getName).toList(), "r");
    for (int row = 0; row < names.size(); row++) {
      addRow(model, names.get(row), constraints.get(row));
    }
    return model.build();
  }

  private static void addColumns(ModelBuilder model, List<MPVariableProto> variables) {
    List<String> names = distinct(variables.stream().map(MPVariableProto::getName).toList(), "x");
    for (int column = 0; column < names.size(); column++) {
      MPVariableProto variable = variables.get(column);
      model.addColumn(
          names.get(column),
          variable.getObjectiveCoefficient(),
          variable.getLowerBound(),
          variable.getUpperBound());
      if (variable.getIsInteger()) {
        model.setKind(column, ColumnKind.INTEGER);
      }
    }
  }

  private static void addRow(ModelBuilder model, String name, MPConstraintProto constraint) {
    if (constraint.getVarIndexCount() != constraint.getCoefficientCount()) {
      throw new IllegalArgumentException(
          "constraint '%s' has %s variables but %s coefficients"
              .formatted(name, constraint.getVarIndexCount(), constraint.getCoefficientCount()));
    }
    int row = model.addRow(name, constraint.getLowerBound(), constraint.getUpperBound());
    Set<Integer> seen = new HashSet<>();
    for (int term = 0; term < constraint.getVarIndexCount(); term++) {
      int column = constraint.getVarIndex(term);
      if (column < 0 || column >= model.columnCount() || !seen.add(column)) {
        throw new IllegalArgumentException(
            "constraint '%s' has an unknown or repeated variable index, %s"
                .formatted(name, column));
      }
      model.addCoefficient(row, column, constraint.getCoefficient(term));
    }
  }

  /** OR-Tools allows empty and repeated names. No made-up name displaces a given one. */
  private static List<String> distinct(List<String> given, String prefix) {
    Set<String> taken = new HashSet<>(given);
    Set<String> kept = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (String name : given) {
      if (!name.isEmpty() && kept.add(name)) {
        names.add(name);
        continue;
      }
      String fresh = (name.isEmpty() ? prefix : name + "_") + names.size();
      while (!taken.add(fresh)) {
        fresh += "_";
      }
      names.add(fresh);
    }
    return names;
  }
}
