package org.pivotlp.formats.solution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Model;

/** Finds rows or columns under names from which a solver dropped the blanks or cut the end. */
final class PrintedNames {
  /** The narrowest field to which lp_solve's tables cut a name. */
  private static final int NARROWEST_FIELD = 20;

  private final ClaimBuilder claim;
  private final boolean rows;

  /** In the model's order. */
  private final Map<String, List<Integer>> indicesByKey = new HashMap<>();

  private PrintedNames(ClaimBuilder claim, boolean rows, int width) {
    this.claim = claim;
    this.rows = rows;
    Model model = claim.model;
    for (int index = 0; index < (rows ? model.rowCount() : model.columnCount()); index++) {
      String name = rows ? model.rowName(index) : model.columnName(index);
      String printed = name.substring(0, Math.min(width, name.length()));
      indicesByKey.computeIfAbsent(key(printed), unused -> new ArrayList<>()).add(index);
    }
  }

  /** For a table that prints names in full. */
  static PrintedNames whole(ClaimBuilder claim, boolean rows) {
    return new PrintedNames(claim, rows, Integer.MAX_VALUE);
  }

  /** For a table that may have cut names. If it did, its longest name shows where. */
  static PrintedNames cut(ClaimBuilder claim, boolean rows, List<Entry> table) {
    int longest = table.stream().mapToInt(entry -> entry.name().length()).max().orElse(0);
    return new PrintedNames(claim, rows, Math.max(longest, NARROWEST_FIELD));
  }

  boolean has(Entry entry) {
    return indicesByKey.containsKey(key(entry.name()));
  }

  /** Puts the numbers of each entry into these parts, in order. */
  void put(List<Entry> table, Part... parts) throws ReadException {
    Map<String, Integer> listed = new HashMap<>();
    table.forEach(entry -> listed.merge(key(entry.name()), 1, Integer::sum));
    Map<String, Integer> met = new HashMap<>();
    for (Entry entry : table) {
      String key = key(entry.name());
      int index = index(entry, listed.getOrDefault(key, 0), met.merge(key, 1, Integer::sum) - 1);
      for (int part = 0; part < parts.length; part++) {
        claim.put(entry.line(), parts[part], index, entry.numbers().get(part));
      }
    }
  }

  /** Names that have become alike are told apart by their order, if all of them are listed. */
  private int index(Entry entry, int listed, int earlier) throws ReadException {
    List<Integer> indices = indicesByKey.getOrDefault(key(entry.name()), List.of());
    if (indices.size() == 1) {
      return indices.get(0);
    }
    if (indices.size() == listed) {
      return indices.get(earlier);
    }
    int exact = rows ? claim.model.rowIndex(entry.name()) : claim.model.columnIndex(entry.name());
    if (exact < 0 && !indices.isEmpty()) {
      throw entry
          .line()
          .error(
              entry.name(),
              Line.quote(entry.name()) + " could be any of " + indices.size() + " longer names");
    }
    return claim.index(entry.line(), rows, entry.name(), entry.position());
  }

  private static String key(String name) {
    return name.replace(" ", "");
  }
}
