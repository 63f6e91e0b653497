package org.pivotlp.formats;

import java.util.Optional;
import java.util.function.Consumer;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;

/**
 * The text of a file as a {@link Format} sees it: decompressed, in UTF-8, and with every line
 * ending in one line feed. Places are byte offsets, so that no reader has to count lines.
 */
public final class Source {
  /** A diagnostic quotes at most this many bytes on either side of its place. */
  private static final int QUOTED_BYTES = 200;

  private final String file;
  private final byte[] bytes;
  private final ReadOptions options;
  private final SourceText forParsers;

  Source(String file, byte[] bytes, ReadOptions options) {
    this.file = file;
    this.bytes = bytes;
    this.options = options;
    forParsers =
        new SourceText(bytes) {
          @Override
          public void warn(int offset, String message) {
            Source.this.warn(offset, message);
          }
        };
  }

  /** Returns the file's name as it was given. */
  public String file() {
    return file;
  }

  /** Returns the text, which ends in a line feed. The array is shared: do not change it. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the text from one offset up to another. */
  public String text(int start, int end) {
    return forParsers.text(start, end);
  }

  /** Returns an error at an offset, to be thrown. An offset past the end means the last line. */
  public ReadException error(int offset, String message) {
    return new ReadException(locate(offset, message));
  }

  /** Passes a warning to the listener, if there is one. */
  public void warn(int offset, String message) {
    Optional<Consumer<Diagnostic>> listener = options.warningListener();
    if (listener.isPresent()) {
      listener.get().accept(locate(offset, message));
    }
  }

  SourceText forParsers() {
    return forParsers;
  }

  /** Returns a parser's fault with its line and column, to be thrown. */
  ReadException located(InputException fault) {
    return error(fault.offset().orElseThrow(), fault.reason());
  }

  private Diagnostic locate(int offset, String message) {
    int place = Math.min(offset, bytes.length - 1);
    int line = 1;
    int column = 1;
    int lineStart = 0;
    for (int index = 0; index < place; index++) {
      if (bytes[index] == '\n') {
        line++;
        column = 1;
        lineStart = index + 1;
      } else if (!continuesCharacter(index)) {
        column++;
      }
    }
    int start = Math.max(lineStart, place - QUOTED_BYTES);
    while (continuesCharacter(start)) {
      start++;
    }
    int end = place;
    while (bytes[end] != '\n' && (end - place < QUOTED_BYTES || continuesCharacter(end))) {
      end++;
    }
    String quoted =
        (start > lineStart ? "..." : "") + text(start, end) + (bytes[end] == '\n' ? "" : "...");
    return new Diagnostic(file, line, column, message, quoted);
  }

  private boolean continuesCharacter(int index) {
    return (bytes[index] & 0xC0) == 0x80;
  }
}
