package org.pivotlp.simplex.state;

import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Program;

/**
 * The working bounds of all variables, and where the nonbasic ones stand.
 *
 * <p>The constraints are {@code Ax + s = 0}, so the slack {@code n + i} is minus the activity of
 * row i, with that row's bounds negated. Working bounds differ from the program's while a driver
 * perturbs, shifts or replaces them.
 */
public final class Variables {
  // The states of the variables that can enter the basis are the odd ones.
  public static final byte BASIC = 0;
  public static final byte FIXED = 2;
  static final byte AT_LOWER = 1;
  static final byte AT_UPPER = 3;
  static final byte FREE = 5;

  private final Program program;
  public final int count;
  public final double[] lower;
  public final double[] upper;
  public final byte[] state;

  /** The way a variable may move: 1 up, -1 down, 0 if it is basic, fixed or free. */
  public final byte[] direction;

  /** The number of nonbasic free variables. */
  int freeCount;

  /** A hash of all states, which identify the vertex. */
  public long fingerprint;

  /** Starts with the slacks basic. */
  public Variables(Program program) {
    this.program = program;
    count = program.variableCount();
    lower = new double[count];
    upper = new double[count];
    state = new byte[count];
    direction = new byte[count];
    restoreBounds();
    for (int column = 0; column < program.columnCount; column++) {
      placeNearZero(column);
    }
  }

  /** Takes the states of a program that had fewer columns. */
  Variables(Program wider, Variables former) {
    this(wider);
    int added = count - former.count;
    for (int variable = 0; variable < former.count; variable++) {
      int own = variable < former.program.columnCount ? variable : variable + added;
      if (former.state[variable] == BASIC) {
        makeBasic(own);
      } else {
        place(own, former.state[variable] == AT_UPPER);
      }
    }
  }

  public double originalLower(int variable) {
    return variable < program.columnCount ? program.lower[variable] : -program.upper[variable];
  }

  public double originalUpper(int variable) {
    return variable < program.columnCount ? program.upper[variable] : -program.lower[variable];
  }

  /** Goes back to the program's bounds; nonbasic variables keep their side where they can. */
  public void restoreBounds() {
    for (int variable = 0; variable < count; variable++) {
      double newLower = originalLower(variable);
      double newUpper = originalUpper(variable);
      if (newLower != lower[variable] || newUpper != upper[variable]) {
        setBounds(variable, newLower, newUpper);
      }
    }
  }

  /** Returns whether no bound is perturbed, shifted or replaced. */
  public boolean haveOriginalBounds() {
    for (int variable = 0; variable < count; variable++) {
      if (lower[variable] != originalLower(variable)
          || upper[variable] != originalUpper(variable)) {
        return false;
      }
    }
    return true;
  }

  public void setBounds(int variable, double newLower, double newUpper) {
    lower[variable] = newLower;
    upper[variable] = newUpper;
    if (state[variable] != BASIC) {
      place(variable, state[variable] == AT_UPPER);
    }
  }

  /** Makes a variable nonbasic at the bound asked for, or failing that wherever it can stand. */
  public void place(int variable, boolean atUpper) {
    boolean hasLower = lower[variable] > Double.NEGATIVE_INFINITY;
    boolean hasUpper = upper[variable] < Double.POSITIVE_INFINITY;
    if (lower[variable] == upper[variable]) {
      set(variable, FIXED, 0);
    } else if (hasUpper && (atUpper || !hasLower)) {
      set(variable, AT_UPPER, -1);
    } else if (hasLower) {
      set(variable, AT_LOWER, 1);
    } else {
      set(variable, FREE, 0);
    }
  }

  void placeNearZero(int variable) {
    place(variable, Math.abs(upper[variable]) < Math.abs(lower[variable]));
  }

  public void makeBasic(int variable) {
    set(variable, BASIC, 0);
  }

  /** Moves a boxed variable to its other bound, and returns the change in its value. */
  public double flip(int variable) {
    int way = direction[variable];
    set(variable, way > 0 ? AT_UPPER : AT_LOWER, -way);
    return way * range(variable);
  }

  public double range(int variable) {
    return upper[variable] - lower[variable];
  }

  /** Returns whether a variable is nonbasic and not fixed. */
  public boolean canEnter(int variable) {
    return enterable(variable) != 0;
  }

  /** Returns {@link #canEnter} as 1 or 0, for loops without branches. */
  public int enterable(int variable) {
    return state[variable] & 1;
  }

  /** Returns the value of a nonbasic variable, and zero for a basic one. */
  public double value(int variable) {
    return switch (state[variable]) {
      case AT_LOWER, FIXED -> lower[variable];
      case AT_UPPER -> upper[variable];
      default -> 0;
    };
  }

  /** Returns the status as a program sees it; a fixed variable stands where its price is right. */
  public BasisStatus status(int variable, double reducedCost) {
    byte current = state[variable];
    if (current == BASIC || current == FREE) {
      return current == BASIC ? BasisStatus.BASIC : BasisStatus.FREE;
    }
    boolean atUpper = current == FIXED ? reducedCost < 0 : current == AT_UPPER;
    boolean isSlack = variable >= program.columnCount;
    return atUpper != isSlack ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
  }

  public void setStatus(int variable, BasisStatus status) {
    if (status == BasisStatus.BASIC) {
      makeBasic(variable);
    } else {
      place(variable, (status == BasisStatus.AT_UPPER) != (variable >= program.columnCount));
    }
  }

  private void set(int variable, byte newState, int newDirection) {
    freeCount += (newState == FREE ? 1 : 0) - (state[variable] == FREE ? 1 : 0);
    fingerprint += RepeatableRandom.bits(variable) * (newState - state[variable]);
    state[variable] = newState;
    direction[variable] = (byte) newDirection;
  }
}
