package org.pivotlp.cli.internal;

import java.io.IOException;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.display.JsonLines;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code pivotlp info}. */
final class InfoCommand implements Command {
  private final InputFlags inputFlags = new InputFlags();
  private final OptionSpec json = Flags.toggle("--json", "Print one JSON object per problem.");

  @Override
  public void declare(CommandSpec spec) {
    inputFlags.declare(spec);
    spec.addOption(json);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    ProblemReader reader = inputFlags.reader(terminal);
    ExitCode code = ExitCode.ANSWERED;
    String gap = "";
    for (Input input : inputFlags.inputs()) {
      try {
        for (Problem problem : reader.select(input)) {
          InfoReport report =
              new InfoReport(input.name(), problem, reader.modelOf(problem), reader.warnings());
          terminal.print(Flags.isSet(json) ? report.json() : gap + report.text());
          gap = "\n";
        }
      } catch (ReadException e) {
        reader.explain(e);
        if (Flags.isSet(json)) {
          terminal.print(JsonLines.unread(input.name(), e.diagnostic()));
        }
        code = ExitCode.BAD_INPUT;
      }
    }
    return reader.finish(code);
  }
}
