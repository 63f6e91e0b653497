package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPGeneralConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPQuadraticObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;

class OrToolsModelsTest {
  @Test
  void takesWhatAnMpSolverExports() {
    Loader.loadNativeLibraries();
    MPSolver theirs = MPSolver.createSolver("GLOP");
    MPVariable doors = theirs.makeIntVar(0, 4, "doors");
    MPVariable windows = theirs.makeNumVar(-MPSolver.infinity(), 6, "windows");
    MPConstraint hours = theirs.makeConstraint(1.0 / 3, 19, "hours");
    hours.setCoefficient(doors, 3);
    hours.setCoefficient(windows, 2);
    theirs.objective().setCoefficient(doors, 3);
    theirs.objective().setCoefficient(windows, 5);
    theirs.objective().setOffset(10);
    theirs.objective().setMaximization();

    Model model = OrToolsModels.fromProto(theirs.exportModelToProto());
    Solution solution = new SimplexSolver().solve(model);

    assertThat(solution.objective()).isCloseTo(47, within(1e-9));
    assertThat(solution.value("doors")).isCloseTo(7.0 / 3, within(1e-9));
    assertThat(model.kind(0)).isEqualTo(ColumnKind.INTEGER);
    assertThat(model.columnLower(1)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(model.rowLower(model.rowIndex("hours"))).isEqualTo(1.0 / 3);
    SolverAssertions.assertMatchesGlop(new SimplexSolver(), model);
  }

  @Test
  void makesUpNamesThatDisplaceNone() {
    MPModelProto.Builder proto = MPModelProto.newBuilder();
    for (String name : List.of("", "x0", "a", "a")) {
      proto.addVariable(MPVariableProto.newBuilder().setName(name));
    }

    Model model = OrToolsModels.fromProto(proto.build());

    assertThat(IntStream.range(0, 4).mapToObj(model::columnName))
        .containsExactly("x0_", "x0", "a", "a_3");
  }

  @Test
  void refusesWhatIsNoValidLinearProgram() {
    var square = MPQuadraticObjective.newBuilder().addQvar1Index(0).addQvar2Index(0);
    assertRefused(oneVariable().setQuadraticObjective(square.addCoefficient(1)), "quadratic");
    assertRefused(
        oneVariable().addGeneralConstraint(MPGeneralConstraintProto.newBuilder()), "general");
    assertRefused(oneVariable().addConstraint(term(1, 1)), "unknown or repeated");
    assertRefused(
        oneVariable().addConstraint(term(0, 1).addVarIndex(0).addCoefficient(2)), "repeated");
    assertRefused(oneVariable().addConstraint(term(0, 1).addCoefficient(2)), "2 coefficients");
    assertRefused(oneVariable().addConstraint(term(0, Double.NaN)), "NaN");
  }

  private static MPModelProto.Builder oneVariable() {
    return MPModelProto.newBuilder().addVariable(MPVariableProto.newBuilder());
  }

  private static MPConstraintProto.Builder term(int variable, double coefficient) {
    return MPConstraintProto.newBuilder().addVarIndex(variable).addCoefficient(coefficient);
  }

  private static void assertRefused(MPModelProto.Builder proto, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OrToolsModels.fromProto(proto.build()))
        .withMessageContaining(reason);
  }
}
