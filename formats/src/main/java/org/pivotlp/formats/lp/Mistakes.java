package org.pivotlp.formats.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.Dashes;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.naming.Slips;

/**
 * Warns of columns that nobody meant. LP declares no names, so a typing mistake makes a new column;
 * it shows in the spelling, or in where else the file uses it.
 */
final class Mistakes {
  /** Where a column is used. */
  enum Place {
    SUM,
    RIGHT_SIDE,
    BOUND,
    LIST
  }

  /** Two columns with an operator and no blank between them, and the word that they form. */
  private record Joint(int left, int right, int start, int end, byte operator) {}

  private static final Pattern QUOTIENT = Pattern.compile("[^/]++/[0-9.]++");
  private static final Pattern FRACTION = Pattern.compile("\\([0-9.]++/[0-9.]++\\).*|[¼-¾⅐-⅞].*");
  private static final Pattern FACTOR = Pattern.compile("\\([0-9.]++\\).+|\\([^,]*\\)|\\p{N}.*");
  private static final String WIDE_OPERATORS = "＋＜＝＞";

  /** The last digit of what is read as a coefficient, and a name that hardly starts after it. */
  private static final Pattern NUMBERED = Pattern.compile("[0-9]_.*|(1st|2nd|3rd|[04-9]th)(_.*)?");

  /** Enough for any file typed by hand, and a bound on the memory that a generated one takes. */
  private static final int MOST_JOINTS = 10_000;

  private final SourceText source;
  private final byte[] text;
  private final NameTable columns;
  private final Warnings warnings;
  private final Origin origin;
  private final List<Joint> joints = new ArrayList<>();
  private final BitSet bounded = new BitSet();
  private Place[] firstPlace = new Place[16];

  /** For each column: its uses, those on a right side, and those in a joint. */
  private int[] uses = new int[16];

  private int[] rightUses = new int[16];
  private int[] jointUses = new int[16];
  private int previousColumn = -1;
  private int previousStart;
  private int previousEnd;
  private boolean previousJoined;

  Mistakes(SourceText source, NameTable columns, Warnings warnings, Origin origin) {
    this.source = source;
    this.text = source.bytes();
    this.columns = columns;
    this.warnings = warnings;
    this.origin = origin;
  }

  /** Notes the first use of a column, and checks its spelling. */
  void noteNew(int column, int start, int end, Place place) throws InputException {
    if (column == uses.length) {
      uses = Arrays.copyOf(uses, 2 * column);
      rightUses = Arrays.copyOf(rightUses, uses.length);
      jointUses = Arrays.copyOf(jointUses, uses.length);
      firstPlace = Arrays.copyOf(firstPlace, uses.length);
    }
    firstPlace[column] = place;
    if (place == Place.RIGHT_SIDE && text[start] == '!') {
      throw Lindo.refusal(source, start);
    }
    if (Ascii.isDigit(text[start - 1]) && NUMBERED.matcher(source.text(start - 1, end)).matches()) {
      int first = start;
      while (Ascii.isDigit(text[first - 1])) {
        first--;
      }
      warnOfArithmetic("numbered", first, end, "a number times a variable");
    }
    boolean plain = !Ascii.isDigit(text[start]);
    for (int offset = start; plain && offset < end; offset++) {
      plain = text[offset] >= '0' && text[offset] != ';';
    }
    if (!plain) {
      checkSpelling(columns.name(column), start, end);
    }
  }

  /** Notes any use of a column. */
  void noteUse(int column, int start, int end, Place place) {
    uses[column]++;
    if (place == Place.RIGHT_SIDE) {
      rightUses[column]++;
    } else if (place == Place.BOUND) {
      if (bounded.get(column)) {
        noteRepeat(column, start);
      }
      bounded.set(column);
    }
    boolean joined =
        previousColumn >= 0
            && Names.isSign(text[previousEnd])
            && Numbers.end(text, previousEnd + 1) == start;
    if (joined) {
      jointUses[column]++;
      jointUses[previousColumn] += previousJoined ? 0 : 1;
      if (joints.size() < MOST_JOINTS) {
        joints.add(new Joint(previousColumn, column, previousStart, end, text[previousEnd]));
      }
    }
    previousJoined = joined;
    previousColumn = column;
    previousStart = start;
    previousEnd = end;
  }

