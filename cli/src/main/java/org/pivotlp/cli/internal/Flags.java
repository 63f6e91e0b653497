package org.pivotlp.cli.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.display.Text;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares flags and reads their values. A bad value throws {@link UsageException}. */
final class Flags {
  private Flags() {}

  static OptionSpec toggle(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }

  static OptionSpec valued(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  static OptionSpec repeatable(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(String[].class)
        .arity("1")
        .paramLabel(label)
        .description(description)
        .build();
  }

  static boolean isSet(OptionSpec flag) {
    return !flag.originalStringValues().isEmpty() || Boolean.TRUE.equals(flag.getValue());
  }

  static List<String> texts(ArgSpec flag) {
    return flag.originalStringValues();
  }

  static @Nullable String text(OptionSpec flag) {
    return isSet(flag) ? texts(flag).get(0) : null;
  }

  static <E extends Enum<E>> E choice(OptionSpec flag, String text, E[] choices) {
    List<String> words = new ArrayList<>();
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(text)) {
        return choice;
      }
      words.add(Text.word(choice));
    }
    throw refusal(flag, "one of " + String.join(", ", words), text);
  }

  /** Reads a flag that is set as a finite number of at least zero. */
  static double amount(OptionSpec flag) {
    String text = texts(flag).get(0);
    double amount = parse(text);
    if (!Double.isFinite(amount) || amount < 0) {
      throw refusal(flag, "a number of at least 0", text);
    }
    return amount;
  }

  /** Reads a flag that is set as a whole number, which may be written as {@code 1e6}. */
  static long wholeNumber(OptionSpec flag, long least) {
    String text = texts(flag).get(0);
    double number = parse(text);
    if (!Double.isFinite(number) || number < (double) least || number != Math.rint(number)) {
      throw refusal(flag, "a whole number of at least " + least, text);
    }
    return (long) number;
  }

  private static double parse(String text) {
    try {
      // Double's own parser would take "5d" for 5.
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static UsageException refusal(OptionSpec flag, String wanted, String text) {
    return new UsageException(flag.longestName() + " takes " + wanted + ", not '" + text + "'");
  }

  /** Returns a required argument at a fixed position. */
  static PositionalParamSpec positional(String index, String label, String description) {
    return PositionalParamSpec.builder()
        .type(String.class)
        .index(index)
        .arity("1")
        .required(true)
        .paramLabel(label)
        .description(description)
        .build();
  }
}
