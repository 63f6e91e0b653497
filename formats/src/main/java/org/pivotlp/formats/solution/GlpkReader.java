package org.pivotlp.formats.solution;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Model;
import org.pivotlp.model.Status;

/** Reads what glpsol writes with -w (raw) and -o (a report), for any of its three methods. */
final class GlpkReader {
  private static final Pattern RAW_SUMMARY = Pattern.compile("s (bas|ipt|mip) .*");
  private static final Pattern REPORT_OBJECTIVE =
      Pattern.compile("Objective:.* (\\S+) \\(\\w+\\)\\s*");

  /** The significant digits that glpsol prints in a raw file. */
  private static final int RAW_DIGITS = 15;

  /** Those that it prints in a report's tables. */
  private static final int REPORT_DIGITS = 6;

  /** Those that it prints for a report's objective. */
  private static final int REPORT_OBJECTIVE_DIGITS = 10;

  /** Where the fields of a report's tables lie. A longer name pushes the rest to the next line. */
  private static final int NAME_START = 7;

  private static final int NAME_WIDTH = 12;
  private static final int ACTIVITY_START = 23;
  private static final int ACTIVITY_END = 37;
  private static final int MARGINAL_START = 65;

  private GlpkReader() {}

  static boolean isRaw(List<Line> lines) {
    return lines.stream()
        .filter(line -> !isComment(line))
        .limit(1)
        .anyMatch(line -> RAW_SUMMARY.matcher(line.text()).matches());
  }

  /** A raw file has no names: it lists rows and columns by their position. */
  static void readRaw(List<Line> all, ClaimBuilder claim) throws ReadException {
    claim.format = "glpsol raw";
    claim.digits = RAW_DIGITS;
    claim.objectiveDigits = RAW_DIGITS;
    List<Line> lines = all.stream().filter(line -> !isComment(line)).toList();
    Line summary = lines.get(0);
    boolean basic = summary.text().startsWith("s bas");
    boolean duals = !summary.text().startsWith("s mip");
    int size = basic ? 7 : 6;
    List<String> head =
        summary.words(size, size, "s, a method, two counts, the status and the objective");
    int[] rows = listedRows(summary, head, claim);
    claim.objective = summary.parse(head.get(size - 1));
    int valueAt = basic ? 3 : 2;
    int width = valueAt + (duals ? 2 : 1);
    for (Line line : lines.subList(1, lines.size())) {
      if (line.text().strip().equals("e o f")) {
        break;
      }
      List<String> words = line.words(width, width, width + " fields, starting with i or j");
      boolean row = words.get(0).equals("i");
      int position = line.parseWhole(words.get(1)) - 1;
      int count = row ? rows.length : claim.model.columnCount();
      if (!(row || words.get(0).equals("j")) || position < 0 || position >= count) {
        throw line.error("", "expected i and the number of a row, or j and that of a column");
      }
      put(
          line,
          row,
          row ? rows[position] : position,
          words.get(valueAt),
          duals ? words.get(valueAt + 1) : null,
          claim);
    }
    String state = String.join("", head.subList(4, size - 1));
    claim.status =
        switch (state) {
          case "ff", "o" -> Status.OPTIMAL;
          case "fn" -> Status.UNBOUNDED;
          default -> state.startsWith("n") ? Status.INFEASIBLE : null;
        };
    if (!state.startsWith("f") && !state.equals("o")) {
      claim.dropNumbers();
    }
  }

  static void readReport(List<Line> lines, ClaimBuilder claim) throws ReadException {
    claim.format = "glpsol report";
    claim.digits = REPORT_DIGITS;
    claim.objectiveDigits = REPORT_OBJECTIVE_DIGITS;
    String state = "";
    String header = "";
    for (int next = 0; next < lines.size(); next++) {
      Line line = lines.get(next);
      String text = line.text().strip();
      Matcher objective = REPORT_OBJECTIVE.matcher(text);
      if (text.endsWith(" conditions:") || text.equals("End of output")) {
        break;
      } else if (text.startsWith("Status:")) {
        state = line.after("Status:");
      } else if (objective.matches()) {
        claim.objective = line.parse(objective.group(1));
      } else if (text.startsWith("No. ")) {
        header = text;
      } else if (!header.isEmpty() && !text.startsWith("---")) {
        next += readTableEntry(lines, next, header, claim);
      }
    }
    claim.status =
        switch (state) {
          case "OPTIMAL", "INTEGER OPTIMAL" -> Status.OPTIMAL;
          case "INFEASIBLE (FINAL)", "INTEGER EMPTY" -> Status.INFEASIBLE;
          case "UNBOUNDED" -> Status.UNBOUNDED;
          default -> null;
        };
    if (!state.endsWith("OPTIMAL") && !state.equals("FEASIBLE")) {
      claim.dropNumbers();
    }
  }

  /** Returns how many further lines the entry took. */
  private static int readTableEntry(List<Line> lines, int at, String header, ClaimBuilder claim)
      throws ReadException {
    Line line = lines.get(at);
    List<String> words = line.words(2, Integer.MAX_VALUE, "a number and a name");
    int position = line.parseWhole(words.get(0)) - 1;
    boolean wrapped = words.get(1).length() > NAME_WIDTH && at + 1 < lines.size();
    String name = wrapped ? words.get(1) : line.field(NAME_START, NAME_START + NAME_WIDTH);
    boolean row = header.contains("Row name");
    boolean objective =
        row && name.equals(claim.model.objectiveName()) && claim.model.rowIndex(name) < 0;
    if (!objective) {
      Line numbers = wrapped ? lines.get(at + 1) : line;
      String marginal = numbers.field(MARGINAL_START, Integer.MAX_VALUE);
      String dual = marginal.isEmpty() || marginal.equals("< eps") ? "0" : marginal;
      int index = claim.index(line, row, name, position);
      put(
          numbers,
          row,
          index,
          numbers.field(ACTIVITY_START, ACTIVITY_END),
          header.contains("Marginal") ? dual : null,
          claim);
    }
    return wrapped ? 1 : 0;
  }

  /** Returns the model's row for each position: glpsol drops the free rows of an MPS file. */
  private static int[] listedRows(Line summary, List<String> head, ClaimBuilder claim)
      throws ReadException {
    Model model = claim.model;
    int count = summary.parseWhole(head.get(2));
    int columns = summary.parseWhole(head.get(3));
    int[] rows =
        count == model.rowCount() ? IntStream.range(0, count).toArray() : claim.boundedRows();
    if (count != rows.length || columns != model.columnCount()) {
      throw summary.error(
          head.get(2),
          "the solution has %s rows and %s columns, but the model has %s and %s"
              .formatted(count, columns, model.rowCount(), model.columnCount()));
    }
    return rows;
  }

  private static void put(
      Line line, boolean row, int index, String value, @Nullable String dual, ClaimBuilder claim)
      throws ReadException {
    claim.put(line, row ? Part.ACTIVITY : Part.VALUE, index, value);
    if (dual != null) {
      claim.put(line, row ? Part.DUAL : Part.REDUCED_COST, index, dual);
    }
  }

  private static boolean isComment(Line line) {
    return line.text().equals("c") || line.text().startsWith("c ");
  }
}
