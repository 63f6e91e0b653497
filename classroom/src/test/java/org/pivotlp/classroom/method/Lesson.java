package org.pivotlp.classroom.method;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.model.Model;

/** The steps of one run, in forms that are short to compare. */
record Lesson(List<Step> steps, Step.Result result) {
  static final Path EXAMPLES = Path.of("examples");

  static Model read(String file) throws IOException {
    return Models.read(EXAMPLES.resolve(file));
  }

  static Model parse(String text) throws IOException {
    ByteArrayInputStream input = new ByteArrayInputStream(text.getBytes(UTF_8));
    return Models.readAll(input, "typed", ReadOptions.defaults()).get(0).model();
  }

  static Lesson run(String file, Method method) throws IOException, TooLargeException {
    return run(read(file), Settings.of(method));
  }

  static Lesson run(Model model, Settings settings) throws TooLargeException {
    List<Step> steps = new ArrayList<>();
    return new Lesson(steps, Textbook.explain(model, settings, steps::add));
  }

  /** Returns a method's settings for fractions. */
  static Settings exact(Method method, boolean ofDual, boolean bland) {
    return new Settings(method, ofDual, false, bland, true, null, 0.95, 1, 1000, 1);
  }

  <T> List<T> all(Class<T> kind) {
    return steps.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns each pivot as entering, leaving and theta. */
  List<String> pivots() {
    return all(Step.Pivot.class).stream()
        .map(
            pivot ->
                pivot.entering().number() + ">" + pivot.leaving().number() + "@" + pivot.theta())
        .toList();
  }

  /** Returns the ratios of each pivot, with the chosen one in brackets. */
  List<String> ratios() {
    return all(Step.Pivot.class).stream()
        .map(
            pivot ->
                pivot.ratioTest().ratios().stream()
                    .map(ratio -> (ratio.chosen() ? "[%s]" : "%s").formatted(ratio.value()))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  List<String> objectives() {
    return all(Step.Pivot.class).stream().map(pivot -> pivot.objective().toString()).toList();
  }

  List<String> titles() {
    return all(Step.Phase.class).stream().map(Step.Phase::title).toList();
  }

  String remarks() {
    return String.join(" ", result.remarks());
  }
}
