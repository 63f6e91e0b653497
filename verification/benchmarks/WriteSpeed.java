import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.WriteOptions;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/** Times writing a model and reading the written file, in turns. See docs/performance.md. */
public final class WriteSpeed {
  private static final int ROUNDS = Integer.getInteger("rounds", 7);

  private static final long LEAST_OF_17_DIGITS = 10_000_000_000_000_000L;

  private WriteSpeed() {}

  /** Prints the median CPU times for each file named, as it is and with 17 digits everywhere. */
  public static void main(String[] files) throws IOException {
    for (String file : files) {
      Model model = Models.read(Path.of(file));
      Model lengthened = withSeventeenDigits(model);
      for (Format format : Models.formats()) {
        if (List.of("free-mps", "fixed-mps", "lp", "lp-solve").contains(format.name())) {
          time(file, model, format);
          time(file + " with 17 digits", lengthened, format);
        }
      }
    }
  }

  private static void time(String title, Model model, Format format) throws IOException {
    double[] writing = new double[ROUNDS];
    double[] reading = new double[ROUNDS];
    Path file = Files.createTempFile("write-speed", "." + format.extensions().get(0));
    try {
      for (int round = 0; round < ROUNDS; round++) {
        Files.delete(file);
        double start = cpuMillis();
        Models.write(model, file, WriteOptions.defaults().withFormat(format));
        double written = cpuMillis();
        Model back = Models.read(file);
        reading[round] = cpuMillis() - written;
        writing[round] = written - start;
        boolean rounds = format.name().equals("fixed-mps");
        if (rounds ? back.nonzeroCount() != model.nonzeroCount() : !back.equals(model)) {
          throw new IOException(title + " does not come back from " + format.name());
        }
      }
      Arrays.sort(writing);
      Arrays.sort(reading);
      double write = writing[ROUNDS / 2];
      double read = reading[ROUNDS / 2];
      System.out.printf(
          "%s as %s, %.0f MB: write %.0f ms, read %.0f ms, ratio %.2f%n",
          title, format.name(), Files.size(file) / 1e6, write, read, write / read);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** The time of this thread, in the kernel too: other programs do not lengthen it. */
  private static double cpuMillis() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }

  private static Model withSeventeenDigits(Model model) {
    SplittableRandom random = new SplittableRandom(1);
    ModelBuilder result = Model.builder().name(model.name()).objectiveName(model.objectiveName());
    result.sense(model.sense());
    for (int row = 0; row < model.rowCount(); row++) {
      double lower = lengthen(model.rowLower(row), random);
      boolean equation = model.rowLower(row) == model.rowUpper(row);
      result.addRow(
          model.rowName(row), lower, equation ? lower : lengthen(model.rowUpper(row), random));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      result.addColumn(
          model.columnName(column),
          lengthen(model.cost(column), random),
          lengthen(model.declaredLower(column), random),
          lengthen(model.declaredUpper(column), random));
      result.setKind(column, model.kind(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        result.addCoefficient(
            model.entryRow(entry), column, lengthen(model.entryValue(entry), random));
      }
    }
    return result.build();
  }

  /** Returns a number of like size that needs 17 digits; zero and infinity stay. */
  private static double lengthen(double value, SplittableRandom random) {
    if (value == 0 || Double.isInfinite(value)) {
      return value;
    }
    // From 1 to 2, times a power of ten, many doubles lie between two decimals of 16 digits.
    double power = Math.pow(10, Math.floor(Math.log10(Math.abs(value))));
    while (true) {
      double candidate = power * random.nextDouble(1, 2);
      String mantissa = NumberOutput.toString(candidate, true).split("E", -1)[0].replace(".", "");
      if (Long.parseLong(mantissa) >= LEAST_OF_17_DIGITS) {
        return Math.copySign(candidate, value);
      }
    }
  }
}
