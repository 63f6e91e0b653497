package org.pivotlp.formats.csv;

import java.util.List;

/**
 * A row of a table that is not empty.
 *
 * @param line the line of the file on which it starts
 * @param number its number in a spreadsheet, where a cell may hold several lines
 * @param cells without the blanks around them
 */
public record CsvRow(String file, int line, long number, List<String> cells) {
  private static final int LETTERS = 26;

  /** Returns a cell, which is empty if the row lacks that column or the column is -1. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the last column whose cell is this heading, or -1. "Final Value" is final_value. */
  public int find(String heading) {
    String words = heading.replace('_', ' ');
    for (int column = cells.size() - 1; column >= 0; column--) {
      if (cells.get(column).replace('_', ' ').equalsIgnoreCase(words)) {
        return column;
      }
    }
    return -1;
  }

  /** Returns an error at this row, to be thrown. */
  public CsvException error(String reason) {
    return new CsvException(file, line, reason);
  }

  /** Returns a cell's name in a spreadsheet, such as C7. */
  String address(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
      letters.append((char) ('A' + rest % LETTERS));
    }
    return letters.reverse().toString() + number;
  }
}
