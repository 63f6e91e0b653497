package org.pivotlp.examples;

import static org.pivotlp.modeling.Expression.dot;

import java.util.Arrays;
import org.pivotlp.modeling.Constraint;
import org.pivotlp.modeling.LinearProgram;
import org.pivotlp.modeling.Result;
import org.pivotlp.modeling.Variable;

/** The cheapest portions of four foods that give enough energy, protein and calcium. */
public final class Diet {
  private Diet() {}

  /** Prints the diet, and what one more unit of each nutrient would cost. */
  public static void main(String[] arguments) {
    double[] price = {0.3, 0.9, 0.6, 0.5}; // Oats, milk, eggs and beans.
    double[][] content = {{110, 160, 160, 260}, {4, 8, 13, 14}, {2, 285, 54, 80}};
    double[] need = {2000, 110, 800};

    LinearProgram diet = new LinearProgram();
    Variable[] portions = diet.variables(price.length, food -> food.atMost(5));
    Constraint[] enough = new Constraint[need.length];
    for (int n = 0; n < need.length; n++) {
      enough[n] = diet.constraint(dot(content[n], portions)).atLeast(need[n]);
    }
    diet.minimize(dot(price, portions));

    Result result = diet.solve();
    System.out.printf("%s at %.2f%n", result.status(), result.objective());
    System.out.println("portions " + Arrays.toString(result.values(portions)));
    System.out.println("prices " + Arrays.toString(result.duals(enough)));
  }
}
