package org.pivotlp.verification.internal;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * One of several parts of a corpus. A file's part follows from its own name alone, so it is the
 * same on every machine and stays the same as the corpus grows.
 *
 * @param number from 1 to {@code count}
 */
public record Shard(int number, int count) {
  /** The whole corpus. */
  public static final Shard ALL = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

  /**
   * 2^64 over the golden ratio. A CRC is linear, and like names would bunch without this mixing.
   */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** Reads {@code K/N}, or throws {@link IllegalArgumentException}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new IllegalArgumentException("takes K/N with K from 1 to N, not '" + text + "'");
  }

  /** Returns whether a file belongs here, given its path below the corpus's folder. */
  public boolean holds(String relativePath) {
    CRC32 checksum = new CRC32();
    checksum.update(relativePath.replace('\\', '/').getBytes(StandardCharsets.UTF_8));
    return ((checksum.getValue() * MIXER) >>> Integer.SIZE) % count == number - 1;
  }
}
