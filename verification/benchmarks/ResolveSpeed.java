import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.modeling.Constraint;
import org.pivotlp.modeling.Expression;
import org.pivotlp.modeling.LinearProgram;
import org.pivotlp.modeling.Result;
import org.pivotlp.modeling.Variable;

/**
 * Times loops that change a model and solve again, against GLOP used incrementally. See
 * docs/performance.md.
 */
public final class ResolveSpeed {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int ROUNDS = 3;
  private static final int SWEEP_STEPS = 200;
  private static final int ROLL_WIDTH = 1000;

  /** One minimisation in the hands of one solver. */
  private abstract static class Session {
    /**
     * The time in the calls that change, solve and read; the knapsacks between them do not count.
     */
    long nanos;

    abstract void addRow(double lower, double upper);

    abstract void addColumn(double cost, double lower, double upper, int[] rows, double[] values);

    abstract void setRow(int row, double lower, double upper);

    /** Returns the optimum, or NaN. */
    abstract double solve(boolean dualFeasible);

    abstract double[] duals();
  }

  private static final class Ours extends Session {
    private final LinearProgram program = new LinearProgram();
    private final List<Constraint> constraints = new ArrayList<>();
    private Result result;

    @Override
    void addRow(double lower, double upper) {
      constraints.add(program.constraint(Expression.sum()).between(lower, upper));
    }

    @Override
    void addColumn(double cost, double lower, double upper, int[] rows, double[] values) {
      Variable variable = program.variable().cost(cost).between(lower, upper);
      for (int k = 0; k < rows.length; k++) {
        constraints.get(rows[k]).set(variable, values[k]);
      }
    }

    @Override
    void setRow(int row, double lower, double upper) {
      constraints.get(row).between(lower, upper);
    }

    @Override
    double solve(boolean dualFeasible) {
      result = program.solve();
      return result.objective();
    }

    @Override
    double[] duals() {
      return result.solution().duals();
    }
  }

  /** GLOP keeps its basis only without presolve, and is told which method suits the change. */
  private static final class Glop extends Session {
    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final List<MPConstraint> constraints = new ArrayList<>();

    Glop() {
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    }

    @Override
    void addRow(double lower, double upper) {
      constraints.add(solver.makeConstraint(lower, upper));
    }

    @Override
    void addColumn(double cost, double lower, double upper, int[] rows, double[] values) {
      MPVariable variable = solver.makeNumVar(lower, upper, "");
      solver.objective().setCoefficient(variable, cost);
      for (int k = 0; k < rows.length; k++) {
        constraints.get(rows[k]).setCoefficient(variable, values[k]);
      }
    }

    @Override
    void setRow(int row, double lower, double upper) {
      constraints.get(row).setBounds(lower, upper);
    }

    @Override
    double solve(boolean dualFeasible) {
      MPSolverParameters.LpAlgorithmValues method =
          dualFeasible
              ? MPSolverParameters.LpAlgorithmValues.DUAL
              : MPSolverParameters.LpAlgorithmValues.PRIMAL;
      parameters.setIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, method.swigValue());
      return solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL
          ? solver.objective().value()
          : Double.NaN;
    }

