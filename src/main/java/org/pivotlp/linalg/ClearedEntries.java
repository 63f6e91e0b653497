package org.pivotlp.linalg;

import java.util.Arrays;

/**
 * The numbers that updates of the factors have made zero, last on top, while they may be undone.
 */
final class ClearedEntries {
  private double[] stack = new double[0];
  private int count;
  private boolean recording;

  void startRecording() {
    recording = true;
    count = 0;
  }

  void stopRecording() {
    recording = false;
  }

  boolean isRecording() {
    return recording;
  }

  void clear(double[] array, int from, int to) {
    if (recording) {
      if (count + to - from > stack.length) {
        stack = Arrays.copyOf(stack, 2 * (count + to - from));
      }
      System.arraycopy(array, from, stack, count, to - from);
      count += to - from;
    }
    Arrays.fill(array, from, to, 0);
  }

  /** Undoes the last {@link #clear}, which must have had this range. */
  void restore(double[] array, int from, int to) {
    count -= to - from;
    System.arraycopy(stack, count, array, from, to - from);
  }
}
