package org.pivotlp.verification.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/** Puts a model's rows and columns in a random order, which leaves its answer as it is. */
public final class Shuffle {
  private Shuffle() {}

  /** Returns the same model in the order that the seed decides. Names stay with their lines. */
  public static Model of(Model model, long seed) {
    // Neighbouring seeds would give Random nearly the same first draws.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    ModelBuilder shuffled =
        Model.builder()
            .name(model.name())
            .objectiveName(model.objectiveName())
            .sense(model.sense())
            .objectiveConstant(model.objectiveConstant());
    int[] newRow = new int[model.rowCount()];
    for (int row : permutation(model.rowCount(), random)) {
      newRow[row] = shuffled.addRow(model.rowName(row), model.rowLower(row), model.rowUpper(row));
    }
    for (int column : permutation(model.columnCount(), random)) {
      int newColumn =
          shuffled.addColumn(
              model.columnName(column),
              model.cost(column),
              model.declaredLower(column),
              model.declaredUpper(column));
      shuffled.setKind(newColumn, model.kind(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        shuffled.addCoefficient(newRow[model.entryRow(entry)], newColumn, model.entryValue(entry));
      }
    }
    return shuffled.build();
  }

  private static List<Integer> permutation(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }
}
