package org.pivotlp.formats.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Model;
import org.pivotlp.model.Status;

/**
 * Reads what clp and CBC write with -solu. After the status come the rows, if they were asked for,
 * and then the columns, with no heading between them. Zeros may be left out of both.
 */
final class CoinReader {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(Optimal|Infeasible|Integer infeasible|Unbounded|Stopped on|Status unknown)"
              + "(.{0,80}) - objective value\\s++(\\S++)");

  /** How the printing options start that write ranges or bounds, and no answer. */
  private static final Pattern OTHER_REPORT =
      Pattern.compile("(Bound|Rhs|Objective) ranging,|(LO|UP|FX) BOUND001 ");

  /** The significant digits in the tables, and the fewest in the objective. */
  private static final int DIGITS = 8;

  /** Far above the rounding of those digits, and below what a missing column is usually worth. */
  private static final double OBJECTIVE_MISMATCH = 1e-6;

  private CoinReader() {}

  static boolean recognises(String first) {
    return SUMMARY.matcher(first).matches() || OTHER_REPORT.matcher(first).lookingAt();
  }

  static void read(List<Line> lines, ClaimBuilder claim) throws ReadException {
    for (Line line : lines.subList(0, Math.min(2, lines.size()))) {
      if (OTHER_REPORT.matcher(line.text().strip()).lookingAt()) {
        throw line.error(
            "", "this lists ranges or bounds; write the answer with -printingOptions all");
      }
    }
    claim.format = "clp or CBC";
    Line head = lines.get(0);
    Matcher summary = SUMMARY.matcher(head.text().strip());
    if (!summary.matches()) {
      throw head.error("", "expected a status and the objective value");
    }
    claim.status =
        switch (summary.group(1)) {
          case "Optimal" -> Status.OPTIMAL;
          case "Infeasible", "Integer infeasible" -> Status.INFEASIBLE;
          case "Unbounded" -> Status.UNBOUNDED;
          default -> null;
        };
    // CBC stops with its best integer point, unless it says that it has none. clp stops anywhere.
    boolean incumbent =
        summary.group(1).equals("Stopped on")
            && !summary.group(2).contains("no integer solution")
            && !summary.group(2).contains("iterations or time")
            && claim.hasDiscreteColumns();
    if (claim.status != Status.OPTIMAL && !incumbent) {
      return;
    }
    claim.digits = DIGITS;
    claim.objective = head.parse(summary.group(3));
    claim.objectiveDigits = PrintedDigits.ofObjective(summary.group(3), DIGITS);
    claim.sparse = true;
    claim.open(Part.VALUE);
    List<Line> body = lines.subList(1, lines.size());
    if (!body.isEmpty() && body.get(0).text().strip().startsWith("int intIndicesV")) {
      readArrays(body, claim);
    } else {
      readTables(body, claim);
    }
    claim.dropDualsOfIntegerPoint();
    NegatedObjective.undo(claim);
    if (!claim.isStart) {
      requireContinuousColumns(head, claim);
    }
  }

  private static void readTables(List<Line> lines, ClaimBuilder claim) throws ReadException {
    List<Entry> entries = new ArrayList<>();
    String form = "an index, a name and two numbers";
    for (Line line : lines) {
      // Two stars mark what is outside its bounds, which the check finds for itself.
      List<String> words = line.words(4, Integer.MAX_VALUE, form);
      int at = words.get(0).equals("**") ? 1 : 0;
      int position = line.parseWhole(words.get(at));
      entries.add(Entry.of(line, position, words.subList(at + 1, words.size()), 2, form));
    }
    PrintedNames rows = PrintedNames.whole(claim, true);
    PrintedNames columns = PrintedNames.whole(claim, false);
    int split = countRows(entries, rows, columns);
    rows.put(entries.subList(0, split), Part.ACTIVITY, Part.DUAL);
    columns.put(
        withModelNames(entries.subList(split, entries.size()), columns, claim.model),
        Part.VALUE,
        Part.REDUCED_COST);
    claim.allowGaps(Part.ACTIVITY, Part.REDUCED_COST);
    // A row with no activity is left out even if it has a dual.
    if (claim.hasGaps(Part.DUAL)) {
      claim.dropDuals();
    }
  }

  /** The columns start where the index falls. If it never does, only the names can tell. */
  private static int countRows(List<Entry> entries, PrintedNames rows, PrintedNames columns) {
    for (int next = 1; next < entries.size(); next++) {
      if (entries.get(next).position() <= entries.get(next - 1).position()) {
        return next;
      }
    }
    int count = entries.size();
    while (count > 0 && columns.has(entries.get(count - 1))) {
      count--;
    }
    boolean areRows =
        entries.stream()
            .limit(count)
            .allMatch(entry -> rows.has(entry) || ClaimBuilder.isMadeUp(entry.name()));
    return areRows ? count : 0;
  }

  /** If one name in an LP file displeases them, clp and CBC call all columns x0, x1 and so on. */
  private static List<Entry> withModelNames(List<Entry> table, PrintedNames names, Model model) {
    boolean renamed =
        !table.stream().allMatch(names::has)
            && table.stream()
                .allMatch(
                    entry ->
                        entry.name().equals("x" + entry.position())
                            && entry.position() >= 0
                            && entry.position() < model.columnCount());
    return renamed
        ? table.stream()
            .map(
                e -> new Entry(e.line(), e.position(), model.columnName(e.position()), e.numbers()))
            .toList()
        : table;
  }

  /** Reads the option "special": C arrays of the nonzero integer columns and of their values. */
  private static void readArrays(List<Line> lines, ClaimBuilder claim) throws ReadException {
    List<Integer> columns = new ArrayList<>();
    boolean values = false;
    int filled = 0;
    for (Line line : lines) {
      if (line.text().contains("[]={")) {
        values = line.text().contains("intSolnV");
        continue;
      }
      for (String word : line.text().split("[\\s,};]+", -1)) {
        if (word.isEmpty()) {
          continue;
        }
        if (values && filled < columns.size()) {
          claim.put(line, Part.VALUE, columns.get(filled++), word);
          continue;
        }
        int column = line.parseWhole(word);
        if (values || column < 0 || column >= claim.model.columnCount()) {
          throw line.error(word, "expected the index of a column, and later one value for it");
        }
        columns.add(column);
      }
    }
    if (filled < columns.size()) {
      throw lines.get(lines.size() - 1).error("", "the file ends with fewer values than indices");
    }
  }

  /**
   * The options "integer" and "special" leave out the continuous columns, and nothing marks that.
   * Taking them as zero would blame a right answer.
   */
  private static void requireContinuousColumns(Line head, ClaimBuilder claim) throws ReadException {
    Model model = claim.model;
    double[] values = claim.open(Part.VALUE);
    int[] continuous =
        IntStream.range(0, values.length)
            .filter(column -> !model.kind(column).isInteger())
            .toArray();
    if (continuous.length == 0
        || !IntStream.of(continuous).allMatch(c -> Double.isNaN(values[c]))) {
      return;
    }
    if (Math.abs(claim.objectiveOfValues() - claim.objective)
        > OBJECTIVE_MISMATCH * Math.max(1, Math.abs(claim.objective))) {
      throw head.error(
          "",
          "the file lists no continuous column, and its objective needs some;"
              + " write the answer with -printingOptions all");
    }
    claim.format += ", with no continuous column listed";
  }
}
