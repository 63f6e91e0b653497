package org.pivotlp.examples;

import static org.pivotlp.modeling.Expression.dot;
import static org.pivotlp.modeling.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pivotlp.modeling.Constraint;
import org.pivotlp.modeling.LinearProgram;
import org.pivotlp.modeling.Result;
import org.pivotlp.modeling.Variable;

/**
 * The fewest rolls from which orders can be cut, by column generation (Gilmore and Gomory 1961).
 */
public final class CuttingStock {
  private CuttingStock() {}

  /** Prints the rolls that fractions of patterns would need, and those that whole ones do. */
  public static void main(String[] arguments) {
    double rollWidth = 110;
    double[] width = {20, 45, 50, 55, 75};
    double[] ordered = {48, 35, 24, 10, 8};

    // The first patterns cut one piece each.
    LinearProgram master = new LinearProgram();
    List<Variable> uses = new ArrayList<>(List.of(master.variables(width.length)));
    Constraint[] orders = new Constraint[width.length];
    Arrays.setAll(orders, i -> master.constraint(uses.get(i)).atLeast(ordered[i]));
    master.minimize(sum(uses));

    LinearProgram knapsack = new LinearProgram();
    Variable[] pieces = knapsack.variables(width.length, Variable::integer);
    knapsack.constraint(dot(width, pieces)).atMost(rollWidth);

    while (true) {
      knapsack.maximize(dot(master.solve().duals(orders), pieces));
      Result pattern = knapsack.solve();
      if (pattern.objective() <= 1 + 1e-6) {
        break; // No pattern is worth more than the roll that it takes.
      }
      Variable use = master.variable().cost(1);
      for (int i = 0; i < width.length; i++) {
        orders[i].set(use, pattern.value(pieces[i]));
      }
      uses.add(use);
    }
    System.out.printf("at least %.2f rolls%n", master.solve().objective());
    uses.forEach(Variable::integer);
    System.out.printf("%.0f whole rolls%n", master.solve().objective());
  }
}
