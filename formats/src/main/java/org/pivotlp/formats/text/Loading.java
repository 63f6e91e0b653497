package org.pivotlp.formats.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.ReadException;

/** Brings a stream into memory, and undoes the compression that its first bytes announce. */
public final class Loading {
  /** Reads stay this small because the JDK copies each through a native buffer of its size. */
  private static final int CHUNK_BYTES = 1 << 16;

  /** A first guess at how much a compressor has shrunk a model. */
  private static final int USUAL_COMPRESSION = 6;

  private Loading() {}

  /** Returns the decompressed content. The expected size is only a hint, 0 if unknown. */
  public static byte[] load(InputStream input, long expectedSize, String file) throws IOException {
    byte[] content = drain(input, expectedSize, file);
    if (startsWith(content, 0x1F, 0x8B)) {
      return gunzip(content, file);
    }
    if (startsWith(content, 'B', 'Z', 'h')
        || startsWith(content, 0xFD, '7', 'z', 'X', 'Z')
        || startsWith(content, 'P', 'K', 3, 4)) {
      throw refusal(file, "of compressed files only gzip is read; unpack this one first");
    }
    return content;
  }

  private static byte[] gunzip(byte[] packed, String file) throws IOException {
    try (InputStream input = new GZIPInputStream(new ByteArrayInputStream(packed), CHUNK_BYTES)) {
      long guess = Math.min(Limits.TEXT_BYTES, (long) USUAL_COMPRESSION * packed.length);
      return drain(input, guess, file);
    } catch (EOFException e) {
      throw refusal(file, "the gzip data is cut short");
    } catch (ZipException e) {
      throw refusal(file, "the gzip data is damaged: " + e.getMessage());
    }
  }

  private static byte[] drain(InputStream input, long expectedSize, String file)
      throws IOException {
    if (expectedSize > Limits.TEXT_BYTES) {
      throw tooLarge(file);
    }
    byte[] buffer = new byte[(int) expectedSize];
    int length = 0;
    while (true) {
      if (length == buffer.length) {
        int next = input.read();
        if (next < 0) {
          return buffer;
        }
        if (length == Limits.TEXT_BYTES) {
          throw tooLarge(file);
        }
        long capacity = (long) length + length / 2 + CHUNK_BYTES;
        buffer = Arrays.copyOf(buffer, (int) Math.min(Limits.TEXT_BYTES, capacity));
        buffer[length++] = (byte) next;
      }
      int count = input.read(buffer, length, Math.min(CHUNK_BYTES, buffer.length - length));
      if (count < 0) {
        return Arrays.copyOf(buffer, length);
      }
      length += count;
    }
  }

  static boolean startsWith(byte[] content, int... signature) {
    for (int index = 0; index < signature.length; index++) {
      if (index == content.length || (content[index] & 0xFF) != signature[index]) {
        return false;
      }
    }
    return true;
  }

  private static ReadException tooLarge(String file) {
    return refusal(file, "the content is over the limit of " + Limits.TEXT_BYTES + " bytes");
  }

  static ReadException refusal(String file, String message) {
    return new ReadException(Diagnostic.ofFile(file, message));
  }
}
