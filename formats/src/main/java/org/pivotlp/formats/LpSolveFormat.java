package org.pivotlp.formats;

import java.io.IOException;
import java.util.List;
import org.pivotlp.formats.lpsolve.LpSolveDetector;
import org.pivotlp.formats.lpsolve.LpSolveReader;
import org.pivotlp.formats.lpsolve.LpSolveWriter;
import org.pivotlp.formats.text.InputException;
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
    try {
      return List.of(Problem.of(LpSolveReader.read(source.forParsers()), name()));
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
