package org.pivotlp.formats;

import java.util.List;
import java.util.Random;

/**
 * Random files that use each piece of syntax which lp_solve reads, apart from SOS. All numbers and
 * quotients are short binary fractions, so that both readers must arrive at the very same doubles.
 */
final class LpSolveFiles {
  private static final List<String> COLUMNS =
      List.of("x", "Y2", "e1", "d.1", "z[1]{2}", "w_&#$%~'@^/a", "v<1>", "inflow");

  private final Random random;
  private final StringBuilder text = new StringBuilder();

  LpSolveFiles(Random random) {
    this.random = random;
  }

  /** Returns a file; call it once. */
  String next() {
    text.append(pick("", "/* a;\n b */\n", "// a; b\n"));
    text.append(pick("", "max:", "min: ", "MAX : ", "Minimise:", "maximize: ", "minimize:"));
    end(random.nextInt(8) == 0 ? "" : expression(1 + random.nextInt(4)));
    // lp_solve forgets some columns that only ever have the coefficient 0.
    end("all: " + String.join(" + ", COLUMNS) + " >= 1");
    for (int row = random.nextInt(7); row > 0; row--) {
      addRow("row" + row + pick(":", " : "));
    }
    for (String column : COLUMNS) {
      addBounds(column);
    }
    for (int section = random.nextInt(5); section > 0; section--) {
      text.append('\n').append(pick("int", "INT", "integer", "bin", "binary", "free", "sec"));
      int first = random.nextInt(COLUMNS.size() - 1);
      text.append(pick(" ", "\n")).append(COLUMNS.get(first));
      text.append(pick(",", " ", " , ")).append(pick(COLUMNS.get(first + 1), "unknown"));
      text.append(';');
    }
    return text.append('\n').toString();
  }

  private void addRow(String label) {
    String maybeLabel = pick("", label);
    String sum = expression(2 + random.nextInt(3));
    switch (random.nextInt(9)) {
      case 0 -> end(maybeLabel + expression(1) + comparison() + expression(2));
      case 1 -> end(maybeLabel + constant() + comparison() + sum);
      case 2 -> end(maybeLabel + "-" + number() + atMost() + sum + atMost() + number());
      // Before a negative last limit, lp_solve gives a constant in the middle the wrong sign.
      case 3 -> end(maybeLabel + number() + atLeast() + "x - 2 Y2" + atLeast() + "-" + number());
      case 4 -> end(label + expression(1) + comparison() + constant());
      case 5 -> {
        end(label + sum + atMost() + "1000; " + label + atLeast() + constant());
        // If the next statement opened with a constant, lp_solve would apply parts of it here.
        end("x + Y2 >= 0");
      }
      case 6 -> end(maybeLabel + sum + pick(" >= -1e30", " <= 1e+31", " >= -Inf", " <= +infinity"));
      default -> end(maybeLabel + sum + comparison() + constant());
    }
  }

  /** Every bound admits 0.5, so that none contradicts another. */
  private void addBounds(String column) {
    for (int count = random.nextInt(3); count > 0; count--) {
      switch (random.nextInt(8)) {
        case 0 -> end(column + atMost() + number());
        case 1 -> end("-2 " + column + atLeast() + "-" + number());
        case 2 -> end("-" + number() + atMost() + "4 " + column + " - 1");
        case 3 -> end("-" + number() + atMost() + column + atMost() + number());
        case 4 -> end(number() + atLeast() + column + atLeast() + "0.25");
        case 5 -> end("2 " + column + " = 1");
        case 6 -> end("0 " + column + atMost() + number());
        default -> end(column + pick(" >= -1e30", " >= -Inf", " <= 1e30"));
      }
    }
  }

  /** The first term outweighs the rest, since lp_solve cannot read back a row that cancels. */
  private String expression(int terms) {
    StringBuilder sum = new StringBuilder(pick("", "+", "-", " - -"));
    sum.append(terms == 1 ? "512 " : "128 ").append(column());
    for (int term = 1; term < terms; term++) {
      sum.append(pick(" + ", "-", " +- ", " - -", "\n+", " /* c; */ + ", " // c\n - ", " "));
      String column = column();
      String gap = column.startsWith("e") ? " " : pick("", " ", " * ", "*");
      sum.append(pick("", number() + gap)).append(column);
      sum.append(pick("", "", " + " + number() + " - 1 + 0 x"));
    }
    return sum.toString();
  }

  private String constant() {
    return pick("", "-", "+ ", "- -") + number() + pick("", "", " + " + number());
  }

  private String number() {
    return pick("1", "2.", "3.5", ".125e1", "1E1", "25e-1", "07", "1.5e+0");
  }

  private String column() {
    return COLUMNS.get(random.nextInt(COLUMNS.size()));
  }

  private String comparison() {
    return pick(atMost(), atLeast(), " = ");
  }

  private String atMost() {
    return pick(" <= ", "<=", " < ");
  }

  private String atLeast() {
    return pick(" >= ", ">=", " > ");
  }

  private void end(String statement) {
    text.append(statement).append(pick(";\n", " ; ", ";\r\n\r\n", "; // note\n", ";\t"));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
