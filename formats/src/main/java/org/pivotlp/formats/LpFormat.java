package org.pivotlp.formats;

import java.io.IOException;
import java.util.List;
import org.pivotlp.formats.lp.LpReader;
import org.pivotlp.formats.lpsolve.LpSolveDetector;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.write.LpWriter;
import org.pivotlp.formats.write.RoundTripComments;
import org.pivotlp.model.Model;

/** CPLEX LP. */
final class LpFormat implements Format {
  @Override
  public String name() {
    return "lp";
  }

  @Override
  public List<String> extensions() {
    return List.of("lp");
  }

  @Override
  public boolean recognizes(Source source) {
    SourceText text = source.forParsers();
    return LpReader.recognizes(text) && !LpSolveDetector.recognizes(text);
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    SourceText text = source.forParsers();
    try {
      return List.of(Problem.of(RoundTripComments.restore(LpReader.read(text), text), name()));
    } catch (InputException e) {
      throw source.located(e);
    }
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
    new LpWriter(model, new TargetOutput(target)).write();
  }
}
