package org.pivotlp.formats.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Brings a stream into memory, and undoes the compression that its first bytes announce. */
public final class ContentLoader {
  /** Reads stay this small because the JDK copies each through a native buffer of its size. */
  private static final int CHUNK_BYTES = 1 << 16;

  /** A first guess at how much a compressor has shrunk a model. */
  private static final int USUAL_COMPRESSION = 6;

  /** A web server may compress a compressed file once more. */
  private static final int MOST_LAYERS = 2;

  private final int mostBytes;

  /** Prepares to load content of at most so many bytes. */
  public ContentLoader(int mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** Returns the decompressed content. The expected size is only a hint, 0 if unknown. */
  public byte[] load(InputStream input, long expectedSize) throws IOException, InputException {
    byte[] content = drain(input, expectedSize);
    for (int layer = 0; layer <= MOST_LAYERS; layer++) {
      String compression = compression(content);
      if (compression.isEmpty()) {
        return content;
      }
      if (compression.equals("zip") || compression.equals("zstd")) {
        throw new InputException(
            "expected gzip, bzip2 or xz, found " + compression + "; unpack it");
      }
      if (layer < MOST_LAYERS) {
        content = decompress(content, compression);
      }
    }
    throw new InputException("expected at most " + MOST_LAYERS + " layers of compression");
  }

  private static String compression(byte[] content) {
    if (startsWith(content, 0x1F, 0x8B)) {
      return "gzip";
    }
    if (startsWith(content, 'B', 'Z', 'h')) {
      return "bzip2";
    }
    if (startsWith(content, 0xFD, '7', 'z', 'X', 'Z')) {
      return "xz";
    }
    if (startsWith(content, 0x28, 0xB5, 0x2F, 0xFD)) {
      return "zstd";
    }
    return startsWith(content, 'P', 'K', 3, 4) ? "zip" : "";
  }

  private byte[] decompress(byte[] packed, String compression) throws InputException {
    InputStream bytes = new ByteArrayInputStream(packed);
    try (InputStream input =
        switch (compression) {
          case "bzip2" -> Decompressors.bzip2(bytes);
          case "xz" -> Decompressors.xz(bytes);
          default -> new GZIPInputStream(bytes, CHUNK_BYTES);
        }) {
      long guess = Math.min(mostBytes, (long) USUAL_COMPRESSION * packed.length);
      return drain(input, guess);
    } catch (EOFException e) {
      throw new InputException("the " + compression + " data is cut short");
    } catch (IOException e) {
      throw new InputException(
          "the " + compression + " data is damaged or cut short: " + e.getMessage());
    }
  }

  private byte[] drain(InputStream input, long expectedSize) throws IOException, InputException {
    if (expectedSize > mostBytes) {
      throw tooLarge();
    }
    byte[] buffer = new byte[(int) expectedSize];
    int length = 0;
    while (true) {
      if (length == buffer.length) {
        int next = input.read();
        if (next < 0) {
          return buffer;
        }
        if (length == mostBytes) {
          throw tooLarge();
        }
        long capacity = (long) length + length / 2 + CHUNK_BYTES;
        buffer = Arrays.copyOf(buffer, (int) Math.min(mostBytes, capacity));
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

  private InputException tooLarge() {
    return new InputException("the content is over the limit of " + mostBytes + " bytes");
  }
}
