package org.pivotlp.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MeritsTest {
  @Test
  void theShortlistNeverMissesTheLargest() {
    Random random = new Random(1);
    Merits merits = new Merits(3000);
    merits.reset();
    for (int index = 0; index < 3000; index++) {
      merits.set(index, random.nextInt(40));
    }
    int taken = 0;
    for (int best = merits.largest(); best != Tableau.NONE; best = merits.largest()) {
      assertThat(merits.merit[best]).isEqualTo(Arrays.stream(merits.merit).max().orElseThrow());
      merits.set(best, 0);
      for (int change = 0; taken < 2000 && change < 8; change++) {
        merits.set(random.nextInt(3000), random.nextInt(45));
      }
      taken++;
    }
    assertThat(merits.merit).containsOnly(0);
  }
}
