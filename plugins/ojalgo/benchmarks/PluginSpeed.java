import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.pivotlp.SimplexSolver;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.ojalgo.PivotLpIntegration;
import org.pivotlp.ojalgo.internal.OjAlgoSolver;

/** Times solves through the ojAlgo plug-in against direct ones. See docs/performance.md. */
public final class PluginSpeed {
  /** The first rounds only warm the JVM. */
  private static final int WARM_UP_ROUNDS = 3;

  private static final int ROUNDS = 5;

  private PluginSpeed() {}

  /** Prints the geometric mean, over the files named, of the ratios of the median times. */
  public static void main(String[] files) throws IOException {
    List<Model> models = new ArrayList<>();
    for (String file : files) {
      models.add(
          Models.read(Path.of(file)).toBuilder()
              .sense(Sense.MINIMIZE)
              .objectiveConstant(0)
              .build());
    }
    PivotLpIntegration integration = new PivotLpIntegration();
    double[][][] times = new double[models.size()][3][ROUNDS];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (int k = 0; k < models.size(); k++) {
        Model model = models.get(k);
        int slot = Math.max(0, round);
        long start = System.nanoTime();
        double optimum = new SimplexSolver().solve(model).objective();
        times[k][0][slot] = System.nanoTime() - start;
        times[k][1][slot] = time(model, optimum, copy -> copy.minimise(integration));
        times[k][2][slot] = time(model, optimum, integration::minimise);
      }
    }
    System.out.printf("model.minimise(integration): %.2f%n", meanRatio(times, 1));
    System.out.printf("integration.minimise(model): %.2f%n", meanRatio(times, 2));
  }

  private static long time(
      Model model, double optimum, Function<ExpressionsBasedModel, Optimisation.Result> solve) {
    ExpressionsBasedModel copy = OjAlgoSolver.copy(model);
    long start = System.nanoTime();
    Optimisation.Result result = solve.apply(copy);
    long time = System.nanoTime() - start;
    if (Double.isFinite(optimum)
        && !(Math.abs(result.getValue() - optimum) <= 1e-7 * Math.max(1, Math.abs(optimum)))) {
      System.out.println(
          model.name() + ": " + result.getState() + " " + result.getValue() + " for " + optimum);
    }
    return time;
  }

  private static double meanRatio(double[][][] times, int way) {
    return Math.exp(
        Arrays.stream(times)
            .mapToDouble(each -> Math.log(median(each[way]) / median(each[0])))
            .average()
            .orElseThrow());
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
