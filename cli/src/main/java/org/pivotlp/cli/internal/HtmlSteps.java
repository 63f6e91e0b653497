package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.cli.internal.html.WorkedSolution;
import org.pivotlp.model.Model;
import org.pivotlp.textbook.Step;

/** The file of {@code explain --html}: a section per problem, written once all are done. */
final class HtmlSteps implements StepPrinter {
  private final Path target;
  private final List<WorkedSolution> sections = new ArrayList<>();

  /** Checks the file now, so that a bad name is found before any solving. */
  HtmlSteps(String name, Destinations destinations) throws IOException {
    target = Destinations.path(name);
    destinations.check(target);
  }

  @Override
  public void begin(String file, String problem, String method, Model model) {
    String subject = problem.isEmpty() ? file : file + " (" + problem + ")";
    sections.add(new WorkedSolution(subject + ": " + method, model));
  }

  @Override
  public void print(Step step) {
    sections.get(sections.size() - 1).add(step);
  }

  /** A run that explained nothing leaves an earlier page as it was. */
  @Override
  public void finish() throws IOException {
    if (!sections.isEmpty()) {
      new TextFile(WorkedSolution.page(sections)).save(target);
    }
  }
}
