package org.pivotlp.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.pivotlp.classroom.generate.CourseSheet;
import org.pivotlp.classroom.generate.DenseGenerator;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.FormatFlag;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.output.Converter;
import org.pivotlp.formats.output.Destinations;
import org.pivotlp.formats.output.RenameMap;
import org.pivotlp.model.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** {@code pivotlp generate}: a random dense model, or exercises for a course. */
public final class GenerateCommand implements Command {
  private enum Kind {
    DENSE,
    COURSE
  }

  private static final String STANDARD_OUTPUT = "-";

  /** A model's builder doubles its arrays, and Java's end below 2^31 entries. */
  private static final long MOST_ENTRIES = 1L << 30;

  /** More than any class has students; the text is some 70 MB. */
  private static final long MOST_SETS = 10_000;

  private static final Pattern COURSE_NAME = Pattern.compile(".*\\.(txt|m)(\\.(gz|bz2|xz))?");

  private final Flag<String> kind = Flag.positional("0", "KIND", "dense or course.");
  private final Flag<String> target =
      Flag.positional("1", "OUT", "A file, or - for standard output.");
  private final Flag<Long> rows =
      Flag.of("--rows", "M", bounded(1, MOST_ENTRIES), "dense: the number of rows.");
  private final Flag<Long> columns =
      Flag.of("--columns", "N", bounded(1, MOST_ENTRIES), "dense: the number of columns.");
  private final FormatFlag to =
      new FormatFlag("dense: write mps, fixed-mps, lp, lp-solve or course.");
  private final Flag<Long> sets =
      Flag.of(
          "--sets",
          "N",
          bounded(1, MOST_SETS),
          "course: the number of sets of four problems; default 1.");
  private final Flag<Long> seed =
      Flag.of(
          "--seed", "S", bounded(0, DenseGenerator.LARGEST_SEED), "0 to 4294967295; default 0.");

  @Override
  public void declare(CommandSpec spec) {
    Flag.declare(spec, kind, target, rows, columns, to.flag(), sets, seed);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    String name = target.get();
    Destinations destinations = new Destinations(List.of(), terminal.input());
    long start = seed.orElse(0L);
    String word = kind.get();
    if (word.equals(Text.word(Kind.DENSE))) {
      refuse(Kind.DENSE, sets);
      dense(terminal, destinations, name, start);
    } else if (word.equals(Text.word(Kind.COURSE))) {
      refuse(Kind.COURSE, rows, columns, to.flag());
      course(terminal, destinations, name, start);
    } else {
      throw new UsageException("generate makes dense or course, not '" + word + "'");
    }
    return ExitCode.ANSWERED;
  }

  private void dense(Terminal terminal, Destinations destinations, String name, long start)
      throws IOException {
    if (!rows.isSet() || !columns.isSet()) {
      throw new UsageException("generate dense needs --rows and --columns");
    }
    long rowCount = rows.get();
    long columnCount = columns.get();
    if (rowCount * columnCount > MOST_ENTRIES) {
      throw new UsageException("--rows times --columns may be at most " + MOST_ENTRIES);
    }
    Path file = Converters.outputPath(name);
    RenameMap noMap = new RenameMap(null, destinations);
    Converter converter = new Converter(to.options(), destinations, noMap, terminal);
    boolean piped = name.equals(STANDARD_OUTPUT);
    if (piped || !Models.hasModelExtension(file)) {
      to.require(piped ? "standard output" : "'" + name + "'");
    }
    if (!piped) {
      destinations.check(file);
    }
    Model model = DenseGenerator.generate((int) rowCount, (int) columnCount, start);
    if (piped) {
      converter.print(model, terminal.output());
    } else {
      converter.write(model, file);
    }
  }

  private void course(Terminal terminal, Destinations destinations, String name, long start)
      throws IOException {
    int count = sets.orElse(1L).intValue();
    if (name.equals(STANDARD_OUTPUT)) {
      terminal.print(CourseSheet.of(count, start).stripTrailing());
      return;
    }
    Path file = Converters.outputPath(name);
    if (Models.hasModelExtension(file)
        && !COURSE_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches()) {
      throw new UsageException(
          "only the course format holds several problems with answers; write a .txt file,"
              + " which convert turns into a folder of models");
    }
    destinations.check(file);
    Destinations.writeText(file, CourseSheet.of(count, start));
  }

  private static Function<String, Long> bounded(long least, long most) {
    return text -> {
      long number = Converters.wholeNumber(least).apply(text);
      if (number > most) {
        throw new TypeConversionException("may be at most " + most);
      }
      return number;
    };
  }

  private static void refuse(Kind chosen, Flag<?>... flags) {
    for (Flag<?> flag : flags) {
      if (flag.isSet()) {
        throw new UsageException(flag.name() + " is not for generate " + Text.word(chosen));
      }
    }
  }
}
