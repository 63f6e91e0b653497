package org.pivotlp.formats.solution;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Status;

/** Reads the raw, sparse and pretty solution files of HiGHS. */
final class HighsReader {
  /** Raw numbers end near the 13th decimal, so one of 0.1 keeps about so many digits. */
  private static final int RAW_DIGITS = 12;

  /** The significant digits in the tables of the pretty style. */
  private static final int PRETTY_DIGITS = 6;

  /** The fewest digits that any release gives the objective in the pretty style. */
  private static final int PRETTY_OBJECTIVE_DIGITS = 10;

  /** A number stands right-aligned under its heading, in a field of this width. */
  private static final int FIELD_WIDTH = 13;

  private HighsReader() {}

  static void readRaw(List<Line> lines, ClaimBuilder claim) throws ReadException {
    claim.format = "HiGHS raw";
    claim.digits = RAW_DIGITS;
    claim.objectiveDigits = RAW_DIGITS;
    boolean dual = false;
    boolean vouched = false;
    for (int next = 1; next < lines.size(); next++) {
      Line line = lines.get(next);
      String text = line.text().strip();
      if (next == 1) {
        claim.status = status(text);
      } else if (text.equals("# Basis")) {
        break;
      } else if (text.equals("# Primal solution values") || text.equals("# Dual solution values")) {
        dual = text.contains("Dual");
      } else if (Set.of("Feasible", "Infeasible", "None").contains(text)) {
        vouched |= !dual && text.equals("Feasible");
      } else if (text.startsWith("Objective ")) {
        claim.objective = line.parse(line.after("Objective "));
      } else if (text.startsWith("# Columns ") || text.startsWith("# Rows ")) {
        next += readList(lines, next, dual, claim);
      } else {
        throw line.error("", "expected a heading of a HiGHS solution");
      }
    }
    if (!vouched && claim.status != Status.OPTIMAL) {
      claim.dropNumbers();
    }
  }

  static void readPretty(List<Line> lines, ClaimBuilder claim) throws ReadException {
    claim.format = "HiGHS pretty";
    claim.digits = PRETTY_DIGITS;
    claim.objectiveDigits = PRETTY_OBJECTIVE_DIGITS;
    boolean rows = false;
    String header = "";
    for (Line line : lines.subList(1, lines.size())) {
      String text = line.text().strip();
      if (text.equals("Rows")) {
        rows = true;
      } else if (text.startsWith("Index ")) {
        header = line.text();
      } else if (text.startsWith("Model status:")) {
        claim.status = status(line.after("Model status:"));
      } else if (text.startsWith("Objective value:")) {
        // Without a point, HiGHS may print an infinite objective.
        claim.objective =
            text.endsWith("inf") ? Double.NaN : line.parse(line.after("Objective value:"));
      } else {
        readTableLine(line, header, rows, claim);
      }
    }
  }

  /** Reads the entries under a heading, and returns their number. A negative count means sparse. */
  private static int readList(List<Line> lines, int at, boolean dual, ClaimBuilder claim)
      throws ReadException {
    Line heading = lines.get(at);
    List<String> words = heading.words(3, 3, "'# Columns' or '# Rows', and a count");
    boolean rows = words.get(1).equals("Rows");
    int stated = heading.parseWhole(words.get(2));
    int count = Math.abs(stated);
    if (count >= lines.size() - at) {
      throw heading.error(words.get(2), "the file ends before these " + count + " entries do");
    }
    boolean sparse = stated <= 0 && !rows;
    claim.sparse |= sparse;
    Part part = part(rows, dual);
    claim.open(part);
    int width = sparse ? 3 : 2;
    for (int position = 0; position < count; position++) {
      Line line = lines.get(at + 1 + position);
      List<String> entry =
          line.words(width, width, sparse ? "a name, a value and an index" : "a name and a value");
      claim.put(line, part, claim.index(line, rows, entry.get(0), position), entry.get(1));
    }
    return count;
  }

  private static void readTableLine(Line line, String header, boolean rows, ClaimBuilder claim)
      throws ReadException {
    if (!header.contains("Primal") || !header.contains("Dual") || !header.contains("Name")) {
      throw line.error("", "expected headings with Primal, Dual and Name above this line");
    }
    int position =
        line.parseWhole(line.words(4, Integer.MAX_VALUE, "an index, bounds and a name").get(0));
    int index =
        claim.index(line, rows, line.field(header.indexOf("Name"), Integer.MAX_VALUE), position);
    for (String heading : List.of("Primal", "Dual")) {
      int end = header.indexOf(heading) + heading.length();
      String number = line.field(Math.max(0, end - FIELD_WIDTH), end);
      if (!number.isEmpty()) {
        claim.put(line, part(rows, heading.equals("Dual")), index, number);
      }
    }
  }

  private static Part part(boolean rows, boolean dual) {
    if (rows) {
      return dual ? Part.DUAL : Part.ACTIVITY;
    }
    return dual ? Part.REDUCED_COST : Part.VALUE;
  }

  private static @Nullable Status status(String words) {
    return switch (words) {
      case "Optimal" -> Status.OPTIMAL;
      case "Infeasible" -> Status.INFEASIBLE;
      case "Unbounded" -> Status.UNBOUNDED;
      default -> null;
    };
  }
}
