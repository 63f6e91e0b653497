package org.pivotlp.verification.internal.stress.everyday;

import static org.pivotlp.verification.internal.stress.everyday.Draft.INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.verification.internal.stress.everyday.Draft.Row;

/** Writes a model of one of the common applications, as yet without a flaw. */
final class Applications {
  private final Draft draft = new Draft();
  private final Numbers numbers;

  /** Multiplies the number of periods, ingredients, customers, points or jobs. */
  private final int size;

  private Applications(Numbers numbers) {
    this.numbers = numbers;
    size = numbers.chance(0.98) ? 1 : numbers.chance(0.95) ? 2 : 5;
  }

  static Draft draft(Numbers numbers) {
    Applications writer = new Applications(numbers);
    List<Runnable> applications =
        List.of(
            writer::blending,
            writer::dispatch,
            writer::transport,
            writer::lotSizing,
            writer::cashFlow,
            writer::fitting,
            writer::scheduling);
    numbers.oneOf(applications).run();
    return writer.draft;
  }

  /** The cheapest mix whose contents, some of them traces, are near those of an even mix. */
  private void blending() {
    int ingredients = size * numbers.whole(3, 12);
    double batch = numbers.powerOfTen(0, 5);
    Row total = draft.equalTo(batch);
    for (int ingredient = 0; ingredient < ingredients; ingredient++) {
      double stock = numbers.chance(0.5) ? INFINITY : numbers.between(0.35 * batch, batch);
      total.with(draft.column(numbers.magnitude(0.5, 50), 0, stock), 1);
    }
    for (int left = size * numbers.whole(2, 7); left > 0; left--) {
      double richest = numbers.chance(0.2) ? numbers.powerOfTen(-7, -3) : 1;
      Row content = draft.row(-INFINITY, INFINITY);
      double even = 0;
      for (int ingredient = 0; ingredient < ingredients; ingredient++) {
        if (content.terms.isEmpty() || numbers.chance(0.7)) {
          double share = numbers.magnitude(richest / 100, richest);
          content.with(ingredient, share);
          even += share * batch / ingredients;
        }
      }
      int sides = numbers.whole(1, 3);
      content.lower = sides == 1 ? -INFINITY : numbers.between(0.7 * even, even);
      content.upper = sides == 2 ? INFINITY : numbers.between(even, 1.3 * even);
    }
  }

  /** Plants with ramp limits and a lossy store meet the demand of each hour. */
  private void dispatch() {
    int hours = size * numbers.whole(2, 6);
    int plants = numbers.whole(2, 5);
    List<Row> demands = new ArrayList<>();
    for (int hour = 0; hour < hours; hour++) {
      demands.add(draft.equalTo(numbers.between(100.0 * plants, 200.0 * plants)));
    }
    for (int plant = 0; plant < plants; plant++) {
      double price = numbers.between(10, 150);
      double capacity = numbers.between(190, 500);
      double ramp = numbers.between(60, 200);
      for (int hour = 0; hour < hours; hour++) {
        int output = draft.column(price, 0, capacity);
        demands.get(hour).with(output, 1);
        if (hour > 0) {
          draft.row(-ramp, ramp).with(output, 1).with(output - 1, -1);
        }
      }
    }
    double efficiency = numbers.between(0.85, 0.99);
    double kept = numbers.result(1 - numbers.powerOfTen(-6, -2));
    int level = -1;
    for (Row demand : demands) {
      int charge = draft.column(0);
      int discharge = draft.column(0);
      demand.with(charge, -1).with(discharge, 1);
      Row store = draft.equalTo(0).with(charge, -efficiency);
      store.with(discharge, numbers.datum(1 / efficiency));
      if (level >= 0) {
        store.with(level, -kept);
      }
      level = draft.column(0, 0, 400);
      store.with(level, 1);
    }
  }

  /** Half of these are balanced, so that one row depends on the others. */
  private void transport() {
    int sources = numbers.whole(2, 4) + size - 1;
    boolean balanced = numbers.chance(0.5);
    double scale = numbers.powerOfTen(0, 6);
    List<Row> demands = new ArrayList<>();
    double total = 0;
    for (int left = size * numbers.whole(2, 6); left > 0; left--) {
      double demand = numbers.between(scale, 10 * scale);
      total = numbers.result(total + demand);
      demands.add(draft.row(demand, balanced ? demand : INFINITY));
    }
    double unmet = total;
    for (int left = sources; left > 0; left--) {
      double supply = left == 1 ? unmet : numbers.between(0.5 * unmet / left, 1.5 * unmet / left);
      unmet = numbers.result(unmet - supply);
      Row source = balanced ? draft.equalTo(supply) : draft.atMost(numbers.datum(1.2 * supply));
      for (Row demand : demands) {
        int flow = draft.column(numbers.between(1, 30));
        source.with(flow, 1);
        demand.with(flow, 1);
      }
    }
  }

