package org.pivotlp.verification.internal.mpsolver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPGeneralConstraintProto;
import com.google.ortools.linearsolver.MPIndicatorConstraint;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import org.pivotlp.model.Model;

/**
 * Adds the kinds of a model's columns to its relaxation in OR-Tools' form. That form has no
 * semi-continuous column, so each gets a binary switch z after the model's own columns, with l z <=
 * x <= u z. An infinite bound needs an indicator constraint instead, which only SCIP takes.
 */
final class ColumnKindProtos {
  private ColumnKindProtos() {}

  static MPModelProto addTo(MPModelProto relaxation, Model model) {
    MPModelProto.Builder proto = relaxation.toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      proto.getVariableBuilder(column).setIsInteger(model.kind(column).isInteger());
      double lower = model.declaredLower(column);
      double upper = model.declaredUpper(column);
      if (model.kind(column).isSemi() && (lower > 0 || upper < 0)) {
        int on = proto.getVariableCount();
        proto.addVariable(
            MPVariableProto.newBuilder().setLowerBound(0).setUpperBound(1).setIsInteger(true));
        addSide(proto, column, on, 1, upper);
        addSide(proto, column, on, -1, -lower);
      }
    }
    return proto.build();
  }

  /** Adds sign x <= bound z. */
  private static void addSide(
      MPModelProto.Builder proto, int column, int on, int sign, double bound) {
    MPConstraintProto.Builder side =
        MPConstraintProto.newBuilder().addVarIndex(column).addCoefficient(sign).setUpperBound(0);
    if (Double.isFinite(bound)) {
      proto.addConstraint(side.addVarIndex(on).addCoefficient(-bound));
    } else {
      proto.addGeneralConstraint(
          MPGeneralConstraintProto.newBuilder()
              .setIndicatorConstraint(
                  MPIndicatorConstraint.newBuilder()
                      .setVarIndex(on)
                      .setVarValue(0)
                      .setConstraint(side)));
    }
  }
}
