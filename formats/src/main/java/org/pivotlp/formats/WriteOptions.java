package org.pivotlp.formats;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to write a model. Immutable. */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS = new WriteOptions(null, false, note -> {});

  private final @Nullable Format format;
  private final boolean portable;
  private final Consumer<String> noteListener;

  private WriteOptions(@Nullable Format format, boolean portable, Consumer<String> noteListener) {
    this.format = format;
    this.portable = portable;
    this.noteListener = noteListener;
  }

  /** Returns the options that take the format from the extension, and free MPS for a stream. */
  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /** Returns the format that overrides the extension, if there is one. */
  public Optional<Format> format() {
    return Optional.ofNullable(format);
  }

  /**
   * Returns these options with a format that overrides the extension.
   *
   * @throws IllegalArgumentException if the format cannot be written
   */
  public WriteOptions withFormat(Format newFormat) {
    if (!newFormat.canWrite()) {
      throw new IllegalArgumentException("the format '" + newFormat.name() + "' can only be read");
    }
    return new WriteOptions(newFormat, portable, noteListener);
  }

  /**
   * Returns these options with the format of this name, such as {@code mps}, {@code fixed-mps},
   * {@code lp} or {@code course}.
   *
   * @throws IllegalArgumentException if no format of that name can be written
   */
  public WriteOptions withFormat(String name) {
    return withFormat(Formats.named(name, /* forWriting= */ true));
  }

  /** Returns whether the file is to mean the same to GLPK and CLP, even if the model changes. */
  public boolean portable() {
    return portable;
  }

  /** Returns these options with portable output on or off. */
  public WriteOptions withPortable(boolean newPortable) {
    return new WriteOptions(format, newPortable, noteListener);
  }

  /** Returns these options with a listener, which hears each of {@link WriteReport#notes}. */
  public WriteOptions withNoteListener(Consumer<String> listener) {
    return new WriteOptions(format, portable, Objects.requireNonNull(listener, "listener"));
  }

  Consumer<String> noteListener() {
    return noteListener;
  }
}
