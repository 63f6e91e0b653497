package org.pivotlp.cli.internal.flags;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A flag or a positional argument with the type of its value. picocli converts and validates the
 * value as it parses, so a command reads only good ones.
 */
public final class Flag<T> {
  private final ArgSpec spec;

  /**
   * Hands a function to picocli. This must not be a lambda: one would link picocli's Java 5
   * interface while the class-data archive is made, which drops every converter from the archive
   * and slows each start.
   */
  private record Adapter<T>(Function<String, T> converter) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return converter.apply(text);
    }
  }

  private Flag(ArgSpec spec) {
    this.spec = spec;
  }

  /** Returns a flag without a value. */
  public static Flag<Boolean> toggle(String name, String description) {
    return new Flag<>(
        OptionSpec.builder(name).type(boolean.class).description(description).build());
  }

  /** Returns a flag without a value that lifts the demand for the command's required arguments. */
  public static Flag<Boolean> standalone(String name, String description) {
    return new Flag<>(
        OptionSpec.builder(name).type(boolean.class).help(true).description(description).build());
  }

  /** Returns a flag that takes any text. */
  public static Flag<String> text(String name, String label, String description) {
    return new Flag<>(option(name, label, description).type(String.class).build());
  }

  /** Returns a flag whose value a converter makes; see {@link Converters}. */
  public static <T> Flag<T> of(
      String name, String label, Function<String, T> converter, String description) {
    return new Flag<>(
        option(name, label, description)
            .type(Object.class)
            .converters(new Adapter<>(converter))
            .build());
  }

  /** Returns a flag that may be given several times; {@link #texts} has its values. */
  public static Flag<String[]> repeatable(String name, String label, String description) {
    return new Flag<>(option(name, label, description).type(String[].class).arity("1").build());
  }

  /** Returns a required argument at a fixed position. */
  public static Flag<String> positional(String index, String label, String description) {
    return new Flag<>(
        PositionalParamSpec.builder()
            .type(String.class)
            .index(index)
            .arity("1")
            .required(true)
            .paramLabel(label)
            .description(description)
            .build());
  }

  /** Returns the paths that end a command line; {@link #texts} has them. */
  public static Flag<String[]> paths(boolean required, String description) {
    return new Flag<>(
        PositionalParamSpec.builder()
            .type(String[].class)
            .arity(required ? "1..*" : "0..*")
            .required(required)
            .paramLabel("PATH")
            .description(description)
            .build());
  }

  /** Adds flags to a command, in the order of its help. */
  public static void declare(CommandSpec command, Flag<?>... flags) {
    for (Flag<?> flag : flags) {
      command.add(flag.spec);
    }
  }

  /** Returns the name for messages. */
  public String name() {
    return spec instanceof OptionSpec option ? option.longestName() : spec.paramLabel();
  }

  public boolean isSet() {
    return !texts().isEmpty() || Boolean.TRUE.equals(spec.getValue());
  }

  /** Returns the value, or null if the flag was not given. */
  public @Nullable T value() {
    return isSet() ? spec.getValue() : null;
  }

  /** Returns the value of a flag that is required or known to be set. */
  public T get() {
    return Objects.requireNonNull(value());
  }

  public T orElse(T otherwise) {
    return isSet() ? get() : otherwise;
  }

  /** Returns the values as the user typed them. */
  public List<String> texts() {
    return spec.originalStringValues();
  }

  /** Returns the names or labels of all that the user gave to this flag's command. */
  public List<String> namesGiven() {
    return spec.command().args().stream()
        .map(Flag<Object>::new)
        .filter(Flag::isSet)
        .map(Flag::name)
        .toList();
  }

  private static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).description(description);
  }
}
