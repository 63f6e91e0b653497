package org.pivotlp.cli.internal.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.pivotlp.certificate.Audit;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.display.FileErrors;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.formats.solution.Claim;
import org.pivotlp.formats.solution.SolutionReader;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.verification.internal.check.Auditor;
import org.pivotlp.verification.internal.check.IntegerAudit;
import org.pivotlp.verification.internal.check.IntegerAuditor;
import picocli.CommandLine.Model.CommandSpec;

/** {@code pivotlp check}. */
public final class CheckCommand implements Command {
  /** Enough to show a pattern, while every kind of violation still fits on one screen. */
  private static final long DEFAULT_WORST = 5;

  private final InputFlags inputFlags = new InputFlags();
  private final Flag<String> modelPath =
      Flag.positional("0", "MODEL", "A model file, or - for standard input.");
  private final Flag<String> solutionPath =
      Flag.positional("1", "SOLUTION", "A solver's answer, a list of names and values, or -.");
  private final Flag<Boolean> integer =
      Flag.toggle("--integer", "Also judge the integer and semi-continuous columns.");
  private final Flag<Double> tolerance =
      Flag.of(
          "--tolerance",
          "T",
          Converters.amount(),
          "The relative violation that passes (default 1e-6).");
  private final Flag<Integer> digits =
      Flag.of(
          "--digits",
          "N",
          Converters.count(1),
          "Take the file's numbers as rounded to N digits; 17 for exact.");
  private final Flag<Boolean> sparse =
      Flag.toggle("--sparse", "Take a column that is not listed as 0.");
  private final Flag<Long> worst =
      Flag.of(
          "--worst",
          "N",
          Converters.wholeNumber(0),
          "List so many violations of each kind (default 5).");
  private final Flag<Duration> timeLimit =
      Flag.of(
          "--time-limit",
          "SECONDS",
          Converters.seconds(),
          "Limit the solve that settles what the file's digits leave in doubt.");
  private final Flag<Boolean> json = Flag.toggle("--json", "Print one JSON object.");

  @Override
  public void declare(CommandSpec spec) {
    Flag.declare(
        spec, modelPath, solutionPath, integer, tolerance, digits, sparse, worst, timeLimit, json);
    inputFlags.declareOptions(spec);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    double allowed = tolerance.orElse(Certificates.DEFAULT_TOLERANCE);
    long listed = worst.orElse(DEFAULT_WORST);
    int rounding = Math.min(digits.orElse(0), Claim.ALL_DIGITS);
    String modelName = modelPath.get();
    String solutionName = solutionPath.get();
    List<Input> inputs = InputFlags.find(List.of(modelName, solutionName));
    if (inputs.size() != 2 || inputs.stream().anyMatch(input -> input.folder() != null)) {
      throw new UsageException("MODEL and SOLUTION are files, not folders");
    }
    ProblemReader reader = inputFlags.reader(terminal, integer.isSet());
    try {
      List<Problem> problems = reader.read(inputs.get(0));
      if (problems.size() != 1) {
        throw new UsageException(
            modelName + " holds " + problems.size() + " problems; choose one with --problem");
      }
      Model model = reader.modelOf(problems.get(0));
      Claim read = readClaim(inputs.get(1), model, terminal);
      Claim claim = rounding > 0 ? read.withDigits(rounding) : read;
      Options options =
          timeLimit.isSet()
              ? Options.defaults().withTimeLimit(timeLimit.get())
              : Options.defaults();
      IntegerAudit result =
          integer.isSet()
              ? IntegerAuditor.audit(model, claim, allowed, options)
              : new IntegerAudit(Auditor.audit(model, claim, allowed, options));
      Audit audit = result.audit();
      CheckReport report = new CheckReport(solutionName, claim, audit, result.misses(), listed);
      terminal.print(json.isSet() ? report.json() : report.text());
      return switch (audit.ruling()) {
        case FAILED -> ExitCode.COMPARISON_FAILED;
        case UNPROVEN -> ExitCode.NO_ANSWER;
        default -> ExitCode.ANSWERED;
      };
    } catch (ReadException e) {
      reader.explain(e);
      if (json.isSet()) {
        terminal.print(CheckReport.unread(e.diagnostic()));
      }
      return ExitCode.BAD_INPUT;
    }
  }

  private Claim readClaim(Input input, Model model, Terminal terminal) throws ReadException {
    if (input.fault() != null) {
      throw new ReadException(input.fault());
    }
    Path path = input.path();
    try (InputStream stream = path == null ? terminal.input() : Files.newInputStream(path)) {
      return SolutionReader.read(stream, input.name(), model, sparse.isSet());
    } catch (ReadException e) {
      throw e;
    } catch (IOException e) {
      ReadException refusal =
          new ReadException(Diagnostic.ofFile(input.name(), FileErrors.reason(e)));
      refusal.initCause(e);
      throw refusal;
    }
  }
}
