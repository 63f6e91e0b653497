package org.pivotlp.verification.internal.stress;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random matrices of small whole numbers, held by rows. None is empty. */
final class RandomMatrices {
  /** Of a thousand models, so many are wide, tall, large and middling; the rest are small. */
  private static final int WIDE = 2;

  private static final int TALL = 2;
  private static final int LARGE = 4;
  private static final int MIDDLING = 80;

  private RandomMatrices() {}

  static int[][] of(Family family, SplittableRandom random) {
    int[][] matrix = blank(random);
    if (family == Family.NETWORK) {
      fillWithArcs(matrix, random);
    } else {
      fill(matrix, random);
    }
    if (family == Family.RANK_DEFICIENT || (family != Family.NETWORK && random.nextInt(8) == 0)) {
      addDependence(matrix, random);
    }
    return matrix;
  }

  static int nonzero(int largest, SplittableRandom random) {
    return random.nextInt(1, largest + 1) * (random.nextBoolean() ? 1 : -1);
  }

  /** The wide and the tall are just past the sizes at which the solver sifts and dualises. */
  private static int[][] blank(SplittableRandom random) {
    int draw = random.nextInt(1000);
    if (draw < WIDE) {
      return new int[random.nextInt(105, 130)][random.nextInt(2300, 2800)];
    }
    if (draw < WIDE + TALL) {
      return new int[random.nextInt(450, 700)][random.nextInt(10, 100)];
    }
    if (draw < WIDE + TALL + LARGE) {
      return new int[random.nextInt(100, 400)][random.nextInt(100, 500)];
    }
    if (draw < WIDE + TALL + LARGE + MIDDLING) {
      return new int[random.nextInt(15, 60)][random.nextInt(15, 80)];
    }
    return new int[random.nextInt(1, 15)][random.nextInt(1, 18)];
  }

  private static void fill(int[][] matrix, SplittableRandom random) {
    int rows = matrix.length;
    int columns = matrix[0].length;
    int largest = random.nextInt(3) == 0 ? 1 : 9;
    int entries = Math.max(rows, columns) * random.nextInt(2, 7);
    for (int entry = 0; entry < entries; entry++) {
      matrix[random.nextInt(rows)][random.nextInt(columns)] = nonzero(largest, random);
    }
  }

  private static void fillWithArcs(int[][] matrix, SplittableRandom random) {
    for (int arc = 0; arc < matrix[0].length; arc++) {
      matrix[random.nextInt(matrix.length)][arc] += 1;
      matrix[random.nextInt(matrix.length)][arc] -= 1;
    }
  }

  /** Makes the last rows and columns sums of multiples of the first, or plain multiples. */
  private static void addDependence(int[][] matrix, SplittableRandom random) {
    int columns = matrix[0].length;
    int keptColumns = random.nextInt((columns + 1) / 2, columns + 1);
    for (int column = keptColumns; column < columns; column++) {
      int first = random.nextInt(keptColumns);
      int second = random.nextInt(keptColumns);
      int firstWeight = nonzero(2, random);
      int secondWeight = random.nextInt(-1, 2);
      for (int[] row : matrix) {
        row[column] = firstWeight * row[first] + secondWeight * row[second];
      }
    }
    int keptRows = Math.max(1, random.nextInt(matrix.length / 2, matrix.length));
    for (int row = keptRows; row < matrix.length; row++) {
      int[] first = matrix[random.nextInt(keptRows)];
      int[] second = matrix[random.nextInt(keptRows)];
      int firstWeight = nonzero(2, random);
      int secondWeight = random.nextInt(-2, 3);
      Arrays.setAll(
          matrix[row], column -> firstWeight * first[column] + secondWeight * second[column]);
    }
  }
}
