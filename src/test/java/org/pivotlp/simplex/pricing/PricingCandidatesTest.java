package org.pivotlp.simplex.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlp.simplex.state.SimplexState;

class PricingCandidatesTest {
  @Test
  void theShortlistNeverMissesTheLargest() {
    Random random = new Random(1);
    PricingCandidates candidates = new PricingCandidates(3000);
    candidates.reset();
    for (int index = 0; index < 3000; index++) {
      candidates.set(index, random.nextInt(40));
    }
    int taken = 0;
    for (int best = candidates.largest(); best != SimplexState.NONE; best = candidates.largest()) {
      assertThat(candidates.merit[best])
          .isEqualTo(Arrays.stream(candidates.merit).max().orElseThrow());
      candidates.set(best, 0);
      for (int change = 0; taken < 2000 && change < 8; change++) {
        candidates.set(random.nextInt(3000), random.nextInt(45));
      }
      taken++;
    }
    assertThat(candidates.merit).containsOnly(0);
  }
}
