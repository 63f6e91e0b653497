package org.pivotlp.cli.internal.flags;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.formats.display.Text;
import picocli.CommandLine.TypeConversionException;

/**
 * Turns the text of a flag into its value. picocli's built-in converters would take NaN and "5d"
 * and refuse a count written as 1e6. A refusal reads on from the flag's name: "takes a number".
 */
public final class Converters {
  private Converters() {}

  /** Takes a finite number of at least zero. */
  public static Function<String, Double> amount() {
    return text -> {
      double amount = parse(text);
      if (!Double.isFinite(amount) || amount < 0) {
        throw refusal("a number of at least 0", text);
      }
      return amount;
    };
  }

  /** Takes a number of seconds; one beyond the range of nanoseconds becomes the longest time. */
  public static Function<String, Duration> seconds() {
    return text -> Duration.ofNanos((long) (amount().apply(text) * 1e9));
  }

  /** Takes a whole number, which may be written as {@code 1e6}. */
  public static Function<String, Long> wholeNumber(long least) {
    return text -> {
      double number = parse(text);
      if (!Double.isFinite(number) || number < (double) least || number != Math.rint(number)) {
        throw refusal("a whole number of at least " + least, text);
      }
      return (long) number;
    };
  }

  /** Takes a whole number, and reads any beyond an int as the largest int. */
  public static Function<String, Integer> count(int least) {
    return text -> (int) Math.min(wholeNumber(least).apply(text), Integer.MAX_VALUE);
  }

  /** Takes a whole number from {@code least} to {@code most}. */
  public static Function<String, Integer> within(int least, int most) {
    return text -> {
      int number = count(least).apply(text);
      if (number > most) {
        throw refusal(least + " to " + most, text);
      }
      return number;
    };
  }

  /** Takes the name of a constant in any case, with hyphens for its underscores. */
  public static <E extends Enum<E>> Function<String, E> choice(E[] choices) {
    return text -> {
      List<String> words = new ArrayList<>();
      for (E choice : choices) {
        String word = Text.word(choice).replace('_', '-');
        if (word.equalsIgnoreCase(text)) {
          return choice;
        }
        words.add(word);
      }
      throw refusal("one of " + String.join(", ", words), text);
    };
  }

  /** Returns what a converter throws for a value that it does not take. */
  public static TypeConversionException refusal(String wanted, String text) {
    return new TypeConversionException("takes " + wanted + ", not '" + text + "'");
  }

  /** Returns the path that the user typed for some output. */
  public static Path outputPath(String name) {
    if (name.isEmpty()) {
      throw new UsageException("the path to write is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(name + ": not a valid path: " + e.getReason());
    }
  }

  private static double parse(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
