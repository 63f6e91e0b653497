package org.pivotlp.formats.text;

import java.nio.charset.StandardCharsets;

/** The text that a parser reads, as {@link TextDecoder} leaves it. Places are byte offsets. */
public abstract class SourceText {
  private final byte[] bytes;

  /** Takes the text without copying it. */
  protected SourceText(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the text, which ends in a line feed. The array is shared: do not change it. */
  public final byte[] bytes() {
    return bytes;
  }

  /** Returns the text from one offset up to another. */
  public final String text(int start, int end) {
    return new String(bytes, start, end - start, StandardCharsets.UTF_8);
  }

  /** Returns an error at an offset, to be thrown. An offset past the end means the last line. */
  public final InputException error(int offset, String message) {
    return new InputException(offset, message);
  }

  /** Passes on a warning about the text at an offset. */
  public abstract void warn(int offset, String message);
}
