package org.pivotlp.formats.write;

import java.io.IOException;
import java.util.Arrays;

/** Builds lines in place and passes them on in blocks, so that a line makes no string. */
public final class LineBuffer {
  /** Enough characters to make a call cheap, and few enough to stay in the cache. */
  private static final int BLOCK = 1 << 14;

  private final ModelOutput output;
  private final NumberText number = new NumberText();
  private char[] text = new char[2 * BLOCK];
  private int end;
  private int lineStart;

  /** Starts with an empty line. */
  public LineBuffer(ModelOutput output) {
    this.output = output;
  }

  /** Returns the length of the line so far. */
  public int lineLength() {
    return end - lineStart;
  }

  /** Adds a character. */
  public LineBuffer add(char character) {
    reserve(1);
    text[end++] = character;
    return this;
  }

  /** Adds a text. */
  public LineBuffer add(String word) {
    reserve(word.length());
    word.getChars(0, word.length(), text, end);
    end += word.length();
    return this;
  }

  /** Adds a finite number. */
  public LineBuffer add(double value) {
    return add(number.set(value));
  }

  LineBuffer add(NumberText value) {
    reserve(NumberText.MOST_CHARACTERS);
    end = value.print(text, end);
    return this;
  }

  /** Adds a number that fits the field of fixed MPS. */
  LineBuffer addCompact(NumberText value) {
    reserve(NumberText.MOST_CHARACTERS);
    end = value.printCompact(text, end, FixedField.WIDTH);
    return this;
  }

  /** Adds spaces until the line is so long. */
  LineBuffer padTo(int length) {
    reserve(length - lineLength());
    int stop = lineStart + length;
    for (int index = end; index < stop; index++) {
      text[index] = ' ';
    }
    end = Math.max(end, stop);
    return this;
  }

  /** Ends the line; it reaches the output with the next full block. */
  public void endLine() throws IOException {
    add('\n');
    lineStart = end;
    if (end >= BLOCK) {
      flush();
    }
  }

  /** Passes on the lines so far; the last must be ended. */
  public void flush() throws IOException {
    output.lines(text, end);
    end = 0;
    lineStart = 0;
  }

  private void reserve(int characters) {
    if (characters > text.length - end) {
      text = Arrays.copyOf(text, 2 * (end + characters));
    }
  }
}
