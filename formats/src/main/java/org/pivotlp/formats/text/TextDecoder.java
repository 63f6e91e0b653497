package org.pivotlp.formats.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The one place that knows about encodings and line ends. Its result is UTF-8 in which every line
 * ends in a line feed, and the only other control character is the tab.
 */
public final class TextDecoder {
  /** Ends text files from DOS. */
  private static final byte END_OF_FILE_MARK = 0x1A;

  /** Eight kilobytes, which stay in the first-level cache between the copy and the scan. */
  private static final int CHUNK_WORDS = 1024;

  private static final long EACH_BYTE = 0x0101010101010101L;

  private TextDecoder() {}

  /** Returns the normalised text. May overwrite the content; plain ASCII is not even copied. */
  public static byte[] toUtf8Lines(byte[] content) throws InputException {
    return toUtf8Lines(content, true);
  }

  /** Does as {@link #toUtf8Lines(byte[])}, but leaves typeset blanks and operators as they are. */
  public static byte[] toUtf8LinesAsWritten(byte[] content) throws InputException {
    return toUtf8Lines(content, false);
  }

  private static byte[] toUtf8Lines(byte[] content, boolean plainSymbols) throws InputException {
    if (isPlain(content)) {
      return endLastLine(content, content.length);
    }
    byte[] text = content;
    if (!isAscii(content)) {
      String decoded = decode(content);
      text =
          (plainSymbols ? TypesetSymbols.replace(decoded) : TypesetSymbols.withoutMark(decoded))
              .getBytes(StandardCharsets.UTF_8);
    }
    int end = text.length;
    while (end > 0 && text[end - 1] == END_OF_FILE_MARK) {
      end--;
    }
    int length = 0;
    for (int index = 0; index < end; index++) {
      byte next = text[index];
      if (next == 0) {
        throw new InputException("expected text, but the file holds binary data");
      }
      if (next == '\r') {
        if (index + 1 == end || text[index + 1] != '\n') {
          text[length++] = '\n';
        }
      } else {
        text[length++] = next >= 0 && isUnusual(next) ? (byte) ' ' : next;
      }
    }
    return endLastLine(text, length);
  }

  private static boolean isPlain(byte[] content) {
    // A few kilobytes at a time, in a loop without exits that the compiler can vectorise.
    ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.nativeOrder());
    LongBuffer words = bytes.asLongBuffer();
    long[] chunk = new long[Math.min(CHUNK_WORDS, words.remaining())];
    while (words.hasRemaining()) {
      words.get(chunk, 0, Math.min(chunk.length, words.remaining()));
      if (hasUnusual(chunk)) {
        return false;
      }
    }
    for (int index = content.length / Long.BYTES * Long.BYTES; index < content.length; index++) {
      if (isUnusual(content[index])) {
        return false;
      }
    }
    return true;
  }

  /** Below 128 no sum carries, and each byte's top bit holds its answer. */
  private static boolean hasUnusual(long[] words) {
    long found = 0;
    for (long word : words) {
      long control = ~(word + (0x80 - ' ') * EACH_BYTE);
      long notLineFeed = (word ^ ('\n' * EACH_BYTE)) + 0x7F * EACH_BYTE;
      long notTab = (word ^ ('\t' * EACH_BYTE)) + 0x7F * EACH_BYTE;
      found |= word | (control & notLineFeed & notTab);
    }
    return (found & (EACH_BYTE << 7)) != 0;
  }

  /** Bytes beyond ASCII are negative, and so count as unusual too. */
  private static boolean isUnusual(byte each) {
    return each < ' ' && each != '\n' && each != '\t';
  }

  private static boolean isAscii(byte[] content) {
    for (byte each : content) {
      if (each <= 0) {
        return false;
      }
    }
    return true;
  }

  private static String decode(byte[] content) {
    if (ContentLoader.startsWith(content, 0xFF, 0xFE, 0, 0)
        || ContentLoader.startsWith(content, 0, 0, 0xFE, 0xFF)) {
      return new String(content, Charset.forName("UTF-32"));
    }
    if (ContentLoader.startsWith(content, 0xFF, 0xFE) || hasZerosFrom(content, 1)) {
      return new String(content, StandardCharsets.UTF_16LE);
    }
    if (ContentLoader.startsWith(content, 0xFE, 0xFF) || hasZerosFrom(content, 0)) {
      return new String(content, StandardCharsets.UTF_16BE);
    }
    int start = ContentLoader.startsWith(content, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    return LegacyEncoding.strictly(content, start, content.length, StandardCharsets.UTF_8)
        .orElseGet(() -> LegacyEncoding.decode(Arrays.copyOfRange(content, start, content.length)));
  }

  /** Without its mark, UTF-16 shows in the zero half of the first two characters. */
  private static boolean hasZerosFrom(byte[] content, int first) {
    return content.length >= 4 && content[first] == 0 && content[first + 2] == 0;
  }

  private static byte[] endLastLine(byte[] text, int length) {
    if (length > 0 && text[length - 1] == '\n') {
      return length == text.length ? text : Arrays.copyOf(text, length);
    }
    byte[] ended = Arrays.copyOf(text, length + 1);
    ended[length] = '\n';
    return ended;
  }
}