  /** Notes a constant, which in {@code eta-1} may be the end of a name. */
  void noteConstant(int start, int end) {
    if (previousColumn >= 0 && start == previousEnd + 1 && text[previousEnd] == '-') {
      warnOfArithmetic("hyphen", previousStart, end, "a subtraction");
    }
  }

  /** Notes a column that stands twice where Gurobi writes each of its variables once. */
  void noteRepeat(int column, int offset) {
    if (origin == Origin.GUROBI) {
      warnings.add(
          "shared name",
          offset,
          quoted(column)
              + " is repeated here, so several of Gurobi's variables may share this name;"
              + " they are read as one");
    }
  }

  private void checkSpelling(String name, int start, int end) throws InputException {
    boolean gurobi = origin == Origin.GUROBI;
    if (!gurobi && !Character.isLetter(name.charAt(0)) && FRACTION.matcher(name).matches()) {
      throw Messages.expected(source, start, end, "a decimal coefficient, as in 0.5 x");
    }
    if ((name.indexOf('(') < 0) != (name.indexOf(')') < 0)
        || endsInOperator(name, start, end)
        || (name.indexOf('/') > 0 && QUOTIENT.matcher(name).matches())
        || (name.indexOf(',') > 0 && listsColumns(start))) {
      warnings.add(
          "punctuation",
          start,
          Messages.quote(source, start, end)
              + " is read as one name; LP has no ( ) ; , / or powers as operators");
    } else if (gurobi
        ? isSumOfColumns(start, end)
        : origin == Origin.UNKNOWN && looksLikeArithmetic(name)) {
      warnings.add(
          "arithmetic",
          start,
          Messages.quote(source, start, end)
              + " is read as one name; for arithmetic, write plain signs and numbers between blanks");
    }
  }

  /**
   * A tool copies such endings from its user's data. In its file, one was typed in later only if
   * the name without it is a column.
   */
  private boolean endsInOperator(String name, int start, int end) {
    int endingBytes = name.endsWith(";") ? 1 : name.endsWith("²") ? 2 : 0;
    return endingBytes > 0
        && (origin == Origin.UNKNOWN || columns.find(start, end - endingBytes) >= 0);
  }

  private static boolean looksLikeArithmetic(String name) {
    for (int index = 0; index < WIDE_OPERATORS.length(); index++) {
      if (name.indexOf(WIDE_OPERATORS.charAt(index)) >= 0) {
        return true;
      }
    }
    return Dashes.occurIn(name)
        || (!Character.isLetter(name.charAt(0)) && FACTOR.matcher(name).matches());
  }

  /** Returns whether the name has a known column before its comma, as in {@code x,y >= 0}. */
  private boolean listsColumns(int start) {
    int comma = start;
    while (text[comma] != ',') {
      comma++;
    }
    return columns.find(start, comma) >= 0;
  }

  /** Returns whether a name such as {@code 3x+y} is also a sum of other columns. */
  private boolean isSumOfColumns(int start, int end) {
    int offset = start;
    while (offset < end) {
      int first = Numbers.end(text, offset);
      int last = Names.end(text, first, false);
      if ((first == start && last == end) || columns.find(first, last) < 0) {
        return false;
      }
      offset = last + 1;
    }
    return true;
  }

