package org.pivotlp.formats.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Status;

/** Reads SCIP's solution files, which leave out zeros and give each column's cost in brackets. */
final class ScipReader {
  private static final String STATUS = "solution status:";
  private static final String OBJECTIVE = "objective value:";
  private static final String NO_SOLUTION = "no solution available";
  private static final Pattern COST = Pattern.compile("\\s\\(obj:[^()\\s]*+\\)\\s*+$");

  /** The significant digits that SCIP prints. */
  private static final int DIGITS = 15;

  private ScipReader() {}

  /** Only the shell writes the status line; the library starts with the objective. */
  static boolean recognises(List<Line> lines) {
    String first = lines.get(0).text().strip();
    return first.startsWith(STATUS)
        || first.equals(NO_SOLUTION)
        || (first.startsWith(OBJECTIVE) && lines.size() == 1)
        || lines.stream().limit(2).anyMatch(line -> COST.matcher(line.text()).find());
  }

  static void read(List<Line> lines, ClaimBuilder claim) throws ReadException {
    claim.format = "SCIP";
    claim.digits = DIGITS;
    claim.objectiveDigits = DIGITS;
    claim.sparse = true;
    List<Entry> columns = new ArrayList<>();
    for (Line line : lines) {
      String text = line.text().strip();
      if (text.startsWith(STATUS)) {
        claim.status =
            switch (text.substring(STATUS.length()).strip()) {
              case "optimal solution found" -> Status.OPTIMAL;
              case "infeasible" -> Status.INFEASIBLE;
              case "unbounded" -> Status.UNBOUNDED;
              default -> null;
            };
        if (claim.status == Status.INFEASIBLE || claim.status == Status.UNBOUNDED) {
          return;
        }
      } else if (text.startsWith(OBJECTIVE)) {
        claim.objective = line.parse(text.substring(OBJECTIVE.length()).strip());
        claim.open(Part.VALUE);
      } else if (!text.equals(NO_SOLUTION)) {
        Line bare = new Line(line.file(), line.number(), COST.matcher(text).replaceFirst(""));
        columns.add(Entry.of(line, -1, bare.words(), 1, "a column's name and its value"));
      }
    }
    PrintedNames.whole(claim, false).put(columns, Part.VALUE);
  }
}
