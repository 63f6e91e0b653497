package org.pivotlp.formats;

import java.io.IOException;
import java.util.List;
import org.pivotlp.formats.lpsolve.LpSolveDetector;
import org.pivotlp.formats.lpsolve.LpSolveReader;
import org.pivotlp.formats.lpsolve.NameComments;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.write.LpSolveWriter;
import org.pivotlp.formats.write.RoundTripComments;
import org.pivotlp.model.Model;

/** The LP language of lp_solve. It shares its extension with CPLEX LP, which has first claim. */
final class LpSolveFormat implements Format {
  @Override
  public String name() {
    return "lp-solve";
  }

  @Override
  public List<String> extensions() {
    return List.of("lp");
  }

  @Override
  public boolean recognizes(Source source) {
    return LpSolveDetector.recognizes(source.forParsers());
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    SourceText text = source.forParsers();
    try {
      Model stated = LpSolveReader.read(text);
      Model model =
          NameComments.withOpenEnd(text)
              .map(open -> RoundTripComments.restore(stated, open))
              .orElse(stated);
      return List.of(Problem.of(model, name()));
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
    new LpSolveWriter(model, new TargetOutput(target)).write();
  }
}
