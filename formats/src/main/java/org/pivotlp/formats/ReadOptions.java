package org.pivotlp.formats;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read a file. Immutable. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, null);

  private final @Nullable Format format;
  private final @Nullable Consumer<Diagnostic> warningListener;

  private ReadOptions(@Nullable Format format, @Nullable Consumer<Diagnostic> warningListener) {
    this.format = format;
    this.warningListener = warningListener;
  }

  /** Returns the options that detect the format and discard warnings. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Returns the format that overrides detection, if there is one. */
  public Optional<Format> format() {
    return Optional.ofNullable(format);
  }

  /** Returns these options with a format that overrides detection. */
  public ReadOptions withFormat(Format newFormat) {
    return new ReadOptions(Objects.requireNonNull(newFormat, "format"), warningListener);
  }

  /**
   * Returns these options with the format of this name, such as {@code mps}, {@code fixed-mps},
   * {@code free-mps}, {@code netlib}, {@code lp} or {@code course}.
   *
   * @throws IllegalArgumentException if none of {@link Models#formats} has that name
   */
  public ReadOptions withFormat(String name) {
    return withFormat(Formats.named(name));
  }

  /** Returns the listener for warnings, if there is one. */
  public Optional<Consumer<Diagnostic>> warningListener() {
    return Optional.ofNullable(warningListener);
  }

  /** Returns these options with a listener, which hears the first warning of each kind. */
  public ReadOptions withWarningListener(Consumer<Diagnostic> listener) {
    return new ReadOptions(format, Objects.requireNonNull(listener, "listener"));
  }
}
