package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Random models with awkward names, to be written in lp_solve's language. */
final class LpSolveModels {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<String> NAMES =
      List.of(
          ("x|x_upper|R1|R2|int|n_int|BIN|free|sec|sin|sos1|sos3|max|Minimise|inf|inf1|inflow|e1|1|_a"
                  + "|Infinity|infinity_|a b|a_b| |a-b|a:b|a;|a//b|a/|a/*b|a*/b|x[1]{2}.&#$%~'@^|x<1>"
                  + "|a\nb|%0041|a\u00f1o|\ud800|end|st|subject|to|"
                  + "long".repeat(80))
              .split("\\|"));
  private static final double[] NUMBERS = {
    0, 1, 0.1, 1e20, 1e30, Math.nextDown(1e30), Double.MIN_VALUE, Double.MAX_VALUE
  };

  private LpSolveModels() {}

  /** Returns a model with numbers of every size, and with limits that may cross. */
  static Model hostile(Random random) {
    DoubleSupplier size =
        () ->
            random.nextBoolean()
                ? NUMBERS[random.nextInt(NUMBERS.length)]
                : random.nextDouble() * Math.pow(10, random.nextInt(80) - 40);
    return build(random, () -> size.getAsDouble() * (random.nextBoolean() ? 1 : -1), true);
  }

  /** Returns a model that lp_solve can hold, with numbers that it prints in full. */
  static Model plain(Random random) {
    return build(random, () -> (random.nextInt(81) - 40) / 4.0, false);
  }

  static String write(Model model) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Models.write(model, output, WriteOptions.defaults().withFormat("lp-solve"));
    return output.toString(UTF_8);
  }

  private static Model build(Random random, DoubleSupplier number, boolean hostile) {
    ModelBuilder model = Model.builder().objectiveConstant(number.getAsDouble());
    model.sense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE);
    model.name(random.nextBoolean() ? "" : NAMES.get(random.nextInt(NAMES.size())));
    model.objectiveName(random.nextBoolean() ? "" : NAMES.get(random.nextInt(NAMES.size())));
    if (!hostile) {
      model.column("first", 1);
    }
    for (String name : NAMES) {
      if (random.nextInt(12) == 0) {
        double[] limits = limits(random, number, hostile);
        model.addRow(name, limits[0], limits[1]);
      }
      if (random.nextInt(12) == 0) {
        double[] limits = limits(random, number, hostile);
        double cost = random.nextBoolean() ? 0 : number.getAsDouble();
        int column = model.addColumn(name, cost, limits[0], limits[1]);
        model.setKind(column, ColumnKind.values()[random.nextInt(ColumnKind.values().length)]);
      }
    }
    for (int row = 0; row < model.rowCount(); row++) {
      for (int column = 0; column < model.columnCount(); column++) {
        model.addCoefficient(row, column, random.nextBoolean() ? 0 : number.getAsDouble());
      }
    }
    if (!hostile) {
      // lp_solve leaves a column without entries out of the files that it writes.
      int total = model.addRow("total", 0, 1);
      for (int column = 0; column < model.columnCount(); column++) {
        model.addCoefficient(total, column, 1);
      }
    }
    return model.build();
  }

  private static double[] limits(Random random, DoubleSupplier number, boolean mayCross) {
    double one = number.getAsDouble();
    double other = number.getAsDouble();
    return switch (random.nextInt(8)) {
      case 0 -> new double[] {-INFINITY, INFINITY};
      case 1 -> new double[] {-INFINITY, one};
      case 2 -> new double[] {one, INFINITY};
      case 3 -> new double[] {one, one};
      case 4 -> new double[] {0, INFINITY};
      case 5 -> new double[] {0, mayCross ? one : Math.abs(one)};
      default ->
          mayCross
              ? new double[] {one, other}
              : new double[] {Math.min(one, other), Math.max(one, other)};
    };
  }
}
