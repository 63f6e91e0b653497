package org.pivotlp.formats.text;

/** What no reader goes beyond. Each limit lies far above real files. */
public final class Limits {
  /** The text is held in one array, and offsets into it are ints with room to spare. */
  public static final int TEXT_BYTES = 2_000_000_000;

  /** Keeps exact decimal arithmetic cheap; the full expansion of a double needs under 1100. */
  public static final int NUMBER_BYTES = 2000;

  /** Room for a row of a million terms on one line, with names of 200 characters. */
  public static final int LINE_BYTES = 250_000_000;

  /** CPLEX, Gurobi and GLPK stop at 255. */
  public static final int NAME_BYTES = 65_536;

  /** Of rows, and of columns: keeps the hash tables of names well within an array. */
  public static final int NAMES = 100_000_000;

  /** Four times what the strongest preset of xz needs; a header may ask for gigabytes. */
  static final int XZ_MEMORY_KIBIBYTES = 1 << 18;

  private Limits() {}

  /** Refuses a name that is too long, or one too many after so many earlier ones. */
  public static void checkName(SourceText source, int start, int end, int earlier)
      throws InputException {
    if (end - start > NAME_BYTES) {
      throw Messages.overLimit(source, start, NAME_BYTES, "bytes in a name");
    }
    if (earlier >= NAMES) {
      throw Messages.overLimit(source, start, NAMES, "rows, and as many columns");
    }
  }

  /** Refuses a text with a line that is too long. */
  public static void checkLines(SourceText source) throws InputException {
    byte[] text = source.bytes();
    int line = 0;
    while (text.length - line > LINE_BYTES) {
      int lineFeed = line + LINE_BYTES;
      while (lineFeed >= line && text[lineFeed] != '\n') {
        lineFeed--;
      }
      if (lineFeed < line) {
        throw Messages.overLimit(source, line, LINE_BYTES, "bytes in a line");
      }
      line = lineFeed + 1;
    }
  }
}
