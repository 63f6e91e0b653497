package org.pivotlp.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlp.formats.course.CourseProblem;
import org.pivotlp.formats.course.CourseReader;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.write.CourseWriter;
import org.pivotlp.formats.write.UnwritableException;
import org.pivotlp.model.Model;

/** Problems "minimise c'x subject to Ax = b, x nonnegative", as MATLAB output or literals. */
final class CourseFormat implements Format {
  @Override
  public String name() {
    return "course";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt", "m");
  }

  @Override
  public boolean recognizes(Source source) {
    return CourseReader.recognizes(source.bytes());
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    List<Problem> problems = new ArrayList<>();
    try {
      for (CourseProblem problem : new CourseReader(source.forParsers()).read()) {
        Model model = problem.model();
        problems.add(new Problem(model.name(), model, name(), statedAnswer(problem)));
      }
    } catch (InputException e) {
      throw source.located(e);
    }
    return List.copyOf(problems);
  }

  private static Optional<StatedAnswer> statedAnswer(CourseProblem problem) {
    if (problem.answer().isEmpty()) {
      return Optional.empty();
    }
    CourseProblem.Answer answer = problem.answer().get();
    return Optional.of(new StatedAnswer(answer.objective(), answer.basis()));
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
    try {
      CourseWriter.write(model, new TargetOutput(target));
    } catch (UnwritableException e) {
      throw new WriteException(e);
    }
  }
}
