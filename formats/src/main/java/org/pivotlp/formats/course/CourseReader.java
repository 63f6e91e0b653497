package org.pivotlp.formats.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/** Finds the headers and labels in a console log, and groups the blocks into problems. */
public final class CourseReader {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?:datos|dades)\\s*(\\d{1,9})\\s*,\\s*problema\\s*PL\\s*(\\d{1,9})"
              + "|^\\W*+problema?[ _]*(\\d{1,9})[-._](\\d{1,9})\\W*$",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern LABEL = Pattern.compile("(c|A|b|(?i:z\\*|vb\\*))\\s*=");

  /** Statements that would change the problem, and so must not be skipped as remarks. */
  private static final Pattern OTHER_DATA =
      Pattern.compile(
          "(?:[cAb]\\s*(?:\\([^=]*\\)|\\.?[-+*/])|Aeq|beq|lb|ub)\\s*=(?!=|\\s*\\[\\s*\\])");

  /** Far more than any scalar's statement needs; it keeps the search short on a long line. */
  private static final int LONGEST_SCALAR = 200;

  /** A scalar that a comma parts from data, as in {@code m = 2, A = [1 2]}. */
  private static final Pattern SCALAR_BEFORE_DATA =
      Pattern.compile("[\\w\\s=.,+-]{0," + LONGEST_SCALAR + "}?,\\s*(?=[cAb]\\s*=\\s*-?[\\[cAb])");

  private final SourceText source;
  private final byte[] text;
  private final Warnings warnings = new Warnings();
  private final List<CourseProblem> problems = new ArrayList<>();
  private ProblemBlocks blocks;
  private String header = "";
  private int headerOffset;
  private boolean headerUsed = true;

  /** Prepares to read a text. */
  public CourseReader(SourceText source) {
    this.source = source;
    text = source.bytes();
    blocks = new ProblemBlocks(source);
  }

  /** Looks for a statement that opens with {@code A=} or {@code c=}. */
  public static boolean recognizes(byte[] text) {
    boolean opensStatement = true;
    for (int offset = 0; offset < text.length; offset++) {
      byte next = text[offset];
      if (opensStatement
          && (next == 'A' || next == 'c')
          && text[Ascii.skipBlanks(text, offset + 1)] == '=') {
        return true;
      }
      boolean separates =
          next == '\n' || next == ';' || (next == ',' && precedesLiteral(text, offset));
      opensStatement = separates || (opensStatement && Ascii.isBlank(next));
    }
    return false;
  }

  /** Traces and prose have commas too, so one parts statements only before a literal. */
  private static boolean precedesLiteral(byte[] text, int comma) {
    int name = Ascii.skipBlanks(text, comma + 1);
    if (text[name] == '\n') {
      return false;
    }
    int equals = Ascii.skipBlanks(text, name + 1);
    return text[equals] == '=' && MatrixLiteral.startsAt(text, Ascii.skipBlanks(text, equals + 1));
  }

  /** Reads every problem, in order; there is at least one. */
  public List<CourseProblem> read() throws InputException {
    int offset = 0;
    while (offset < text.length) {
      offset = readStatement(Ascii.skipBlanks(text, offset));
    }
    finishHeader();
    if (problems.isEmpty()) {
      throw source.error(0, "expected a problem given by c=, A= and b=");
    }
    warnings.reportTo(source);
    return List.copyOf(problems);
  }

  /** Reads up to a semicolon or the line's end, or a whole block; returns where to go on. */
  private int readStatement(int start) throws InputException {
    if (isCommentFence(start, '{')) {
      return skipBlockComment(start);
    }
    int end = start;
    while (text[end] != '\n' && text[end] != ';' && text[end] != '%') {
      end++;
    }
    if (text[start] == '%' || text[start] == '#') {
      end = Ascii.lineEnd(text, start);
    }
    String statement = source.text(start, end);
    Matcher label = LABEL.matcher(statement);
    if (label.lookingAt()) {
      return readBlock(label.group(1), start, Ascii.skipBlanks(text, start + label.end()));
    }
    if (OTHER_DATA.matcher(statement).lookingAt()) {
      throw Messages.expected(source, start, end, "only c, A and b, each given whole");
    }
    Matcher scalar = SCALAR_BEFORE_DATA.matcher(statement);
    if (scalar.lookingAt()) {
      return start + scalar.end();
    }
    Matcher heading = HEADER.matcher(statement);
    if (heading.find()) {
      finishHeader();
      int set = heading.group(1) == null ? 3 : 1;
      header =
          Integer.parseInt(heading.group(set)) + "." + Integer.parseInt(heading.group(set + 1));
      headerOffset = start;
      headerUsed = false;
    }
    return text[end] == '%' ? end : end + 1;
  }

  /** MATLAB's block comments nest, and their fences stand alone on their lines. */
  private int skipBlockComment(int opening) throws InputException {
    int depth = 0;
    for (int line = opening; line < text.length; line = Ascii.lineEnd(text, line) + 1) {
      int start = Ascii.skipBlanks(text, line);
      if (isCommentFence(start, '{')) {
        depth++;
      } else if (isCommentFence(start, '}') && --depth == 0) {
        return Ascii.lineEnd(text, start) + 1;
      }
    }
    throw source.error(opening, "expected a %} to close this comment");
  }

  private boolean isCommentFence(int start, char brace) {
    if (text[start] != '%' || text[start + 1] != brace) {
      return false;
    }
    int before = start - 1;
    while (before >= 0 && Ascii.isBlank(text[before])) {
      before--;
    }
    return (before < 0 || text[before] == '\n') && text[Ascii.skipBlanks(text, start + 2)] == '\n';
  }

  private int readBlock(String label, int start, int first) throws InputException {
    Block block =
        MatrixLiteral.startsAt(text, first)
            ? MatrixLiteral.read(source, start, first)
            : new PrintedBlock(source, !label.equals("A")).read(start, first);
    boolean isAnswer = label.endsWith("*");
    if (!block.rows().isEmpty()) {
      if (!isAnswer && blocks.has(label)) {
        finishProblem();
      }
      blocks.put(isAnswer ? label.toLowerCase(Locale.ROOT) : label, block);
    } else if (!isAnswer) {
      throw Messages.expected(source, first, Ascii.lineEnd(text, first), "numbers for " + label);
    }
    return block.end();
  }

  private void finishHeader() throws InputException {
    finishProblem();
    if (!headerUsed) {
      warnings.add("no data", headerOffset, "problem " + header + " has no data and is left out");
    }
  }

  private void finishProblem() throws InputException {
    ProblemBlocks done = blocks;
    blocks = new ProblemBlocks(source);
    if (!done.hasData()) {
      return;
    }
    Optional<CourseProblem.Answer> answer = done.answer();
    if (headerUsed && !header.isEmpty()) {
      int last = problems.size() - 1;
      CourseProblem previous = problems.get(last);
      if (previous.model().equals(done.model(header))) {
        if (answer.isPresent()) {
          problems.set(last, new CourseProblem(previous.model(), answer));
        }
        return;
      }
    }
    String id = headerUsed ? Integer.toString(problems.size() + 1) : header;
    problems.add(new CourseProblem(done.model(id), answer));
    headerUsed = true;
  }
}
