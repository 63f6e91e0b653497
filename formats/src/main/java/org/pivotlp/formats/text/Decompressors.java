package org.pivotlp.formats.text;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Stands apart so that reading a plain file loads no class of these libraries. */
final class Decompressors {
  private Decompressors() {}

  /** Reads all concatenated streams, as parallel compressors write them. */
  static InputStream bzip2(InputStream packed) throws IOException {
    return new BZip2CompressorInputStream(packed, true);
  }

  static InputStream xz(InputStream packed) throws IOException {
    return new XZInputStream(packed, Limits.XZ_MEMORY_KIBIBYTES);
  }
}