    @Override
    double[] duals() {
      return constraints.stream().mapToDouble(MPConstraint::dualValue).toArray();
    }
  }

  private ResolveSpeed() {}

  /** Runs column generation in three sizes, and a sweep of right sides on each file named. */
  public static void main(String[] files) throws IOException {
    Loader.loadNativeLibraries();
    List<Model> models = new ArrayList<>();
    for (String file : files) {
      models.add(Models.read(Path.of(file)));
    }
    for (boolean prints : new boolean[] {false, true}) {
      for (int orders : new int[] {50, 100, 200}) {
        compare(
            "cutting stock, " + orders + " widths",
            session -> generateColumns(session, orders),
            prints);
      }
      for (Model model : models) {
        compare("sweep, " + model.name(), session -> sweep(session, model), prints);
      }
    }
  }

  /** A loop that does not print only warms the JVM. */
  private static void compare(String title, ToDoubleFunction<Session> loop, boolean prints) {
    List<Supplier<Session>> sides = List.of(Ours::new, Glop::new);
    int rounds = prints ? ROUNDS : 1;
    double[][] millis = new double[2][rounds];
    double[] answer = new double[2];
    for (int round = 0; round < rounds; round++) {
      for (int side = 0; side < 2; side++) {
        Session session = sides.get(side).get();
        answer[side] = loop.applyAsDouble(session);
        millis[side][round] = session.nanos / 1e6;
      }
    }
    Arrays.stream(millis).forEach(Arrays::sort);
    if (prints) {
      boolean agree = Math.abs(answer[0] - answer[1]) <= 1e-6 * Math.abs(answer[1]);
      System.out.printf(
          "%s: PivotLP %.0f ms, GLOP %.0f ms, ratio %.2f%s%n",
          title,
          millis[0][rounds / 2],
          millis[1][rounds / 2],
          millis[0][rounds / 2] / millis[1][rounds / 2],
          agree ? "" : "; the answers differ: " + Arrays.toString(answer));
    }
  }

  /** Returns the last optimum. */
  private static double generateColumns(Session session, int orders) {
    Random random = new Random(orders);
    int[] width = random.ints(orders, ROLL_WIDTH / 20, ROLL_WIDTH / 2).toArray();
    for (int row = 0; row < orders; row++) {
      session.addRow(10 + random.nextInt(90), INFINITY);
      session.addColumn(1, 0, INFINITY, new int[] {row}, new double[] {ROLL_WIDTH / width[row]});
    }
    while (true) {
      session.nanos -= System.nanoTime();
      double optimum = session.solve(false);
      double[] duals = session.duals();
      session.nanos += System.nanoTime();
      int[] pieces = bestPattern(width, duals);
      int[] rows = IntStream.range(0, orders).filter(row -> pieces[row] > 0).toArray();
      if (Arrays.stream(rows).mapToDouble(row -> pieces[row] * duals[row]).sum() <= 1 + 1e-7) {
        return optimum;
      }
      double[] values = Arrays.stream(rows).mapToDouble(row -> pieces[row]).toArray();
      session.nanos -= System.nanoTime();
      session.addColumn(1, 0, INFINITY, rows, values);
      session.nanos += System.nanoTime();
    }
  }

  /** Solves the knapsack by dynamic programming. */
  private static int[] bestPattern(int[] width, double[] worth) {
    double[] best = new double[ROLL_WIDTH + 1];
    int[] lastPiece = new int[best.length];
    for (int piece = 0; piece < width.length; piece++) {
      for (int used = width[piece]; used <= ROLL_WIDTH; used++) {
        if (best[used - width[piece]] + worth[piece] > best[used]) {
          best[used] = best[used - width[piece]] + worth[piece];
          lastPiece[used] = piece;
        }
      }
    }
    int[] pieces = new int[width.length];
    for (int used = ROLL_WIDTH; best[used] > 0; used -= width[lastPiece[used]]) {
      pieces[lastPiece[used]]++;
    }
    return pieces;
  }

  /**
   * Loosens each inequality at a rate of its own, by up to a fifth. Returns the sum of the optima;
   * the first solve is not timed.
   */
  private static double sweep(Session session, Model model) {
    for (int row = 0; row < model.rowCount(); row++) {
      session.addRow(model.rowLower(row), model.rowUpper(row));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      int[] entries = IntStream.range(model.columnStart(column), model.columnEnd(column)).toArray();
      session.addColumn(
          (model.sense() == Sense.MINIMIZE ? 1 : -1) * model.cost(column),
          model.columnLower(column),
          model.columnUpper(column),
          Arrays.stream(entries).map(model::entryRow).toArray(),
          Arrays.stream(entries).mapToDouble(model::entryValue).toArray());
    }
    double total = session.solve(false);
    double[] rate = new Random(1).doubles(model.rowCount(), 0, 0.2 / SWEEP_STEPS).toArray();
    session.nanos -= System.nanoTime();
    for (int step = 1; step <= SWEEP_STEPS; step++) {
      for (int row = 0; row < rate.length; row++) {
        double lower = model.rowLower(row);
        double upper = model.rowUpper(row);
        double share = step * rate[row];
        if (lower < upper) {
          session.setRow(
              row, lower - share * (1 + Math.abs(lower)), upper + share * (1 + Math.abs(upper)));
        }
      }
      total += session.solve(true);
    }
    session.nanos += System.nanoTime();
    return total;
  }
}
