package org.pivotlp.formats.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.pivotlp.formats.ReadException;

class LineTest {
  @Test
  void refusesALineJustPastTheLimit() throws ReadException {
    assertThat(Line.split("in", "x 1\n\ny 22\n", 4)).hasSize(3);
    assertThatThrownBy(() -> Line.split("in", "x 1\n\ny 22\n", 3))
        .hasMessageContainingAll("in:3:1", "at most 3 characters in a line");
  }
}
