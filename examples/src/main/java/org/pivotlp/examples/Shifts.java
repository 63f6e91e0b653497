package org.pivotlp.examples;

import static org.pivotlp.modeling.Expression.sum;

import java.time.Duration;
import java.util.Arrays;
import org.pivotlp.model.Options;
import org.pivotlp.modeling.LinearProgram;
import org.pivotlp.modeling.Result;
import org.pivotlp.modeling.Variable;

/** Who works on which day, at the least pay, with nobody on three days in a row. */
public final class Shifts {
  private Shifts() {}

  /** Prints the pay, and a line of days for each person. */
  public static void main(String[] arguments) {
    double[] pay = {100, 110, 120, 135, 150};
    double[] needed = {3, 3, 2, 3, 4, 3, 2};

    LinearProgram rota = new LinearProgram();
    Variable[][] works = rota.variables(pay.length, needed.length, Variable::binary);
    for (int d = 0; d < needed.length; d++) {
      int day = d;
      rota.constraint(sum(pay.length, person -> works[person][day])).equalTo(needed[day]);
    }
    for (Variable[] days : works) {
      rota.constraint(sum(days)).between(2, 5);
      for (int day = 2; day < days.length; day++) {
        rota.constraint(sum(days[day - 2], days[day - 1], days[day])).atMost(2);
      }
    }
    rota.minimize(sum(pay.length, person -> sum(works[person]).times(pay[person])));

    Result result = rota.solve(Options.defaults().withTimeLimit(Duration.ofSeconds(60)));
    System.out.println(result);
    if (result.isFeasible()) {
      for (Variable[] days : works) {
        System.out.println(Arrays.toString(result.values(days)));
      }
    }
  }
}
