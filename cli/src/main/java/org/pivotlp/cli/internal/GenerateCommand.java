package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pivotlp.classroom.generate.CourseSheet;
import org.pivotlp.classroom.generate.DenseGenerator;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code pivotlp generate}: a random dense model, or exercises for a course. */
final class GenerateCommand implements Command {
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

  private final PositionalParamSpec kind = Flags.positional("0", "KIND", "dense or course.");
  private final PositionalParamSpec target =
      Flags.positional("1", "OUT", "A file, or - for standard output.");
  private final OptionSpec rows = Flags.valued("--rows", "M", "dense: the number of rows.");
  private final OptionSpec columns =
      Flags.valued("--columns", "N", "dense: the number of columns.");
  private final OptionSpec to =
      Flags.valued("--to", "NAME", "dense: write mps, fixed-mps, lp or course.");
  private final OptionSpec sets =
      Flags.valued("--sets", "N", "course: the number of sets of four problems; default 1.");
  private final OptionSpec seed = Flags.valued("--seed", "S", "0 to 4294967295; default 0.");

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(kind).addPositional(target);
    spec.addOption(rows).addOption(columns).addOption(to).addOption(sets).addOption(seed);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    String name = Flags.texts(target).get(0);
    Destinations destinations = new Destinations(List.of(), terminal);
    long start = Flags.isSet(seed) ? bounded(seed, 0, DenseGenerator.LARGEST_SEED) : 0;
    String word = Flags.texts(kind).get(0);
    if (word.equals(Text.word(Kind.DENSE))) {
      refuse(Kind.DENSE, sets);
      dense(terminal, destinations, name, start);
    } else if (word.equals(Text.word(Kind.COURSE))) {
      refuse(Kind.COURSE, rows, columns, to);
      course(terminal, destinations, name, start);
    } else {
      throw new UsageException("generate makes dense or course, not '" + word + "'");
    }
    return ExitCode.ANSWERED;
  }

  private void dense(Terminal terminal, Destinations destinations, String name, long start)
      throws IOException {
    if (!Flags.isSet(rows) || !Flags.isSet(columns)) {
      throw new UsageException("generate dense needs --rows and --columns");
    }
    long rowCount = bounded(rows, 1, MOST_ENTRIES);
    long columnCount = bounded(columns, 1, MOST_ENTRIES);
    if (rowCount * columnCount > MOST_ENTRIES) {
      throw new UsageException("--rows times --columns may be at most " + MOST_ENTRIES);
    }
    Path file = Destinations.path(name);
    RenameMap noMap = new RenameMap(null, destinations, file);
    Converter converter = new Converter(terminal, Flags.text(to), false, destinations, noMap);
    boolean piped = name.equals(STANDARD_OUTPUT);
    if (piped || !Models.hasModelExtension(file)) {
      converter.requireFormat(piped ? "standard output" : "'" + name + "'");
    }
    if (!piped) {
      destinations.check(file);
    }
    Model model = DenseGenerator.generate((int) rowCount, (int) columnCount, start);
    if (piped) {
      converter.print(model);
    } else {
      converter.write(model, file);
    }
  }

  private void course(Terminal terminal, Destinations destinations, String name, long start)
      throws IOException {
    int count = Flags.isSet(sets) ? (int) bounded(sets, 1, MOST_SETS) : 1;
    if (name.equals(STANDARD_OUTPUT)) {
      terminal.print(CourseSheet.of(count, start).stripTrailing());
      return;
    }
    Path file = Destinations.path(name);
    if (Models.hasModelExtension(file)
        && !COURSE_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches()) {
      throw new UsageException(
          "only the course format holds several problems with answers; write a .txt file,"
              + " which convert turns into a folder of models");
    }
    destinations.check(file);
    new TextFile(CourseSheet.of(count, start)).save(file);
  }

  private static long bounded(OptionSpec flag, long least, long most) {
    long number = Flags.wholeNumber(flag, least);
    if (number > most) {
      throw new UsageException(flag.longestName() + " may be at most " + most);
    }
    return number;
  }

  private static void refuse(Kind chosen, OptionSpec... flags) {
    for (OptionSpec flag : flags) {
      if (Flags.isSet(flag)) {
        throw new UsageException(flag.longestName() + " is not for generate " + Text.word(chosen));
      }
    }
  }
}
