package org.pivotlp.cli.internal.info;

import java.io.IOException;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.ProblemReader;
import picocli.CommandLine.Model.CommandSpec;

/** {@code pivotlp info}. */
public final class InfoCommand implements Command {
  private final InputFlags inputFlags = new InputFlags();
  private final Flag<Boolean> json = Flag.toggle("--json", "Print one JSON object per problem.");

  @Override
  public void declare(CommandSpec spec) {
    inputFlags.declare(spec);
    Flag.declare(spec, json);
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
          terminal.print(json.isSet() ? report.json() : gap + report.text());
          gap = "\n";
        }
      } catch (ReadException e) {
        reader.explain(e);
        if (json.isSet()) {
          terminal.print(JsonLines.unread(input.name(), e.diagnostic()));
        }
        code = ExitCode.BAD_INPUT;
      }
    }
    return inputFlags.finish(reader, terminal, code);
  }
}
