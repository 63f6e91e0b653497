package org.pivotlp.classroom.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.pivotlp.classroom.arithmetic.Column;
import org.pivotlp.classroom.arithmetic.Reals;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;

/**
 * Primal affine scaling (Dikin 1967; Barnes 1986; Vanderbei, Meketon and Freedman 1986). With D =
 * diag(x), each step projects Dc on the null space of AD, and moves against that projection p for a
 * share of the way to the boundary.
 *
 * <p>The iterates only approach the optimum, and prove nothing. The result is therefore read off
 * the basis of their largest variables, or found by the simplex method where that is not optimal.
 */
final class AffineScaling {
  /** The relative improvement below which the method stops. */
  private static final double LEAST_IMPROVEMENT = 1e-9;

  /** A projection this small beside Dc is rounding: the objective is the same everywhere. */
  private static final double FLAT = 1e-13;

  /** Where the region has no interior, the artificial only tends to zero; this is near enough. */
  private static final double VANISHED = 1e-11;

  /**
   * Growth by this factor in one phase suggests a ray, and would soon drown the rows in rounding.
   */
  private static final double DIVERGED = 1e9;

  /** The method needs a few dozen iterates; after this many it is crawling along the boundary. */
  private static final int MOST_ITERATES = 500;

  private final ExactStandardForm form;
  private final Reals numbers;
  private final UserView<Double> view;
  private final Settings settings;
  private final Consumer<Step> steps;

  /** The number of columns, and the index of the artificial one, which is b - A1. */
  private final int width;

  private final DMatrixRMaj transposed;
  private final double[] point;
  private final double[] costs;
  private double scale = 1;
  private int iterates;
  private boolean limitReached;

  AffineScaling(ExactStandardForm form, Reals numbers, Settings settings, Consumer<Step> steps) {
    this.form = form;
    this.numbers = numbers;
    this.settings = settings;
    this.steps = steps;
    view = new UserView<>(form, numbers);
    width = form.columns.size();
    transposed = new DMatrixRMaj(width + 1, form.rows.size());
    point = new double[width + 1];
    costs = new double[width + 1];
    Arrays.fill(point, 1);
    for (int row = 0; row < form.rows.size(); row++) {
      transposed.set(width, row, form.rows.get(row).rightSide().doubleValue());
      scale = Math.max(scale, transposed.get(width, row));
    }
    for (int index = 0; index < width; index++) {
      Column column = form.columns.get(index);
      costs[index] = form.costs.get(index).doubleValue();
      for (int entry = 0; entry < column.rows.length; entry++) {
        transposed.set(index, column.rows[entry], column.values[entry]);
        transposed.add(width, column.rows[entry], -column.values[entry]);
      }
    }
  }

  Step.Result run() {
    double[] penalties = new double[width + 1];
    penalties[width] = 1;
    String ending = descend(1, "from all ones, drive the artificial w to 0", penalties);
    if (point[width] == 0) {
      ending = descend(2, form.goal(), costs);
    }
    if (limitReached) {
      return ResultBuilder.atLimit(settings);
    }
    steps.accept(new Step.Note("The iterates stop: " + ending + "."));
    return finishAtVertex();
  }

  /** Runs a phase, and returns why it ended. */
  private String descend(int phase, String goal, double[] objective) {
    steps.accept(
        new Step.Phase(phase, "Phase " + phase, goal, false, List.of(), shown(phase), userPoint()));
    for (int count = 0; count < MOST_ITERATES; count++) {
      DMatrixRMaj scaled = new DMatrixRMaj(width + 1, 1);
      Arrays.setAll(scaled.data, index -> point[index] * objective[index]);
      double[] projection = project(scaled);
      double largest = Arrays.stream(projection).max().orElse(0);
      double size = Arrays.stream(projection).map(Math::abs).max().orElse(0);
      if (!(size > FLAT * CommonOps_DDRM.elementMaxAbs(scaled))) {
        return "the projected direction is zero";
      }
      if (largest <= FLAT * size) {
        return "no variable falls along the direction";
      }
      if (iterates >= settings.iterationLimit()) {
        limitReached = true;
        return "the limit is reached";
      }
      double before = value(objective);
      move(phase, projection, largest);
      steps.accept(new Step.Iterate(++iterates, phase, shown(phase), userPoint()));
      double after = value(objective);
      if (phase == 1 && after == 0) {
        return "the point is feasible";
      }
      if (before - after <= LEAST_IMPROVEMENT * Math.max(Math.abs(before), phase == 1 ? 0 : 1)) {
        return "the relative improvement is below " + Quantity.of(LEAST_IMPROVEMENT);
      }
      if (Arrays.stream(point).anyMatch(value -> value > DIVERGED * scale)) {
        return "they grow without bound";
      }
    }
    return "they have not converged";
  }

