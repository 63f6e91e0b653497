package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.bench.FastestPeer;
import org.pivotlp.verification.internal.bench.Timing;
import org.pivotlp.verification.internal.bench.Timing.Agreement;

class FastestPeerTest {
  @Test
  void takesTheFastestPeerWithTheRightAnswerOnEachModel() {
    FastestPeer fastest = new FastestPeer(0);

    fastest.add("first", right(1), List.of(right(8), right(4), took(0.1, Agreement.NO_ANSWER)));
    fastest.add("second", right(2), List.of(right(0.5), right(9), took(0.1, Agreement.DIFFERS)));
    fastest.add("too quick to count as the worst", right(0.08), List.of(right(0.01)));

    assertThat(fastest.meanRatio()).isCloseTo(2, within(1e-12));
    assertThat(fastest.totalRatio()).isCloseTo(3.08 / 4.51, within(1e-12));
    assertThat(fastest.ours().worstRatio()).isEqualTo(4);
    assertThat(fastest.ours().worstProblem()).isEqualTo("second");
  }

  @Test
  void aPeerWithTheRightObjectiveCountsEvenIfItsPointFailsTheCheck() {
    FastestPeer fastest = new FastestPeer(0);
    Timing loose = new Timing(null, Status.OPTIMAL, 1e-9, 0, 1, 0.5, 0.5, Agreement.DIFFERS, "");
    fastest.add("only", right(1), List.of(right(8), loose));
    assertThat(fastest.meanRatio()).isCloseTo(2, within(1e-12));
  }

  private static Timing right(double seconds) {
    return took(seconds, Agreement.AGREES);
  }

  private static Timing took(double seconds, Agreement agreement) {
    return new Timing(
        null,
        Status.OPTIMAL,
        agreement == Agreement.AGREES ? 0 : 7,
        0,
        1,
        seconds,
        seconds,
        agreement,
        "");
  }
}
