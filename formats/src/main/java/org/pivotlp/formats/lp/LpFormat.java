package org.pivotlp.formats.lp;

import java.io.IOException;
import java.util.List;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.Source;
import org.pivotlp.formats.Target;
import org.pivotlp.formats.write.LpWriter;
import org.pivotlp.formats.write.Remarks;
import org.pivotlp.model.Model;

/** CPLEX LP. It also claims files in lp_solve's language, so as to refuse them by name. */
public final class LpFormat implements Format {
  /** Creates the format. */
  public LpFormat() {}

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
    Preamble preamble = new Preamble(source);
    return preamble.opensObjective() || preamble.isLpSolve();
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    Preamble preamble = new Preamble(source);
    if (preamble.isLpSolve()) {
      throw source.error(preamble.end, "expected CPLEX LP, found lp_solve's own LP format");
    }
    return List.of(
        Problem.of(Remarks.restore(new LpReader(source, preamble).read(), source), name()));
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
    new LpWriter(model, target).write();
  }
}
