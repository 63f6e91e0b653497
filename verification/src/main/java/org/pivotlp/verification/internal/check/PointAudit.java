package org.pivotlp.verification.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlp.formats.solution.Claim;
import org.pivotlp.formats.solution.Part;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Status;

/**
 * Checks a point and, by weak duality, its optimality. With {@code d = c - A'y}, no feasible point
 * is better by more than the gap: the sum of each dual and reduced cost times the distance to the
 * bound that its sign selects. What the rounding of printed numbers can explain is never a fault.
 */
final class PointAudit {
  /** A sum may be off by this share of the tolerance times its terms, for their cancellation. */
  private static final double SHARE_OF_TERMS = 1e-3;

  /** A solver's own sums lose about this much of their terms to floating point. */
  private static final double ROUNDING = 1e-13;

  private final Model model;
  private final Claim claim;
  private final double tolerance;
  private final double[] values;
  private final Sum[] activities;
  private final Sum objective;
  private final List<Violation> violations = new ArrayList<>();
  private final List<Violation> gapShares = new ArrayList<>();
  private double gap;

  PointAudit(Model model, Claim claim, double[] values, double tolerance) {
    this.model = model;
    this.claim = claim;
    this.values = values;
    this.tolerance = tolerance;
    activities = Stream.generate(Sum::new).limit(model.rowCount()).toArray(Sum[]::new);
    objective = Sum.of(model.objectiveConstant(), Claim.ALL_DIGITS);
    for (int column = 0; column < values.length; column++) {
      objective.add(model.cost(column), values[column], claim.digits());
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        activities[model.entryRow(entry)].add(
            model.entryValue(entry), values[column], claim.digits());
      }
    }
  }

  Audit run() {
    checkPoint();
    double[] duals = claim.status() == Status.OPTIMAL ? claim.part(Part.DUAL) : null;
    if (duals != null) {
      checkDuals(duals);
    }
    violations.sort(
        Comparator.comparing(Violation::aspect).thenComparingDouble(each -> -each.amount()));
    if (!violations.isEmpty()) {
      String reason =
          switch (violations.get(0).aspect()) {
            case ROW, BOUND -> "the point is not feasible";
            case OBJECTIVE, ACTIVITY, REDUCED_COST ->
                "the point is feasible, but the file contradicts itself";
            default -> "the point is feasible, but the duals do not prove it optimal";
          };
      return audit(Ruling.FAILED, reason, duals != null);
    }
    return duals == null
        ? audit(
            Ruling.FEASIBLE,
            "the point is feasible; the file does not show that it is optimal",
            false)
        : audit(Ruling.OPTIMAL, "the point is feasible, and the duals prove it optimal", true);
  }

  private Audit audit(Ruling ruling, String reason, boolean hasGap) {
    return new Audit(ruling, reason, objective.value, hasGap ? gap : Double.NaN, violations);
  }

  private void checkPoint() {
    double[] stated = claim.part(Part.ACTIVITY);
    for (int row = 0; row < activities.length; row++) {
      String name = model.rowName(row);
      checkBounds(Aspect.ROW, name, activities[row], model.rowLower(row), model.rowUpper(row));
      if (stated != null) {
        checkStated(Aspect.ACTIVITY, name, stated[row], claim.digits(), activities[row]);
      }
    }
    for (int column = 0; column < values.length; column++) {
      checkBounds(
          Aspect.BOUND,
          model.columnName(column),
          Sum.of(values[column], claim.digits()),
          model.columnLower(column),
          model.columnUpper(column));
    }
    String name = model.objectiveName().isEmpty() ? "objective" : model.objectiveName();
    checkStated(Aspect.OBJECTIVE, name, claim.objective(), claim.objectiveDigits(), objective);
  }

  private void checkBounds(Aspect aspect, String name, Sum sum, double lower, double upper) {
    if (lower > Double.NEGATIVE_INFINITY && exceeds(lower - sum.value, allowance(sum, lower))) {
      violations.add(new Violation(aspect, name, sum.value, lower));
    } else if (upper < Double.POSITIVE_INFINITY
        && exceeds(sum.value - upper, allowance(sum, upper))) {
      violations.add(new Violation(aspect, name, sum.value, upper));
    }
  }

  private void checkStated(Aspect aspect, String name, double stated, int digits, Sum computed) {
    double allowed = allowance(computed, stated) + Sum.of(stated, digits).doubt;
    if (!Double.isNaN(stated) && exceeds(Math.abs(stated - computed.value), allowed)) {
      violations.add(new Violation(aspect, name, stated, computed.value));
    }
  }

  private void checkDuals(double[] duals) {
    // Tiny costs must not make every point optimal, nor may huge coefficients hide a wrong dual.
    double largestCost =
        IntStream.range(0, values.length)
            .mapToDouble(column -> Math.abs(model.cost(column)))
            .max()
            .orElse(0);
    double zero = tolerance * (largestCost == 0 ? 1 : Math.min(1, largestCost));
    double[] largestInRow = new double[duals.length];
    double[] stated = claim.part(Part.REDUCED_COST);
    for (int column = 0; column < values.length; column++) {
      Sum reduced = Sum.of(model.cost(column), Claim.ALL_DIGITS);
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int row = model.entryRow(entry);
        reduced.add(-model.entryValue(entry), duals[row], claim.digits());
        largestInRow[row] = Math.max(largestInRow[row], Math.abs(model.entryValue(entry)));
      }
      weigh(false, column, reduced, zero + tolerance * SHARE_OF_TERMS * reduced.size);
      if (stated != null) {
        checkStated(
            Aspect.REDUCED_COST, model.columnName(column), stated[column], claim.digits(), reduced);
      }
    }
    for (int row = 0; row < duals.length; row++) {
      weigh(true, row, Sum.of(duals[row], claim.digits()), zero / Math.max(1, largestInRow[row]));
    }
    double allowed = tolerance * Math.max(1, Math.abs(objective.value));
    if (exceeds(gap, allowed)) {
      violations.addAll(gapShares);
    }
    if (violations.stream()
        .map(Violation::aspect)
        .anyMatch(each -> each == Aspect.ROW_DUAL || each == Aspect.COLUMN_DUAL)) {
      gap = Double.NaN;
    }
  }

  /** Adds a multiplier's share to the gap, or notes that it selects a bound that is not there. */
  private void weigh(boolean row, int index, Sum multiplier, double zero) {
    if (!exceeds(Math.abs(multiplier.value), zero + multiplier.doubt)) {
      return;
    }
    String name = row ? model.rowName(index) : model.columnName(index);
    double lower = row ? model.rowLower(index) : model.columnLower(index);
    double upper = row ? model.rowUpper(index) : model.columnUpper(index);
    double bound = (multiplier.value > 0) == (model.sense() == Sense.MINIMIZE) ? lower : upper;
    if (Double.isInfinite(bound) || !Double.isFinite(multiplier.value)) {
      violations.add(
          new Violation(row ? Aspect.ROW_DUAL : Aspect.COLUMN_DUAL, name, multiplier.value, 0));
      return;
    }
    Sum level = row ? activities[index] : Sum.of(values[index], claim.digits());
    double distance = Math.abs(level.value - bound) - level.doubt - ROUNDING * level.size;
    if (distance > 0) {
      gap += Math.abs(multiplier.value) * distance;
      gapShares.add(
          new Violation(row ? Aspect.ROW_GAP : Aspect.COLUMN_GAP, name, level.value, bound));
    }
  }

  private double allowance(Sum sum, double target) {
    return tolerance * (Math.max(1, Math.abs(target)) + SHARE_OF_TERMS * sum.size) + sum.doubt;
  }

  /** Overflow excuses nothing. */
  private static boolean exceeds(double amount, double allowed) {
    return !Double.isFinite(allowed) || !(amount <= allowed);
  }
}
