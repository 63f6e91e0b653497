package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** What came of reading some content, in forms that tests can compare. */
record Reading(List<Problem> problems, List<Diagnostic> warnings) {
  static Reading of(byte[] content) throws IOException {
    List<Diagnostic> warnings = new ArrayList<>();
    ReadOptions options = ReadOptions.defaults().withWarningListener(warnings::add);
    return new Reading(Models.readAll(new ByteArrayInputStream(content), "in", options), warnings);
  }

  /** Reads text in which a vertical bar ends a line. */
  static Reading of(String lines) throws IOException {
    return of(lines.replace('|', '\n').getBytes(UTF_8));
  }

  static Diagnostic refusal(String lines) {
    return catchThrowableOfType(ReadException.class, () -> of(lines)).diagnostic();
  }

  static byte[] caseFile(String name) throws IOException {
    try (InputStream input = Reading.class.getResourceAsStream("/cases/" + name)) {
      return input.readAllBytes();
    }
  }

  Model model() {
    return problems.get(0).model();
  }

  String warningLines() {
    return String.join(" ", warnings.stream().map(warning -> "" + warning.line()).toList());
  }

  /** Lists sense and constant, each column's cost and bounds, each row's entries and bounds. */
  String summary() {
    Model model = model();
    List<String> parts = new ArrayList<>();
    parts.add(
        (model.sense() == Sense.MAXIMIZE ? "max " : "min ") + text(model.objectiveConstant()));
    for (int column = 0; column < model.columnCount(); column++) {
      String bounds = interval(model.declaredLower(column), model.declaredUpper(column));
      String kind = model.kind(column) == ColumnKind.CONTINUOUS ? "" : " " + model.kind(column);
      String name = model.columnName(column);
      parts.add(name + " " + text(model.cost(column)) + bounds.replace(" 0..", " ..") + kind);
    }
    for (int row = 0; row < model.rowCount(); row++) {
      StringBuilder part = new StringBuilder(model.rowName(row) + ":");
      for (int column = 0; column < model.columnCount(); column++) {
        part.append(' ').append(text(model.coefficient(row, column)));
      }
      parts.add(part + interval(model.rowLower(row), model.rowUpper(row)));
    }
    return String.join("; ", parts).replace(" ..inf", "");
  }

  private static String interval(double lower, double upper) {
    return " " + text(lower) + ".." + text(upper);
  }

  private static String text(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
