package org.pivotlp.cli.internal.explain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pivotlp.classroom.method.Settings;
import org.pivotlp.classroom.method.Textbook;
import org.pivotlp.classroom.method.TooLargeException;
import org.pivotlp.classroom.print.StepHtml;
import org.pivotlp.classroom.print.StepJson;
import org.pivotlp.classroom.print.StepPrinter;
import org.pivotlp.classroom.print.StepText;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.StatedAnswer;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.formats.output.Destinations;
import org.pivotlp.model.Model;
import org.pivotlp.verification.internal.expected.StatedComparison;
import picocli.CommandLine.Model.CommandSpec;

/** {@code pivotlp explain}. */
public final class ExplainCommand implements Command {
  private final InputFlags inputFlags = new InputFlags();
  private final ExplainFlags explainFlags = new ExplainFlags();
  private final Flag<Boolean> json = Flag.toggle("--json", "Print one JSON object per problem.");
  private final Flag<String> html =
      Flag.text("--html", "FILE", "Also write a worked solution, drawn for two variables.");

  @Override
  public void declare(CommandSpec spec) {
    explainFlags.declare(spec);
    inputFlags.declare(spec);
    Flag.declare(spec, json, html);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    Settings settings = explainFlags.settings();
    ProblemReader reader = inputFlags.reader(terminal);
    List<Input> inputs = inputFlags.inputs();
    List<StepPrinter> printers = printers(terminal, settings);
    String page = html.value();
    if (page != null) {
      // Checked now, so that a bad name is found before any solving.
      Path file = Converters.outputPath(page);
      new Destinations(inputs, terminal.input()).check(file);
      printers.add(new StepHtml(text -> Destinations.writeText(file, text)));
    }
    ExitCode code = ExitCode.ANSWERED;
    for (Input input : inputs) {
      try {
        for (Problem problem : reader.read(input)) {
          Model model = reader.modelOf(problem);
          code = code.worse(explain(terminal, input, problem, model, settings, printers));
        }
      } catch (ReadException e) {
        reader.explain(e);
        if (json.isSet()) {
          terminal.print(JsonLines.unread(input.name(), e.diagnostic()));
        }
        code = code.worse(ExitCode.BAD_INPUT);
      }
    }
    for (StepPrinter printer : printers) {
      printer.finish();
    }
    return inputFlags.finish(reader, terminal, code);
  }

  /** Every printer gets every step. */
  private List<StepPrinter> printers(Terminal terminal, Settings settings) {
    List<StepPrinter> printers = new ArrayList<>();
    printers.add(
        json.isSet()
            ? new StepJson(terminal::print)
            : new StepText(terminal::print, settings.verbosity()));
    return printers;
  }

  private ExitCode explain(
      Terminal terminal,
      Input input,
      Problem problem,
      Model model,
      Settings settings,
      List<StepPrinter> printers)
      throws IOException {
    String title = input.name() + (problem.id().isEmpty() ? "" : ", problem " + problem.id());
    Step.Result result;
    try {
      result =
          Textbook.explain(
              model,
              settings,
              step -> {
                try {
                  for (StepPrinter printer : printers) {
                    if (step instanceof Step.Stated) {
                      printer.begin(input.name(), problem.id(), settings.method().word());
                    }
                    if (!(step instanceof Step.Result)) {
                      printer.print(step);
                    }
                  }
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    } catch (TooLargeException e) {
      String reason = "too large to explain: " + e.getMessage() + "; use 'pivotlp solve'";
      terminal.warn(title + ": " + reason);
      if (json.isSet()) {
        terminal.print(StepJson.refused(input.name(), problem.id(), reason));
      }
      return ExitCode.BAD_INPUT;
    }
    Optional<StatedAnswer> stated = problem.statedAnswer();
    if (settings.ofDual()) {
      // The dual shares the model's optimum, but not its basis.
      stated =
          stated
              .filter(answer -> answer.objective().isPresent())
              .map(answer -> new StatedAnswer(answer.objective(), List.of()));
    }
    ExitCode code = ExitCode.ANSWERED;
    if (!result.status().isAnswer()) {
      terminal.warn(title + ": no answer: " + String.join(" ", result.remarks()));
      code = ExitCode.NO_ANSWER;
    } else if (stated.isPresent() && model.sense() == problem.model().sense()) {
      StatedComparison comparison = compare(stated.get(), model, result);
      result = result.withRemark("Compared with the file: " + comparison.detail() + ".");
      if (!comparison.agrees()) {
        terminal.warn(title + ": " + comparison.detail());
        code = ExitCode.COMPARISON_FAILED;
      }
    }
    for (StepPrinter printer : printers) {
      printer.print(result);
    }
    return code;
  }

  private static StatedComparison compare(StatedAnswer stated, Model model, Step.Result result) {
    Quantity objective = result.objective();
    List<Integer> basis =
        result.basis().stream()
            .map(Step.Variable::number)
            .filter(number -> number <= model.columnCount())
            .toList();
    return StatedComparison.of(
        stated, model, result.status(), objective == null ? Double.NaN : objective.value(), basis);
  }
}
