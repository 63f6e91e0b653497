package org.pivotlp.certificate.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.program.Deadline;

class ModularSystemTest {
  private final Deadline deadline = Deadline.of(Optional.empty());

  @ParameterizedTest
  @CsvSource({"-1e40, true", "-1.0000000000000000000000000000000001e40, false", "0, false"})
  void asksWhetherTheSolutionMeetsAFurtherEquation(BigDecimal constant, boolean met) {
    // 0.3 x + 0.1 y = 1 and 3 x - y = 0 give x = 5/3 and y = 5.
    ModularSystem system = new ModularSystem(2, 2, 3);
    system.addUnknown(0, new BigDecimal("0.3"), 0);
    system.addUnknown(0, new BigDecimal("0.1"), 1);
    system.addKnown(0, new BigDecimal("-1"));
    system.addUnknown(1, new BigDecimal("3"), 0);
    system.addUnknown(1, new BigDecimal("-1"), 1);
    system.addUnknown(2, new BigDecimal("6e39"), 0);
    system.addKnown(2, constant);

    assertThat(system.isMet(deadline)).isEqualTo(met);
  }

  @Test
  void anUnknownThatIsLeftUndecidedMeetsNothing() {
    ModularSystem system = new ModularSystem(2, 1, 1);
    system.addUnknown(0, BigDecimal.ONE, 0);
    system.addUnknown(0, BigDecimal.ONE, 1);

    assertThat(system.isMet(deadline)).isFalse();
  }
}
