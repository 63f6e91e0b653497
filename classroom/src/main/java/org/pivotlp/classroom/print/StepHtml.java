package org.pivotlp.classroom.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.classroom.step.Step;

/** The steps as one web page with a section per problem, handed over once all are done. */
public final class StepHtml implements StepPrinter {
  private final TextSink output;
  private final List<WorkedSolution> sections = new ArrayList<>();

  public StepHtml(TextSink output) {
    this.output = output;
  }

  @Override
  public void begin(String file, String problem, String method) {
    String subject = problem.isEmpty() ? file : file + " (" + problem + ")";
    sections.add(new WorkedSolution(subject + ": " + method));
  }

  @Override
  public void print(Step step) {
    sections.get(sections.size() - 1).add(step);
  }

  /** A run that explained nothing leaves an earlier page as it was. */
  @Override
  public void finish() throws IOException {
    if (!sections.isEmpty()) {
      output.print(WorkedSolution.page(sections));
    }
  }
}
