package org.pivotlp.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.OrderlyShutdown;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.plugin.Plugins;
import org.pivotlp.cli.internal.terminal.ProcessOutput;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.Text;
import org.pivotlp.verification.internal.ortools.OrTools;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the subcommand, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
  private static final String DEBUG = "--debug";

  /** The longest command and two spaces. */
  private static final int COMMAND_WIDTH = 10;

  private static final String NO_OR_TOOLS =
      "This small archive has no OR-Tools. Cross-checks with it need the full one.";

  private Main() {}

  /** Runs the command line and exits. */
  public static void main(String[] arguments) {
    // The build comes in by "java -jar" as users do, since the JVM's launcher loads classes too.
    if (System.clearProperty("pivotlp.warmUp") != null) {
      ClassDataWarmUp.run(arguments);
    }
    Locale.setDefault(Locale.ROOT);
    // No flag has these types, and picocli would load their classes just in case.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
    Terminal terminal =
        new Terminal(
            System.in,
            new ProcessOutput(),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("pivotlp.terminal"));
    String plugins = System.getenv(Plugins.VARIABLE);
    terminal.showStackTraces(List.of(arguments).contains(DEBUG));
    // Results go through the terminal alone, so whatever else is printed is not one.
    System.setOut(System.err);
    boolean ready = true;
    if (plugins != null && !plugins.isEmpty()) {
      terminal.reserveOutput();
      ready = Plugins.install(plugins, terminal);
    }
    ExitCode code = ready ? run(terminal, arguments) : ExitCode.BAD_INPUT;
    if (!OrderlyShutdown.isUnderWay()) {
      System.exit(code.number());
    }
  }

  static ExitCode run(Terminal terminal, String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    if (words.size() > 1 && words.get(0).equals(DEBUG)) {
      words.add(1, words.remove(0));
    }
    if (words.size() > 1 && words.get(0).equals("help")) {
      words = List.of(words.get(1), "--help");
    }
    Subcommand chosen = words.isEmpty() ? null : Subcommand.named(words.get(0));
    try {
      return chosen == null
          ? withoutCommand(terminal, words)
          : run(terminal, chosen, chosen.create(), words.subList(1, words.size()));
    } catch (IOException e) {
      String message = String.valueOf(e.getMessage());
      // A reader such as "head" closes the pipe once it has enough, which is no news to the user.
      if (!message.endsWith("Broken pipe")) {
        terminal.error(message, e);
      }
      return ExitCode.BAD_INPUT;
    } catch (Throwable e) {
      // Left uncaught, this would exit with 1, which means a failed comparison.
      terminal.error("pivotlp: " + terminal.describe(e), e);
      return ExitCode.NO_ANSWER;
    }
  }

  static ExitCode run(Terminal terminal, Subcommand name, Command command, List<String> arguments)
      throws IOException {
    CommandSpec spec = CommandSpec.create().name("pivotlp " + name.word);
    spec.usageMessage().description(name.summary).abbreviateSynopsis(true).sortOptions(false);
    if (name.crossChecks() && !OrTools.isInstalled()) {
      spec.usageMessage().footer("", NO_OR_TOOLS);
    }
    command.declare(spec);
    Flag<Boolean> debug = Flag.toggle(DEBUG, "Show the stack trace of an error.");
    Flag.declare(spec, debug);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    CommandLine parser = new CommandLine(spec).setExpandAtFiles(false);
    try {
      if (parseWantsHelp(parser, arguments)) {
        terminal.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
        return ExitCode.ANSWERED;
      }
      terminal.showStackTraces(debug.isSet());
      return command.run(terminal);
    } catch (ParameterException | UsageException e) {
      terminal.warn(spec.name() + ": " + e.getMessage());
      if (e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()) {
        terminal.warn("Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?");
      }
      terminal.warn("See '" + spec.name() + " --help'.");
      return ExitCode.BAD_INPUT;
    }
  }

  /** Parses the arguments. A wish for help outranks a bad value, which the help would explain. */
  private static boolean parseWantsHelp(CommandLine parser, List<String> arguments) {
    try {
      return parser.parseArgs(arguments.toArray(new String[0])).isUsageHelpRequested();
    } catch (ParameterException e) {
      if (e.getCause() instanceof TypeConversionException refusal
          && e.getArgSpec() instanceof OptionSpec flag
          && flag.converters().length > 0) {
        if (arguments.contains("--help") || arguments.contains("-h")) {
          return true;
        }
        throw new UsageException(flag.longestName() + " " + refusal.getMessage());
      }
      throw e;
    }
  }

  private static ExitCode withoutCommand(Terminal terminal, List<String> words) throws IOException {
    String first = words.isEmpty() ? "" : words.get(0);
    switch (first) {
      case "-h", "--help", "help" -> terminal.print(String.join("\n", overview()));
      case "-V", "--version" -> {
        String version = Main.class.getPackage().getImplementationVersion();
        terminal.print("PivotLP " + Objects.requireNonNullElse(version, "(not packaged)"));
        terminal.print(String.join("\n", Plugins.listing()));
        if (!OrTools.isInstalled()) {
          terminal.print(NO_OR_TOOLS);
        }
      }
      default -> {
        Optional<String> meant = first.isEmpty() ? Optional.empty() : MeantCommand.of(words);
        if (!first.isEmpty()) {
          terminal.warn("pivotlp: unknown command '" + first + "'");
        }
        if (meant.isPresent()) {
          terminal.warn("Did you mean 'pivotlp " + meant.get() + "'?");
          terminal.warn("See 'pivotlp --help'.");
        } else {
          overview().forEach(terminal::warn);
        }
        return ExitCode.BAD_INPUT;
      }
    }
    return ExitCode.ANSWERED;
  }

  private static List<String> overview() {
    List<String> lines = new ArrayList<>();
    lines.add("Usage: pivotlp COMMAND [OPTIONS] PATH...");
    lines.add("");
    for (Subcommand each : Subcommand.values()) {
      lines.add("  " + Text.padRight(each.word, COMMAND_WIDTH) + each.summary);
    }
    lines.add("");
    lines.add("'pivotlp COMMAND --help' lists its options; 'pivotlp --version' names the release.");
    lines.add("Exit codes: 0 answered, 1 a comparison failed, 2 bad usage or input, 3 no answer.");
    if (!OrTools.isInstalled()) {
      lines.add(NO_OR_TOOLS);
    }
    return lines;
  }
}
