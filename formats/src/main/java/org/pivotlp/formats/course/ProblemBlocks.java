package org.pivotlp.formats.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/** The blocks of one problem, by label, and the model and the answer that they make. */
final class ProblemBlocks {
  private final SourceText source;
  private final Map<String, Block> blocks = new HashMap<>();
  private int lastOffset;

  ProblemBlocks(SourceText source) {
    this.source = source;
  }

  void put(String label, Block block) {
    blocks.put(label, block);
    lastOffset = block.offset();
  }

  boolean has(String label) {
    return blocks.containsKey(label);
  }

  boolean hasData() {
    return has("c") || has("A") || has("b");
  }

  Model model(String name) throws InputException {
    Block matrix = block("A");
    List<BigDecimal> costs = vector("c", matrix.width(), "column");
    List<BigDecimal> sides = vector("b", matrix.rows().size(), "row");
    ModelBuilder model = Model.builder().name(name).objectiveName("z");
    for (BigDecimal cost : costs) {
      String column = "x" + (model.columnCount() + 1);
      model.addColumn(column, round(cost, block("c")), 0, Double.POSITIVE_INFINITY);
    }
    for (int row = 0; row < sides.size(); row++) {
      double side = round(sides.get(row), block("b"));
      model.addRow("r" + (row + 1), side, side);
      for (int column = 0; column < costs.size(); column++) {
        BigDecimal entry = matrix.rows().get(row).get(column);
        if (entry.signum() != 0) {
          model.addCoefficient(row, column, round(entry, matrix));
        }
      }
    }
    return model.build();
  }

  Optional<CourseProblem.Answer> answer() throws InputException {
    if (!has("z*") && !has("vb*")) {
      return Optional.empty();
    }
    Optional<BigDecimal> objective = Optional.empty();
    if (has("z*")) {
      objective = Optional.of(block("z*").flat().get(0));
    }
    List<Integer> basis = new ArrayList<>();
    if (has("vb*")) {
      for (BigDecimal number : block("vb*").flat()) {
        double index = Numbers.round(number);
        if (index < 1 || index != (int) index) {
          throw source.error(block("vb*").offset(), "expected column numbers, from 1, in vb*");
        }
        basis.add((int) index);
      }
    }
    return Optional.of(new CourseProblem.Answer(objective, basis));
  }

  private Block block(String label) throws InputException {
    Block block = blocks.get(label);
    if (block == null) {
      throw source.error(lastOffset, "expected c, A and b, but this problem has no " + label);
    }
    return block;
  }

  private List<BigDecimal> vector(String label, int length, String noun) throws InputException {
    Block block = block(label);
    List<BigDecimal> numbers = block.flat();
    if (block.rows().size() > 1 && block.width() > 1) {
      throw source.error(block.offset(), "expected a vector for " + label + ", found a matrix");
    }
    if (numbers.size() != length) {
      String wanted = length + " numbers in " + label + ", one for each " + noun + " of A";
      throw source.error(block.offset(), "expected " + wanted + ", found " + numbers.size());
    }
    return numbers;
  }

  private double round(BigDecimal number, Block block) throws InputException {
    double value = Numbers.round(number);
    if (Double.isInfinite(value)) {
      throw source.error(block.offset(), "expected finite numbers once the scale is applied");
    }
    return value;
  }
}
