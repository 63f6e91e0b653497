package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.verification.internal.Shuffle;

class ShuffleTest {
  @Test
  void changesTheOrderAndNothingElse() {
    Model model = TinyModels.plants().setKind(0, ColumnKind.INTEGER).build();
    Set<Model> orders = new HashSet<>();
    for (long seed = 0; seed < 40; seed++) {
      Model shuffled = Shuffle.of(model, seed);
      orders.add(shuffled);

      assertThat(shuffled).isEqualTo(Shuffle.of(model, seed));
      assertThat(facts(shuffled)).isEqualTo(facts(model));
    }
    assertThat(orders).hasSize(4).contains(model);
  }

  private static Set<String> facts(Model model) {
    Set<String> facts = new HashSet<>(Set.of(model.sense() + " " + model.objectiveConstant()));
    for (int row = 0; row < model.rowCount(); row++) {
      facts.add(model.rowName(row) + " " + model.rowLower(row) + " " + model.rowUpper(row));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      String name = model.columnName(column);
      facts.add(name + " " + model.columnLower(column) + " " + model.columnUpper(column));
      facts.add(name + " " + model.kind(column) + " " + model.cost(column));
      for (int row = 0; row < model.rowCount(); row++) {
        facts.add(name + " " + model.rowName(row) + " " + model.coefficient(row, column));
      }
    }
    return facts;
  }
}
