package org.pivotlp.formats.write;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.pivotlp.model.Model;

/** Prints the standard form of a model as the blocks c, A and b. */
public final class CourseWriter {
  /** A dense matrix of this many entries fills megabytes, far more than anyone reads. */
  private static final long MOST_ENTRIES = 1_000_000;

  /** Lines up the small whole numbers of an exercise; a longer number takes what it needs. */
  private static final int COLUMN_WIDTH = 6;

  private static final Pattern SET_AND_NUMBER = Pattern.compile("\\d{1,9}\\.\\d{1,9}");

  private CourseWriter() {}

  /** Writes the whole file, or refuses before the first line. */
  public static void write(Model model, ModelOutput output)
      throws IOException, UnwritableException {
    CourseForm standard = new CourseForm(model);
    Model form = standard.form;
    if ((long) form.rowCount() * form.columnCount() > MOST_ENTRIES) {
      throw new UnwritableException(
          "too large for the course format: A would be %s by %s, over %s entries; write MPS or LP"
              .formatted(form.rowCount(), form.columnCount(), MOST_ENTRIES));
    }
    if (model.relaxedColumnCount() > 0) {
      output.note("integer and semi-continuous columns are relaxed");
    }
    if (SET_AND_NUMBER.matcher(model.name()).matches()) {
      output.line("Problema " + model.name());
    }
    if (!standard.statement.isEmpty()) {
      String objective = standard.statement.get(0);
      output.note("written in standard form: " + objective + "; the file maps the variables back");
      output.line(
          "% Standard form. The original model follows from x as below; other x are slacks.");
    }
    for (String line : standard.statement) {
      output.line("% " + line);
    }
    output.line("c=");
    writeVector(output, form.columnCount(), form::cost);
    output.line("\nA=");
    for (int row = 0; row < form.rowCount(); row++) {
      int current = row;
      writeVector(output, form.columnCount(), column -> form.coefficient(current, column));
    }
    output.line("\nb=");
    writeVector(output, form.rowCount(), form::rowLower);
  }

  private static void writeVector(ModelOutput output, int length, IntFunction<Double> valueAt)
      throws IOException {
    StringBuilder line = new StringBuilder();
    for (int index = 0; index < length; index++) {
      String number = NumberText.of(valueAt.apply(index));
      line.append(" ".repeat(Math.max(1, COLUMN_WIDTH - number.length()))).append(number);
    }
    output.line(line);
  }
}