  /** Gives the warnings that depend on the whole file. */
  void review() {
    reviewJoints();
    boolean boundSeen = false;
    boolean listSeen = false;
    for (int column = 0; column < columns.count(); column++) {
      Place place = firstPlace[column];
      if (place == Place.RIGHT_SIDE && rightUses[column] == uses[column]) {
        warn(
            "stray",
            column,
            " is read as a new variable on the right side; if it is a unit or a"
                + " remark, put \\ before it");
      } else if (isMisspeltHeading(column)) {
        String heading = Keyword.resembling(columns.name(column));
        warn("misspelt heading", column, " is read as a variable; did you mean " + heading + "?");
      } else if (place == Place.BOUND && !boundSeen) {
        boundSeen = true;
        if (!origin.isSolver() || isEditedIn(column)) {
          warn("unused bound", column, " has a bound but stands in no row" + suggestion(column));
        }
      } else if (place == Place.LIST && !listSeen && !origin.isSolver()) {
        listSeen = true;
        warn("unused kind", column, " is listed here but stands in no row" + suggestion(column));
      }
    }
  }

  /**
   * Solvers write bounds for unused columns too. One was typed in later if it is the only one, and
   * differs only in case from a column that has no bound.
   */
  private boolean isEditedIn(int column) {
    String name = columns.name(column);
    boolean twin = false;
    for (int other = 0; other < columns.count(); other++) {
      if (other != column && firstPlace[other] == Place.BOUND) {
        return false;
      }
      twin |= !bounded.get(other) && columns.name(other).equalsIgnoreCase(name);
    }
    return twin;
  }

  private boolean isMisspeltHeading(int column) {
    int start = columns.offset(column);
    return uses[column] == 1
        && Names.indent(text, start) >= 0
        && (firstPlace[column] == Place.LIST || Names.endsLine(text, Ascii.wordEnd(text, start)))
        && !Keyword.resembling(columns.name(column)).isEmpty();
  }

  /** Names the column of the rows that is closest in spelling, and best one without a bound. */
  private String suggestion(int column) {
    String name = columns.name(column);
    String best = "";
    for (int other = 0; other < columns.count(); other++) {
      String candidate = columns.name(other);
      if (firstPlace[other] == Place.SUM || firstPlace[other] == Place.RIGHT_SIDE) {
        if (candidate.equalsIgnoreCase(name)) {
          return "; did you mean " + quoted(other) + "?";
        }
        if (name.length() > 1
            && (best.isEmpty() || !bounded.get(other))
            && Slips.between(name, candidate, 1) <= 1) {
          best = "; did you mean " + quoted(other) + "?";
        }
      }
    }
    return best.isEmpty() ? "; check its spelling" : best;
  }

  /** {@code x-y} is plainly a difference if both also stand alone, or if nothing has blanks. */
  private void reviewJoints() {
    boolean spacedPlus = !joints.isEmpty() && hasSpacedPlus();
    for (Joint joint : joints) {
      boolean leftAlone = uses[joint.left()] > jointUses[joint.left()];
      boolean rightAlone = uses[joint.right()] > jointUses[joint.right()];
      boolean suspect =
          joint.operator() == '-' ? !(leftAlone && rightAlone) : spacedPlus && !rightAlone;
      int end = Names.end(text, joint.end(), true);
      if (suspect && Ascii.isBlank(text[joint.start() - 1]) && (text[end] & 0xFF) <= ' ') {
        warnOfArithmetic(
            "joint", joint.start(), end, joint.operator() == '-' ? "a subtraction" : "a sum");
        return;
      }
    }
  }

  private boolean hasSpacedPlus() {
    for (int offset = 1; offset < text.length; offset++) {
      if (text[offset] == '+' && text[offset - 1] == ' ') {
        return true;
      }
    }
    return false;
  }

  private void warnOfArithmetic(String kind, int start, int end, String reading) {
    warnings.add(
        kind,
        start,
        Messages.quote(source, start, end)
            + " is read as "
            + reading
            + "; Gurobi would take it as one name");
  }

  private void warn(String kind, int column, String message) {
    warnings.add(kind, columns.offset(column), quoted(column) + message);
  }

  private String quoted(int column) {
    return Messages.quote(source, columns.offset(column), columns.end(column));
  }
}
