package org.pivotlp.modeling;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlp.IncrementalSolver;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Basis;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;

/**
 * A linear or integer program that is written with handles, and may be changed and solved any
 * number of times. Each linear solve goes on from the last. A call that throws changes nothing. Not
 * safe for use by several threads.
 *
 * <pre>{@code
 * LinearProgram plan = new LinearProgram();
 * Variable doors = plan.variable().atMost(4);
 * Variable windows = plan.variable().atMost(6);
 * plan.constraint(doors.times(3).plus(2, windows)).atMost(18);
 * plan.maximize(doors.times(3).plus(5, windows));
 * double made = plan.solve().value(doors);
 * }</pre>
 */
public final class LinearProgram {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  ModelBuilder builder = Model.builder();
  private final Lines<Variable> variables = new Lines<>("_x", variable -> variable.line);
  private final Lines<Constraint> constraints = new Lines<>("_c", constraint -> constraint.line);
  private IncrementalSolver solver = new IncrementalSolver();

  /** The basis of the last linear solve, and whether removals have renumbered it since. */
  private @Nullable Basis basis;

  private boolean renumbered;

  /** Creates an empty minimisation. */
  public LinearProgram() {}

  /** Returns a program that starts as a copy of a model, such as one that was read from a file. */
  public static LinearProgram of(Model model) {
    LinearProgram program = new LinearProgram();
    program.builder = model.toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      program.newVariable(
          model.columnName(column), model.declaredLower(column), model.declaredUpper(column));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      program.newConstraint(model.rowName(row), 0, model.rowLower(row), model.rowUpper(row));
    }
    return program;
  }

  /** Adds a variable that may take any value from zero up. */
  public Variable variable() {
    return variable(variables.freeName(name -> builder.columnIndex(name) >= 0));
  }

  /** Adds such a variable with a name, which no other variable may have. */
  public Variable variable(String name) {
    if (variables.hasRemoved() && builder.columnIndex(name) >= 0) {
      compact();
    }
    builder.addColumn(name, 0, 0, INFINITY);
    return newVariable(name, 0, INFINITY);
  }

  /** Adds so many variables from zero up. */
  public Variable[] variables(int count) {
    return variables(count, variable -> {});
  }

  /** Adds so many variables, and sets each up: with {@code Variable::binary}, say. */
  public Variable[] variables(int count, Consumer<Variable> setUp) {
    Variable[] added = new Variable[count];
    for (int k = 0; k < count; k++) {
      added[k] = variable();
      setUp.accept(added[k]);
    }
    return added;
  }

  /** Adds a table of variables from zero up. */
  public Variable[][] variables(int rows, int columns) {
    return variables(rows, columns, variable -> {});
  }

  /** Adds a table of variables, and sets each up. */
  public Variable[][] variables(int rows, int columns, Consumer<Variable> setUp) {
    Variable[][] added = new Variable[rows][];
    Arrays.setAll(added, row -> variables(columns, setUp));
    return added;
  }

  /** Adds a variable for each place of three equally long arrays. */
  public Variable[] variables(double[] cost, double[] lower, double[] upper) {
    BulkInput.checkBounds(cost.length, lower, upper);
    Arrays.stream(cost).forEach(Sum::requireFinite);
    Variable[] added = new Variable[cost.length];
    Arrays.setAll(added, k -> variable().cost(cost[k]).between(lower[k], upper[k]));
    return added;
  }

  /** Adds a constraint on an expression, whose bounds are to follow: {@code .atMost(18)}, say. */
  public Constraint constraint(Expression expression) {
    return constraint(freeConstraintName(), expression);
  }

  /** Adds such a constraint with a name, which no other constraint may have. */
  public Constraint constraint(String name, Expression expression) {
    if (constraints.hasRemoved() && builder.rowIndex(name) >= 0) {
      compact();
    }
    Terms terms = new Terms(expression, this);
    int row = builder.addRow(name, -INFINITY, INFINITY);
    for (int k = 0; k < terms.count; k++) {
      builder.addCoefficient(row, terms.columns[k], terms.coefficients[k]);
    }
    return newConstraint(name, terms.constant, -INFINITY, INFINITY);
  }

  /**
   * Adds a constraint for each pair of bounds, from a matrix in compressed rows. Constraint i has
   * the entries k from {@code start[i]} up to {@code start[i + 1]}, and entry k is {@code value[k]}
   * times {@code over[index[k]]}.
   */
  public Constraint[] constraints(
      Variable[] over, int[] start, int[] index, double[] value, double[] lower, double[] upper) {
    BulkInput.checkBounds(lower.length, lower, upper);
    BulkInput.checkMatrix(lower.length, over.length, start, index, value);
    int[] columns = Arrays.stream(over).mapToInt(variable -> variable.line.indexIn(this)).toArray();
    Constraint[] added = new Constraint[lower.length];
    for (int i = 0; i < added.length; i++) {
      String name = freeConstraintName();
      int row = builder.addRow(name, lower[i], upper[i]);
      for (int k = start[i]; k < start[i + 1]; k++) {
        builder.addCoefficient(row, columns[index[k]], value[k]);
      }
      added[i] = newConstraint(name, 0, lower[i], upper[i]);
    }
    return added;
  }

  /** Replaces the objective, and with it the cost of every variable. */
  public void minimize(Expression objective) {
    setObjective(Sense.MINIMIZE, objective);
  }

  /** Replaces the objective, and with it the cost of every variable. */
  public void maximize(Expression objective) {
    setObjective(Sense.MAXIMIZE, objective);
  }

  /** Takes a variable out of the objective and all constraints. Earlier results still know it. */
  public void remove(Variable variable) {
    variables.remove(variable.line.indexIn(this));
  }

  /** Removes a constraint. Earlier results still know it. */
  public void remove(Constraint constraint) {
    constraints.remove(constraint.line.indexIn(this));
  }

  /**
   * Returns the variable with a name, or throws {@link IllegalArgumentException} with the nearest
   * names.
   */
  public Variable variableNamed(String name) {
    return variables.named(builder.columnIndex(name), "variable", name);
  }

  /**
   * Returns the constraint with a name, or throws {@link IllegalArgumentException} with the nearest
   * names.
   */
  public Constraint constraintNamed(String name) {
    return constraints.named(builder.rowIndex(name), "constraint", name);
  }

  /** Returns the program as it stands, to be written to a file or given to another solver. */
  public Model toModel() {
    compact();
    return builder.build();
  }

  /** Solves with the default options. Integer variables are honoured. */
  public Result solve() {
    return solve(Options.defaults());
  }

  /** Solves with options. Integer variables are honoured, whatever {@link Options#integer} says. */
  public Result solve(Options options) {
    Model model = toModel();
    return solve(model, options.withInteger(model.relaxedColumnCount() > 0));
  }

  /** Solves with all variables taken as continuous, which also gives duals. */
  public Result solveRelaxation(Options options) {
    return solve(toModel(), options.withInteger(false));
  }

  private Result solve(Model model, Options options) {
    boolean linear = !options.integer() && options.algorithm() != Algorithm.BARRIER;
    Options warm =
        linear && renumbered && basis != null && options.startingBasis().isEmpty()
            ? options.withStartingBasis(basis)
            : options;
    Solution solution = solver.solve(model, warm);
    if (linear) {
      basis = solution.basis().orElse(basis);
      renumbered = false;
    }
    return new Result(this, solution, variables.serials(), constraints.serials());
  }

  private void setObjective(Sense sense, Expression objective) {
    Terms terms = new Terms(objective, this);
    double[] cost = new double[builder.columnCount()];
    for (int k = 0; k < terms.count; k++) {
      cost[terms.columns[k]] = Sum.requireFinite(cost[terms.columns[k]] + terms.coefficients[k]);
    }
    for (int column = 0; column < cost.length; column++) {
      builder.setCost(column, cost[column]);
    }
    builder.sense(sense).objectiveConstant(terms.constant);
  }

  /** Removals wait for this, so that many of them cost one pass over the matrix. */
  private void compact() {
    if (variables.hasRemoved() || constraints.hasRemoved()) {
      Model whole = builder.build();
      Submodel rest = new Submodel(constraints.compact(), variables.compact());
      builder = rest.of(whole);
      basis = basis == null ? null : rest.of(basis);
      renumbered = true;
      solver = new IncrementalSolver();
    }
  }

  private String freeConstraintName() {
    return constraints.freeName(name -> builder.rowIndex(name) >= 0);
  }

  private Variable newVariable(String name, double lower, double upper) {
    return variables.add(
        new Variable(new Line(this, name, variables.takeSerial(), variables.size(), lower, upper)));
  }

  private Constraint newConstraint(String name, double constant, double lower, double upper) {
    return constraints.add(
        new Constraint(
            new Line(this, name, constraints.takeSerial(), constraints.size(), lower, upper),
            constant));
  }
}
