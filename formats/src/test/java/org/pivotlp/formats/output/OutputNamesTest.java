package org.pivotlp.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.input.Input;
import org.pivotlp.model.Model;

class OutputNamesTest {
  @Test
  void hostileAndRepeatedIdsGetPlainNames() {
    Model model = Model.builder().name("../../a\nb").build();
    String stem =
        OutputNames.stem(
            new Input("plants.lp", Path.of("plants.lp"), null, null),
            Problem.of(model, "lp"),
            true);
    OutputNames names = new OutputNames();

    assertThat(names.claim("", stem)).isEqualTo("plants-_.__._a_b");
    assertThat(names.claim("", stem)).isEqualTo("plants-_.__._a_b-2");
  }
}
