package org.pivotlp.formats.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Status;

/** Reads what lp_solve prints from -S2 up. Of several improving solutions, the last one counts. */
final class LpSolveOutputReader {
  private static final String OBJECTIVE = "Value of objective function:";
  private static final String VARIABLES = "Actual values of the variables:";
  private static final String INFEASIBLE = "This problem is infeasible";
  private static final String UNBOUNDED = "This problem is unbounded";
  private static final Pattern SUBOPTIMAL = Pattern.compile("(?i)(the model is )?sub-?optimal\\b");

  /** The headings of what says nothing about the answer, up to the next heading. */
  private static final Pattern PASSED_OVER =
      Pattern.compile("Objective function limits|Tableau at iter|CPU Time for |Improved solution");

  /** The significant digits of the values. The duals have one more. */
  private static final int DIGITS = 6;

  /** A dual stands before the two limits between which it holds. */
  private static final int DUAL_NUMBERS = 3;

  private LpSolveOutputReader() {}

  static boolean recognises(List<Line> lines) {
    return lines.stream()
        .map(line -> line.text().strip())
        .anyMatch(
            text ->
                text.startsWith(OBJECTIVE)
                    || List.of(VARIABLES, INFEASIBLE, UNBOUNDED).contains(text));
  }

  static void read(List<Line> lines, ClaimBuilder claim) throws ReadException {
    claim.format = "lp_solve";
    claim.digits = DIGITS;
    claim.status = Status.OPTIMAL;
    List<Entry> columns = new ArrayList<>();
    List<Entry> rows = new ArrayList<>();
    List<Entry> duals = new ArrayList<>();
    List<Entry> table = null;
    int numbers = 1;
    for (Line line : lines) {
      String text = line.text().strip();
      if (text.equals(INFEASIBLE) || text.equals(UNBOUNDED)) {
        claim.status = text.equals(INFEASIBLE) ? Status.INFEASIBLE : Status.UNBOUNDED;
        claim.dropNumbers();
        return;
      } else if (text.startsWith(OBJECTIVE)) {
        String number = text.substring(OBJECTIVE.length()).strip();
        claim.objective = line.parse(number);
        claim.objectiveDigits = PrintedDigits.ofObjective(number, DIGITS);
        table = null;
      } else if (text.equals(VARIABLES)) {
        List.of(columns, rows, duals).forEach(List::clear);
        table = columns;
        numbers = 1;
      } else if (text.equals("Actual values of the constraints:")) {
        table = rows;
        numbers = 1;
      } else if (text.startsWith("Dual value")) {
        table = duals;
        numbers = DUAL_NUMBERS;
      } else if (PASSED_OVER.matcher(text).lookingAt()) {
        table = null;
      } else if (SUBOPTIMAL.matcher(text).lookingAt() && !endsInDigit(text)) {
        claim.status = null;
        table = null;
      } else if (table != null) {
        String form = numbers == 1 ? "a name and a value" : "a name, a dual and its two limits";
        table.add(Entry.of(line, table.size(), line.words(), numbers, form));
      }
    }
    claim.open(Part.VALUE);
    PrintedNames.cut(claim, false, columns).put(columns, Part.VALUE);
    PrintedNames.cut(claim, true, rows).put(rows, Part.ACTIVITY);
    claim.allowGaps(Part.ACTIVITY);
    if (!duals.isEmpty()) {
      putDuals(duals, claim);
    }
  }

  /** The table of duals lists the rows and then every column, even where zeros are left out. */
  private static void putDuals(List<Entry> table, ClaimBuilder claim) throws ReadException {
    int split = table.size() - claim.model.columnCount();
    if (split < 0) {
      throw table
          .get(table.size() - 1)
          .line()
          .error("", "the dual values end before the columns do");
    }
    List<Entry> rows = table.subList(0, split);
    List<Entry> columns = table.subList(split, table.size());
    PrintedNames.cut(claim, true, table).put(rows, Part.DUAL);
    PrintedNames.cut(claim, false, table).put(columns, Part.REDUCED_COST);
    // lp_solve prints 0 for a column that is in no row, whatever its cost.
    double[] reducedCosts = claim.open(Part.REDUCED_COST);
    for (int column = 0; column < reducedCosts.length; column++) {
      if (reducedCosts[column] == 0
          && claim.model.columnStart(column) == claim.model.columnEnd(column)) {
        reducedCosts[column] = Double.NaN;
      }
    }
    claim.allowGaps(Part.REDUCED_COST);
    claim.dropDualsOfIntegerPoint();
  }

  /** Tells the line of a column that is called "suboptimal" from the remark. */
  private static boolean endsInDigit(String text) {
    return Character.isDigit(text.charAt(text.length() - 1));
  }
}
