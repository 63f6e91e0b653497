package org.pivotlp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.pivotlp.TestModels;

class ModelTest {
  private final ModelBuilder builder = TestModels.plants().toBuilder();

  @Test
  void addsRepeatedCoefficientsAndDropsZeros() {
    Model model = builder.addCoefficient(0, 0, -1).addCoefficient(2, 1, 0.5).build();
    assertThat(model.nonzeroCount()).isEqualTo(3);
    assertThat(model.coefficient(0, 0)).isZero();
    assertThat(model.coefficient(2, 1)).isEqualTo(2.5);
  }

  @Test
  void rowsCanNameTheirColumns() {
    ModelBuilder named = Model.builder().sense(Sense.MAXIMIZE).column("x0", 3).column("x1", 5);
    named.row("r0").plus(1, "x0").atMost(4).row("r1").plus(2, "x1").atMost(12);
    RowBuilder last = named.row("r2").plus(3, "x0").plus(2, "x1");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> last.plus(1, "y"))
        .withMessageContaining("'y'");
    assertThatIllegalStateException().isThrownBy(named::build).withMessageContaining("'r2'");
    assertThat(last.atMost(18).build()).isEqualTo(TestModels.plants());
  }

  @Test
  void aBuiltModelDoesNotFollowItsBuilder() {
    Model before = builder.build();
    assertThat(builder.setCost(0, 4).build()).isNotEqualTo(before);
    assertThat(before).isEqualTo(TestModels.plants());
  }

  @Test
  void relaxesASemiContinuousColumnToHoldZero() {
    Model model = builder.setColumnBounds(0, 2, 5).setKind(0, ColumnKind.SEMI_CONTINUOUS).build();
    assertThat(model.columnLower(0)).isZero();
    assertThat(model.declaredLower(0)).isEqualTo(2);
    assertThat(model.relaxedColumnCount()).isEqualTo(1);
  }

  @Test
  void refusesBadNumbersAndNamesAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addCoefficient(0, 1, Double.POSITIVE_INFINITY))
        .withMessageContaining("'x1' in row 'r0'");
    assertThatIllegalArgumentException().isThrownBy(() -> builder.setCost(0, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addRow("new", Double.NaN, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addColumn("x0", 0, 0, 1))
        .withMessageContaining("already");
    assertThat(builder.build()).isEqualTo(TestModels.plants());
  }
}
