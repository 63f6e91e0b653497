package org.pivotlp.examples;

import static org.pivotlp.modeling.Expression.dot;
import static org.pivotlp.modeling.Expression.sum;

import java.util.Arrays;
import org.pivotlp.modeling.LinearProgram;
import org.pivotlp.modeling.Result;
import org.pivotlp.modeling.Variable;

/** The cheapest way to serve four shops from three depots. */
public final class Transport {
  private Transport() {}

  /** Prints the shipments, and then the cost when a road is closed. */
  public static void main(String[] arguments) {
    double[] stock = {40, 55, 35};
    double[] demand = {30, 25, 45, 20};
    double[][] cost = {{4, 7, 9, 8}, {6, 3, 5, 9}, {9, 8, 4, 2}};

    LinearProgram plan = new LinearProgram();
    Variable[][] ship = plan.variables(stock.length, demand.length);
    for (int depot = 0; depot < stock.length; depot++) {
      plan.constraint(sum(ship[depot])).atMost(stock[depot]);
    }
    for (int j = 0; j < demand.length; j++) {
      int shop = j;
      plan.constraint(sum(stock.length, depot -> ship[depot][shop])).equalTo(demand[shop]);
    }
    plan.minimize(sum(stock.length, depot -> dot(cost[depot], ship[depot])));

    Result result = plan.solve();
    System.out.println(result);
    for (Variable[] fromDepot : ship) {
      System.out.println(Arrays.toString(result.values(fromDepot)));
    }
    ship[1][1].atMost(0);
    System.out.println("with a road closed: " + plan.solve());
  }
}
