package org.pivotlp.verification.internal.stress.everyday;

import static org.pivotlp.verification.internal.stress.everyday.Draft.INFINITY;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.verification.internal.stress.everyday.Draft.Bounded;
import org.pivotlp.verification.internal.stress.everyday.Draft.Column;
import org.pivotlp.verification.internal.stress.everyday.Draft.Row;

/** Writes an everyday model and spoils it. Its answer is not known until it is proved. */
public final class EverydayModelBuilder {
  /** Kilo to giga, hours in seconds, years in hours, kilowatt-hours in joules, and the inverses. */
  private static final List<Double> UNITS =
      List.of(1e-9, 1e-6, 1e-4, 1e-3, 1e-2, 1e3, 3600.0, 8760.0, 1e6, 3.6e6, 1e9);

  /** Thirds, sevenths, feet, pounds and the like: factors whose products must be rounded. */
  private static final List<Double> CONVERSIONS =
      List.of(1.0, 1 / 3.0, 1 / 7.0, 0.3048, 1 / 0.3048, 1 / 0.45359237, 1 / 3.6, Math.PI, 1.1);

  private final Numbers numbers;
  private final Draft draft;

  private EverydayModelBuilder(Numbers numbers) {
    this.numbers = numbers;
    draft = Applications.draft(numbers);
  }

  /** Returns a model with one flaw. */
  public static Model withFlaw(Flaw flaw, String name, SplittableRandom random) {
    return build(EnumSet.of(flaw), name, random);
  }

  /** Returns a model with two to four flaws. */
  public static Model withSeveralFlaws(String name, SplittableRandom random) {
    Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
    List<Flaw> all = List.of(Flaw.values());
    int count = random.nextInt(2, 5);
    while (flaws.size() < count) {
      flaws.add(all.get(random.nextInt(all.size())));
    }
    return build(flaws, name, random);
  }

  private static Model build(Set<Flaw> flaws, String name, SplittableRandom random) {
    Numbers numbers = new Numbers(random, flaws.contains(Flaw.COMPUTED));
    EverydayModelBuilder builder = new EverydayModelBuilder(numbers);
    if (numbers.chance(0.1)) {
      builder.addContradiction();
    }
    if (numbers.chance(flaws.contains(Flaw.HUGE_BOUNDS) ? 0.25 : 0.1)) {
      builder.addArbitrage();
    }
    flaws.forEach(builder::add);
    return builder.draft.build(name, numbers.chance(0.7) ? Sense.MINIMIZE : Sense.MAXIMIZE);
  }

  private void add(Flaw flaw) {
    switch (flaw) {
      case BIG_M -> addSwitches();
      case EXTREME_COSTS -> addExtremeCosts();
      case RESTATED_ROWS -> restateRows();
      case MIXED_UNITS -> changeUnits(UNITS);
      case COMPUTED -> addComputedTotals();
      case HUGE_BOUNDS -> replaceInfinities();
    }
  }

  /** Asks for more than two rows allow together, by a margin from plain to very thin. */
  private void addContradiction() {
    Row sum = sumOfTwoRows();
    sum.lower = numbers.result(sum.upper + margin() * Math.max(1, Math.abs(sum.upper)));
    sum.upper = INFINITY;
  }

  /** Lets a column be undone at a profit, which is unbounded unless a flaw sets a limit. */
  private void addArbitrage() {
    int bought = numbers.whole(0, draft.columns.size() - 1);
    Column column = draft.columns.get(bought);
    column.upper = INFINITY;
    double profit = margin() * Math.max(1, Math.abs(column.cost));
    int sold = draft.column(numbers.result(-column.cost - profit));
    for (Row row : draft.rows) {
      Double coefficient = row.terms.get(bought);
      if (coefficient != null) {
        row.with(sold, -coefficient);
      }
    }
  }

  private double margin() {
    return numbers.chance(0.5) ? 0.1 : numbers.powerOfTen(-12, -2);
  }

  /** A column may be used only if its relaxed switch is on: {@code x <= M z}. */
  private void addSwitches() {
    double bigM = numbers.powerOfTen(5, 13);
    Row switchedOn = new Row(-INFINITY, numbers.whole(1, 5));
    for (Row row : someRows(0.1)) {
      // A row that holds only while its switch is off, which nearly always pays.
      int off = draft.column(numbers.magnitude(10, 1e7), 0, numbers.chance(0.3) ? 0 : 1);
      row.with(off, Double.isFinite(row.lower) ? bigM : -bigM);
    }
    for (int left = numbers.whole(2, 8); left > 0; left--) {
      int column = numbers.whole(0, draft.columns.size() - 1);
      double fixed = numbers.whole(0, 1);
      boolean open = numbers.chance(0.75);
      int on = draft.column(numbers.magnitude(10, 1e5), open ? 0 : fixed, open ? 1 : fixed);
      draft.atMost(0).with(column, 1).with(on, -bigM);
      if (numbers.chance(0.25)) {
        draft.atLeast(0).with(column, 1).with(on, -numbers.between(1, 20));
      }
      switchedOn.with(on, 1);
    }
    if (numbers.chance(0.5)) {
      draft.rows.add(switchedOn);
    }
  }

