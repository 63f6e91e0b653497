package org.pivotlp.classroom.generate;

import org.apache.commons.rng.core.source32.MersenneTwister;
import org.apache.commons.rng.core.util.NumberFactory;

/** The numbers of NumPy's {@code random.rand} after {@code random.seed}: MT19937, 53 bits each. */
final class NumPyRandom extends MersenneTwister {

  private static final int STATE_WORDS = 624;
  private static final int SEED_MULTIPLIER = 1_812_433_253;

  /** The library seeds from an array and NumPy from one word, so the state is set directly. */
  NumPyRandom(long seed) {
    super(new int[] {0});
    int[] state = new int[STATE_WORDS + 1];
    state[0] = (int) seed;
    for (int word = 1; word < STATE_WORDS; word++) {
      state[word] = SEED_MULTIPLIER * (state[word - 1] ^ (state[word - 1] >>> 30)) + word;
    }
    // The last entry is the position: every word counts as used, so the first draw twists.
    state[STATE_WORDS] = STATE_WORDS;
    byte[] own = NumberFactory.makeByteArray(state);
    byte[] inherited = splitStateInternal(getStateInternal(), own.length)[1];
    setStateInternal(composeStateInternal(own, inherited));
  }

  /** Returns a number in [0, 1), from 27 bits of one word and 26 of the next. */
  double rand() {
    long high = Integer.toUnsignedLong(next()) >>> 5;
    long low = Integer.toUnsignedLong(next()) >>> 6;
    return (double) ((high << 26) | low) * 0x1p-53;
  }

  /** Returns a whole number from {@code least} to {@code most}, both included. */
  int between(int least, int most) {
    return least + (int) (rand() * (most - least + 1));
  }
}
