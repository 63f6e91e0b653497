package org.pivotlp.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

class WritingTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String[] NAMES =
      ("x|x_upper|obj|RHS|BND|RNG|MARKER|'MARKER'|ENDATA|end|st|free|inf|e1|1|1e5|.5|_1|a b|a_b| |$a"
              + "|*a|-|a-b|a:b|a\\b|x[1]|f(|a;|a\nb|%0041|año|\u2212|\ud800|\ud83d\ude00|max|subject|to|"
              + "long".repeat(80))
          .split("\\|");
  private static final double[] NUMBERS = {
    0, 1, 0.1, 0.3, 2e23, 1e20, 1e30, Math.nextDown(1e20), Double.MIN_VALUE, Double.MAX_VALUE
  };

  @TempDir Path folder;

  private static String write(Model model, String format) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Models.write(model, output, WriteOptions.defaults().withFormat(format));
    return output.toString(StandardCharsets.UTF_8);
  }

  private static Model read(String text) throws IOException {
    ByteArrayInputStream input = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return Models.readAll(input, "written", ReadOptions.defaults()).get(0).model();
  }

  private static double hostile(Random random) {
    double size =
        switch (random.nextInt(3)) {
          case 0 -> NUMBERS[random.nextInt(NUMBERS.length)];
          case 1 -> random.nextDouble() * Math.pow(10, random.nextInt(30) - 10);
          default -> Math.scalb(1 + random.nextDouble(), random.nextInt(2090) - 1070);
        };
    return random.nextBoolean() ? size : -size;
  }

  private static double[] bounds(Random random, DoubleSupplier number) {
    double one = number.getAsDouble();
    double other = number.getAsDouble();
    return switch (random.nextInt(8)) {
      case 0 -> new double[] {-INFINITY, INFINITY};
      case 1 -> new double[] {-INFINITY, one};
      case 2 -> new double[] {one, INFINITY};
      case 3 -> new double[] {one, one};
      case 4 -> new double[] {0, one};
      default -> new double[] {Math.min(one, other), Math.max(one, other)};
    };
  }

  private static Model model(Random random, DoubleSupplier number) {
    ModelBuilder model = Model.builder().sense(Sense.values()[random.nextInt(2)]);
    model.name(random.nextBoolean() ? "" : NAMES[random.nextInt(NAMES.length)]);
    model.objectiveName(random.nextBoolean() ? "" : NAMES[random.nextInt(NAMES.length)]);
    model.objectiveConstant(number.getAsDouble());
    for (String name : NAMES) {
      double[] bounds = bounds(random, number);
      if (random.nextInt(12) == 0) {
        model.addRow(name, bounds[0], bounds[1]);
      }
      bounds = bounds(random, number);
      if (random.nextInt(10) == 0) {
        int column = model.addColumn(name, number.getAsDouble(), bounds[0], bounds[1]);
        model.setKind(column, ColumnKind.values()[random.nextInt(4)]);
      }
    }
    for (int row = 0; row < model.rowCount(); row++) {
      for (int column = 0; column < model.columnCount(); column++) {
        model.addCoefficient(row, column, random.nextBoolean() ? 0 : number.getAsDouble());
      }
    }
    return model.build();
  }

  @Test
  void hostileModelsComeBackBitForBit() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Model model = model(random, () -> hostile(random));
      for (String format : List.of("mps", "lp")) {
        String text = write(model, format);
        assertEquals(model, read(text), text);
        assertEquals(text, write(read(text), format));
      }
      String fixed = write(model, "fixed-mps");
      assertEquals(fixed, write(read(fixed), "fixed-mps"));
    }
  }

  @Test
  void fixedLayoutKeepsShortNumbersAndSaysWhatItLoses() throws IOException {
    Random random = new Random(2);
    Path file = folder.resolve("fixed.mps");
    WriteOptions fixed = WriteOptions.defaults().withFormat("fixed-mps");
    for (int trial = 0; trial < 200; trial++) {
      Model model = model(random, () -> (random.nextInt(20001) - 10000) / 100.0);
      Models.write(model, file, fixed);
      assertEquals(model, Models.read(file, ReadOptions.defaults().withFormat("fixed-mps")));
    }
    Model third = Model.builder().objectiveConstant(-1 / 3.0).build();
    assertTrue(Models.write(third, file, fixed).notes().get(0).contains("lost up to 5 digits"));
  }

  @Test
  void theStandardFormHasTheSameOptimum() throws IOException {
    Random random = new Random(3);
    int optimal = 0;
    for (int trial = 0; trial < 500; trial++) {
      Model model = model(random, () -> random.nextInt(11) - 5);
      String text = write(model, "course");
      Model form = read(text);
      assertEquals(form, read(write(form, "course")));
      Solution expected = new SimplexSolver().solve(model, Options.defaults());
      Solution actual = new SimplexSolver().solve(form, Options.defaults());
      assertEquals(expected.status(), actual.status(), text);
      if (expected.status() == Status.OPTIMAL) {
        String[] words = text.lines().toList().get(1).split(" ");
        double sign = words[4].equals("-") ? -1 : 1;
        double mapped = Double.parseDouble(words[3]) + sign * actual.objective();
        assertEquals(expected.objective(), mapped, 1e-7, text);
        optimal++;
      }
    }
    assertTrue(optimal > 20, "optimal: " + optimal);
  }

  @Test
  void digitsAreShortestAndRenamingsAreReported() throws IOException {
    ModelBuilder model = Model.builder();
    model.addColumn("a b", 2e23, 0, 1);
    Path file = folder.resolve("model.lp");
    assertEquals(
        List.of(new WriteReport.Renaming("column", "a b", "a_b")),
        Models.write(model.build(), file).renamings());
    assertTrue(Files.readString(file).contains("+ 2e23 a_b"));
  }

  @Test
  void rowsThatWereEditedAreNotJoined() throws IOException {
    String text = write(read("min\n x\nst\n r: 1 <= 2 x <= 3\nend\n"), "lp");
    assertEquals(1, read(text).rowCount());
    assertEquals(2, read(text.replace("r_upper: + 2", "r_upper: + 5")).rowCount());
  }

  @Test
  void theExtensionChoosesTheCompression() throws IOException {
    Model model = read("min\n x\nst\n r: x >= 1\nend\n");
    for (String extension : List.of("gz", "bz2", "xz")) {
      Path file = folder.resolve("model.mps." + extension);
      Models.write(model, file);
      assertNotEquals((byte) 'N', Files.readAllBytes(file)[0]);
      assertEquals(model, Models.read(file));
    }
  }

  @Test
  void refusingLeavesTheOldFileAndNoOther() throws IOException {
    ModelBuilder model = Model.builder();
    for (int row = 0; row < 2000; row++) {
      model.addRow("r" + row, 0, INFINITY);
    }
    Path file = Files.writeString(folder.resolve("big.txt"), "old");
    assertThrows(WriteException.class, () -> Models.write(model.build(), file));
    assertEquals("old", Files.readString(file));
    assertEquals(1, folder.toFile().list().length);
  }
}