  /** Penalties for missing a row or using a column, and tiny costs that break ties. */
  private void addExtremeCosts() {
    double penalty = numbers.powerOfTen(5, 15);
    double tiny = numbers.powerOfTen(-12, -4);
    for (Column column : draft.columns) {
      if (numbers.chance(column.cost == 0 ? 0.4 : 0.15)) {
        column.cost = numbers.sign() * numbers.magnitude(tiny, 10 * tiny);
      } else if (column.lower == 0 && numbers.chance(0.05)) {
        column.cost = penalty;
      }
    }
    for (Row row : someRows(0.5)) {
      double price = numbers.chance(0.5) ? penalty : numbers.magnitude(penalty, 10 * penalty);
      if (Double.isFinite(row.lower)) {
        row.with(draft.column(price), 1);
      }
      if (Double.isFinite(row.upper)) {
        row.with(draft.column(price), -1);
      }
    }
  }

  /** Says rows again in other units, and then rounds or disturbs each number. */
  private void restateRows() {
    for (Row row : someRows(numbers.between(0.05, 0.5))) {
      double factor = numbers.oneOf(CONVERSIONS);
      int digits = numbers.whole(4, 15);
      double noise = numbers.chance(0.5) ? 0 : numbers.powerOfTen(-digits, -digits + 2);
      DoubleUnaryOperator restate =
          value -> Numbers.round(value * factor * (1 + noise * numbers.between(-1, 1)), digits + 1);
      double lower = restate.applyAsDouble(row.lower);
      double upper = row.lower == row.upper ? lower : restate.applyAsDouble(row.upper);
      // Two equations that are nearly parallel seldom meet, so mostly one side is restated.
      Row copy =
          row.lower == row.upper && numbers.chance(0.7)
              ? numbers.chance(0.5) ? draft.atLeast(lower) : draft.atMost(upper)
              : draft.row(Math.min(lower, upper), Math.max(lower, upper));
      row.terms.forEach((column, value) -> copy.with(column, restate.applyAsDouble(value)));
    }
  }

  private void changeUnits(List<Double> units) {
    double rowShare = numbers.between(0, 0.8);
    double columnShare = numbers.between(0, 0.8);
    double money = numbers.chance(0.3) ? numbers.oneOf(units) : 1;
    List<Double> columnUnits = new ArrayList<>();
    for (Column column : draft.columns) {
      double unit = numbers.chance(columnShare) ? numbers.oneOf(units) : 1;
      columnUnits.add(unit);
      column.cost = numbers.result(column.cost * unit * money);
      column.lower = numbers.result(column.lower / unit);
      column.upper = numbers.result(column.upper / unit);
    }
    for (Row row : draft.rows) {
      double unit = numbers.chance(rowShare) ? numbers.oneOf(units) : 1;
      row.lower = numbers.result(row.lower * unit);
      row.upper = numbers.result(row.upper * unit);
      row.terms.replaceAll(
          (column, value) -> numbers.result(value * unit * columnUnits.get(column)));
    }
  }

  /** Totals that are redundant but for rounding, and the dust that 0.1 + 0.2 - 0.3 leaves. */
  private void addComputedTotals() {
    for (int left = numbers.whole(0, 3); left > 0; left--) {
      sumOfTwoRows();
    }
    if (numbers.chance(0.3)) {
      for (Row row : someRows(0.2)) {
        int column = numbers.whole(0, draft.columns.size() - 1);
        row.terms.putIfAbsent(column, numbers.sign() * Math.scalb(1.0, numbers.whole(-56, -48)));
      }
    }
    if (numbers.chance(0.5)) {
      changeUnits(CONVERSIONS);
    }
  }

  private void replaceInfinities() {
    boolean alike = numbers.chance(0.7);
    double usual = hugeNumber();
    double share = numbers.chance(0.5) ? 1 : numbers.between(0.2, 1);
    List<Bounded> lines = new ArrayList<>(draft.columns);
    lines.addAll(numbers.chance(0.6) ? draft.rows : List.of());
    for (Bounded line : lines) {
      double huge = alike ? usual : hugeNumber();
      if (line.upper == INFINITY && line.lower < huge && numbers.chance(share)) {
        line.upper = huge;
      }
      if (line.lower == -INFINITY && line.upper > -huge && numbers.chance(share)) {
        line.lower = -huge;
      }
    }
    if (numbers.chance(0.3)) {
      Row budget = draft.atMost(usual);
      for (int column = 0; column < draft.columns.size(); column++) {
        budget.with(column, numbers.between(1, 10));
      }
    }
  }

  private double hugeNumber() {
    return numbers.chance(0.1)
        ? numbers.oneOf(List.of(0x1p31 - 1, 0x1p63, 9_999_999_999.0))
        : numbers.powerOfTen(9, 30);
  }

  /** Adds a row that two others imply; it has an upper bound, and is an equation if both are. */
  private Row sumOfTwoRows() {
    List<Row> parts = List.of(numbers.oneOf(draft.rows), numbers.oneOf(draft.rows));
    Row sum = draft.equalTo(0);
    for (Row part : parts) {
      double weight = (Double.isFinite(part.upper) ? 1 : -1) * numbers.between(0.5, 2);
      sum.upper = numbers.result(sum.upper + weight * (weight > 0 ? part.upper : part.lower));
      part.terms.forEach(
          (column, value) ->
              sum.with(
                  column, numbers.result(sum.terms.getOrDefault(column, 0.0) + weight * value)));
    }
    sum.lower = parts.stream().allMatch(part -> part.lower == part.upper) ? sum.upper : -INFINITY;
    return sum;
  }

  /** Returns about a share of the rows, and at least one. */
  private List<Row> someRows(double share) {
    List<Row> chosen = draft.rows.stream().filter(unused -> numbers.chance(share)).toList();
    return chosen.isEmpty() ? List.of(numbers.oneOf(draft.rows)) : chosen;
  }
}
