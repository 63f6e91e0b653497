package org.pivotlp.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.solution.Claim;
import org.pivotlp.formats.solution.SolutionReader;
import org.pivotlp.model.Model;
import org.pivotlp.verification.internal.check.Audit;
import org.pivotlp.verification.internal.check.Auditor;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code pivotlp check}. */
final class CheckCommand implements Command {
  private static final long DEFAULT_WORST = 5;

  private final InputFlags inputFlags = new InputFlags();
  private final PositionalParamSpec modelPath =
      positional("0", "MODEL", "A model file, or - for standard input.");
  private final PositionalParamSpec solutionPath =
      positional(
          "1", "SOLUTION", "An answer of PivotLP, HiGHS or glpsol, 'name value' lines, or -.");
  private final OptionSpec tolerance =
      Flags.valued("--tolerance", "T", "The relative violation that passes (default 1e-6).");
  private final OptionSpec digits =
      Flags.valued(
          "--digits", "N", "Take the file's numbers as rounded to N digits; 17 for exact.");
  private final OptionSpec sparse =
      Flags.toggle("--sparse", "Take a column that is not listed as 0.");
  private final OptionSpec worst =
      Flags.valued("--worst", "N", "List so many violations of each kind (default 5).");
  private final OptionSpec json = Flags.toggle("--json", "Print one JSON object.");

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(modelPath).addPositional(solutionPath);
    spec.addOption(tolerance).addOption(digits).addOption(sparse).addOption(worst).addOption(json);
    inputFlags.declareOptions(spec);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    double allowed = Flags.isSet(tolerance) ? Flags.amount(tolerance) : Auditor.DEFAULT_TOLERANCE;
    long listed = Flags.isSet(worst) ? Flags.wholeNumber(worst, 0) : DEFAULT_WORST;
    int rounding =
        Flags.isSet(digits) ? (int) Math.min(Flags.wholeNumber(digits, 1), Claim.ALL_DIGITS) : 0;
    String modelName = Flags.texts(modelPath).get(0);
    String solutionName = Flags.texts(solutionPath).get(0);
    List<Input> inputs = InputFinder.find(List.of(modelName, solutionName));
    if (inputs.size() != 2 || inputs.stream().anyMatch(input -> input.folder() != null)) {
      throw new UsageException("MODEL and SOLUTION are files, not folders");
    }
    ProblemReader reader = inputFlags.reader(terminal);
    try {
      List<Problem> problems = reader.read(inputs.get(0));
      if (problems.size() != 1) {
        throw new UsageException(
            modelName + " holds " + problems.size() + " problems; choose one with --problem");
      }
      Model model = reader.modelOf(problems.get(0));
      Claim read = readClaim(inputs.get(1), model, terminal);
      Claim claim = rounding > 0 ? read.withDigits(rounding) : read;
      Audit audit = Auditor.audit(model, claim, allowed);
      CheckReport report = new CheckReport(solutionName, claim, audit, listed);
      terminal.print(Flags.isSet(json) ? report.json() : report.text());
      return switch (audit.ruling()) {
        case FAILED -> ExitCode.COMPARISON_FAILED;
        case UNPROVEN -> ExitCode.NO_ANSWER;
        default -> ExitCode.ANSWERED;
      };
    } catch (ReadException e) {
      reader.explain(e);
      if (Flags.isSet(json)) {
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
      return SolutionReader.read(stream, input.name(), model, Flags.isSet(sparse));
    } catch (ReadException e) {
      throw e;
    } catch (IOException e) {
      ReadException refusal =
          new ReadException(Diagnostic.ofFile(input.name(), Failures.reason(e)));
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static PositionalParamSpec positional(String index, String label, String description) {
    return PositionalParamSpec.builder()
        .index(index)
        .type(String.class)
        .arity("1")
        .required(true)
        .paramLabel(label)
        .description(description)
        .build();
  }
}