  /** Products share a machine, and what is made early is held in stock. */
  private void lotSizing() {
    int products = numbers.whole(1, 3);
    double capacity = numbers.between(250.0 * products, 600.0 * products);
    List<Row> periods = new ArrayList<>();
    for (int left = size * numbers.whole(3, 7); left > 0; left--) {
      periods.add(draft.atMost(capacity));
    }
    for (int product = 0; product < products; product++) {
      double hours = numbers.between(0.3, 2);
      double holding = numbers.between(0.1, 3);
      int stock = -1;
      for (Row period : periods) {
        int made = draft.column(numbers.between(5, 25));
        period.with(made, hours);
        Row balance = draft.equalTo(numbers.chance(0.15) ? 0 : numbers.between(20, 200));
        if (stock >= 0) {
          balance.with(stock, 1);
        }
        stock = draft.column(holding);
        balance.with(made, 1).with(stock, -1);
      }
    }
  }

  /** Deposits and loans carry money past the payments, to leave the most at the end. */
  private void cashFlow() {
    int months = size * numbers.whole(4, 12);
    double payment = numbers.powerOfTen(3, 10);
    double interest = numbers.powerOfTen(-5, -2);
    List<Row> balances = new ArrayList<>();
    balances.add(draft.equalTo(numbers.between(0.4 * months * payment, months * payment)));
    for (int month = 1; month <= months; month++) {
      balances.add(draft.equalTo(numbers.between(-payment, 0.3 * payment)));
    }
    for (int month = 0; month < months; month++) {
      for (int term = 1; term <= 6 && month + term <= months; term += term == 1 ? 2 : 3) {
        int deposit = draft.column(0);
        double rate = numbers.between(0.8 * term * interest, 1.2 * term * interest);
        balances.get(month).with(deposit, 1);
        balances.get(month + term).with(deposit, -numbers.result(1 + rate));
      }
      int loan = draft.column(0, 0, numbers.between(0.1 * payment, payment));
      balances.get(month).with(loan, -1);
      balances.get(month + 1).with(loan, numbers.result(1 + numbers.between(1, 4) * interest));
    }
    balances.get(months).with(draft.column(-1), 1);
  }

  /** A polynomial with the least sum of errors or the least largest error, at times over years. */
  private void fitting() {
    int powers = numbers.whole(2, 5);
    double origin = numbers.oneOf(List.of(0.0, 0.0, 100.0, 2000.0));
    double noise = numbers.powerOfTen(-9, 1);
    double slope = numbers.between(-5, 5);
    for (int power = 0; power < powers; power++) {
      draft.column(0, -INFINITY, INFINITY);
    }
    int largestError = numbers.chance(0.4) ? draft.column(1) : -1;
    for (int left = size * numbers.whole(5, 16); left > 0; left--) {
      double place = numbers.between(1, 20);
      double seen = numbers.result(7 + slope * place + numbers.between(-noise, noise));
      List<Row> errors =
          largestError >= 0
              ? List.of(
                  draft.atLeast(seen).with(largestError, 1),
                  draft.atMost(seen).with(largestError, -1))
              : List.of(draft.equalTo(seen).with(draft.column(1), 1).with(draft.column(1), -1));
      for (Row error : errors) {
        for (int power = 0; power < powers; power++) {
          error.with(power, numbers.result(StrictMath.pow(origin + place, power)));
        }
      }
    }
  }

  /** Jobs with precedences, deadlines and a shared machine, on a clock that reads up to 1e13. */
  private void scheduling() {
    int jobs = size * numbers.whole(3, 9);
    double tick = numbers.powerOfTen(0, 10);
    double epoch = numbers.chance(0.5) ? 0 : numbers.magnitude(1e6, 1e13);
    double horizon = 100.0 * jobs * tick;
    double[] duration = new double[jobs];
    for (int job = 0; job < jobs; job++) {
      duration[job] = numbers.magnitude(numbers.chance(0.2) ? 0.5 : tick, 90 * tick);
      double release = numbers.result(epoch + numbers.between(0, 50 * tick));
      double deadline = numbers.chance(0.3) ? numbers.result(release + horizon / 2) : INFINITY;
      draft.column(numbers.chance(0.5) ? 0 : numbers.between(0.5, 5), release, deadline);
    }
    // Measured from the start of the first job, the objective is a difference of large times.
    int end = draft.column(1, numbers.chance(0.5) ? 0 : -INFINITY, INFINITY);
    if (numbers.chance(0.3)) {
      draft.columns.subList(0, jobs).forEach(start -> start.cost = 0);
      draft.columns.get(0).cost = -1;
    }
    for (int job = 0; job < jobs; job++) {
      draft.atLeast(duration[job]).with(end, 1).with(job, -1);
      for (int earlier = Math.max(0, job - 4); earlier < job; earlier++) {
        if (numbers.chance(0.35)) {
          double wait = numbers.chance(0.2) ? duration[earlier] : INFINITY;
          draft.row(duration[earlier], duration[earlier] + wait).with(job, 1).with(earlier, -1);
        } else if (numbers.chance(0.3)) {
          int order = draft.column(0, 0, 1);
          Row after = draft.atLeast(numbers.result(duration[earlier] - horizon));
          after.with(job, 1).with(earlier, -1).with(order, -horizon);
          draft.atLeast(duration[job]).with(earlier, 1).with(job, -1).with(order, horizon);
        }
      }
    }
  }
}