  /** Returns what a least-squares fit by the rows of AD leaves of a vector. */
  private double[] project(DMatrixRMaj vector) {
    DMatrixRMaj matrix = transposed.copy();
    CommonOps_DDRM.multRows(point, matrix);
    DMatrixRMaj residual = vector.copy();
    // Column pivoting copes with redundant rows.
    LinearSolverDense<DMatrixRMaj> fit = LinearSolverFactory_DDRM.leastSquaresQrPivot(false, false);
    if (CommonOps_DDRM.elementMaxAbs(matrix) > 0 && fit.setA(matrix.copy())) {
      DMatrixRMaj prices = new DMatrixRMaj(matrix.numCols, 1);
      // The second pass removes the rounding of the first, which a long step would magnify.
      for (int pass = 0; pass < 2; pass++) {
        fit.solve(residual.copy(), prices);
        CommonOps_DDRM.multAdd(-1, matrix, prices, residual);
      }
    }
    return residual.data;
  }

  private void move(int phase, double[] projection, double largest) {
    double others = Arrays.stream(projection, 0, width).max().orElse(0);
    // The artificial may go all the way to zero if that keeps the others inside.
    boolean lands = phase == 1 && projection[width] * settings.step() > Math.max(others, 0);
    double length = lands ? 1 / projection[width] : settings.step() / largest;
    double[] direction = new double[width];
    Arrays.setAll(direction, index -> -point[index] * projection[index]);
    if (settings.verbosity() >= Settings.VECTOR_VERBOSITY) {
      List<String> names = form.columns.stream().map(column -> column.name).toList();
      List<List<Quantity>> cells =
          Stream.of(point, projection, direction).map(row -> numbers.showAll(boxed(row))).toList();
      String title = "Projected direction, taken " + Quantity.of(length) + " times";
      steps.accept(new Step.Table(title, names, List.of("x", "p", "-Dp"), cells));
    }
    Arrays.setAll(point, index -> point[index] * (1 - length * projection[index]));
    if (lands || point[width] < VANISHED) {
      point[width] = 0;
    }
  }

  private Step.Result finishAtVertex() {
    Settings silent = Settings.of(Method.TWO_PHASE);
    BasicSolution<Double> at = new BasicSolution<>(form, numbers, form.noBasis());
    IntStream.range(0, width)
        .boxed()
        .sorted(Comparator.comparingDouble(column -> -point[column]))
        .forEachOrdered(at::admit);
    if (!at.isFeasible()) {
      steps.accept(
          new Step.Note(
              "The largest variables form no feasible basis; two-phase simplex decides."));
      at = new BasicSolution<>(form, numbers, form.slackBasis());
      return new TextbookSimplex<>(at, silent, unseen -> {}).twoPhase();
    }
    TextbookSimplex<Double> simplex = new TextbookSimplex<>(at, silent, unseen -> {});
    Step.Result result = simplex.phaseTwo();
    String more =
        simplex.pivots() == 0 ? "" : " Simplex pivots from there: " + simplex.pivots() + ".";
    steps.accept(new Step.Note("The largest variables form a feasible basis." + more));
    return result;
  }

  private double value(double[] objective) {
    return IntStream.rangeClosed(0, width)
        .mapToDouble(index -> objective[index] * point[index])
        .sum();
  }

  private Quantity shown(int phase) {
    return Quantity.of(phase == 1 ? point[width] : view.objective(value(costs)));
  }

  private Step.Point userPoint() {
    return view.point(boxed(point), point[width] == 0);
  }

  private List<Double> boxed(double[] vector) {
    return Arrays.stream(vector, 0, width).boxed().toList();
  }
}
