package org.pivotlp.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlp.classroom.generate.CourseSheet;
import org.pivotlp.classroom.generate.CourseSize;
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

  /** More than any class has students; at the default size the text is some 70 MB. */
  private static final long MOST_SETS = 10_000;

  private static final Pattern COURSE_NAME = Pattern.compile(".*\\.(txt|m)(\\.(gz|bz2|xz))?");

  private final Flag<String> kind = Flag.positional("0", "KIND", "dense or course.");
  private final Flag<String> target =
      Flag.positional("1", "OUT", "A file, or - for standard output.");
  private final Flag<Long> rows =
      Flag.of(
          "--rows",
          "M",
          bounded(1, MOST_ENTRIES),
          "The number of rows; for course 2 to 40, default 10.");
  private final Flag<Long> columns =
      Flag.of(
          "--columns",
          "N",
          bounded(1, MOST_ENTRIES),
          "The number of columns; for course those before the slacks, 2 to 100, default 14.");
  private final FormatFlag to =
      new FormatFlag("dense: write mps, fixed-mps, lp, lp-solve or course.");
  private final Flag<Long> sets =
      Flag.of(
          "--sets",
          "N",
          bounded(1, MOST_SETS),
          "course: the number of sets of four problems; default 1.");
  private final Flag<String> answers =
      Flag.text("--answers", "FILE", "course: write the answers here, and not after each problem.");
  private final Flag<Long> seed =
      Flag.of(
          "--seed", "S", bounded(0, DenseGenerator.LARGEST_SEED), "0 to 4294967295; default 0.");

  @Override
  public void declare(CommandSpec spec) {
    Flag.declare(spec, kind, target, rows, columns, to.flag(), sets, answers, seed);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    String name = target.get();
    Destinations destinations = new Destinations(List.of(), terminal.input());
    long start = seed.orElse(0L);
    String word = kind.get();
    if (word.equals(Text.word(Kind.DENSE))) {
      refuse(Kind.DENSE, sets, answers);
      dense(terminal, destinations, name, start);
    } else if (word.equals(Text.word(Kind.COURSE))) {
      refuse(Kind.COURSE, to.flag());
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
    CourseSize size =
        new CourseSize(
            courseSize(rows, CourseSize.DEFAULT.rows(), CourseSize.MOST_ROWS),
            courseSize(columns, CourseSize.DEFAULT.decisions(), CourseSize.MOST_DECISIONS));
    int count = sets.orElse(1L).intValue();
    long mostSets = MOST_SETS * CourseSize.DEFAULT.entries() / size.entries();
    if (count > mostSets) {
      throw new UsageException("--sets may be at most " + mostSets + " at this size");
    }
    Path file = courseFile(name, destinations);
    String answersName = answers.value();
    Path answersFile = answersName == null ? null : courseFile(answersName, destinations);
    if (name.equals(answersName)
        || (file != null
            && answersFile != null
            && Destinations.identity(file).equals(Destinations.identity(answersFile)))) {
      throw new UsageException("--answers must name another file than the exercises");
    }
    CourseSheet sheet = CourseSheet.of(count, start, size, answers.isSet());
    write(terminal, file, sheet.problems());
    if (answers.isSet()) {
      write(terminal, answersFile, sheet.answers());
    }
  }

  private static int courseSize(Flag<Long> flag, long otherwise, int most) {
    long number = flag.orElse(otherwise);
    if (number < CourseSize.LEAST || number > most) {
      throw new UsageException(
          flag.name()
              + " takes "
              + CourseSize.LEAST
              + " to "
              + most
              + " for generate course, not "
              + number);
    }
    return (int) number;
  }

  /** Returns a file that can be written, or null for standard output. */
  private static @Nullable Path courseFile(String name, Destinations destinations)
      throws IOException {
    if (name.equals(STANDARD_OUTPUT)) {
      return null;
    }
    Path file = Converters.outputPath(name);
    if (Models.hasModelExtension(file)
        && !COURSE_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches()) {
      throw new UsageException(
          "only the course format holds several problems with answers; write a .txt file,"
              + " which convert turns into a folder of models");
    }
    destinations.check(file);
    return file;
  }

  private static void write(Terminal terminal, @Nullable Path file, String text)
      throws IOException {
    if (file == null) {
      terminal.print(text.stripTrailing());
    } else {
      Destinations.writeText(file, text);
    }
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
