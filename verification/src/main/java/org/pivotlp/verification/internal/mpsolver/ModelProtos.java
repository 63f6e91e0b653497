package org.pivotlp.verification.internal.mpsolver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import org.pivotlp.certificate.CrossedBounds;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/**
 * Copies a model's relaxation into OR-Tools' own form, bit for bit. Its file writers keep six
 * digits, so a cross-check must not pass through them.
 *
 * <p>OR-Tools takes a lower bound above the upper for an invalid model, not an infeasible one. Such
 * an upper bound moves to an extra row, after the model's own, so that the peer still decides.
 */
final class ModelProtos {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private ModelProtos() {}

  static MPModelProto of(Model model) {
    MPModelProto.Builder proto =
        MPModelProto.newBuilder()
            .setMaximize(model.sense() == Sense.MAXIMIZE)
            .setObjectiveOffset(model.objectiveConstant());
    MPConstraintProto.Builder[] rows = rows(model);
    for (MPConstraintProto.Builder row : rows) {
      proto.addConstraint(row);
    }
    for (int row = 0; row < rows.length; row++) {
      if (CrossedBounds.inRow(model, row)) {
        proto.addConstraint(rows[row].setLowerBound(-INFINITY).setUpperBound(model.rowUpper(row)));
      }
    }
    for (int column = 0; column < model.columnCount(); column++) {
      double lower = model.columnLower(column);
      double upper = model.columnUpper(column);
      boolean crossed = CrossedBounds.inColumn(model, column);
      proto.addVariable(
          MPVariableProto.newBuilder()
              .setObjectiveCoefficient(model.cost(column))
              .setLowerBound(lower)
              .setUpperBound(crossed ? INFINITY : upper));
      if (crossed) {
        proto.addConstraint(
            MPConstraintProto.newBuilder()
                .addVarIndex(column)
                .addCoefficient(1)
                .setUpperBound(upper));
      }
    }
    return proto.build();
  }

  private static MPConstraintProto.Builder[] rows(Model model) {
    MPConstraintProto.Builder[] rows = new MPConstraintProto.Builder[model.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      double lower = model.rowLower(row);
      double upper = model.rowUpper(row);
      rows[row] =
          MPConstraintProto.newBuilder()
              .setLowerBound(lower)
              .setUpperBound(CrossedBounds.inRow(model, row) ? INFINITY : upper);
    }
    for (int column = 0; column < model.columnCount(); column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        rows[model.entryRow(entry)].addVarIndex(column).addCoefficient(model.entryValue(entry));
      }
    }
    return rows;
  }
}
