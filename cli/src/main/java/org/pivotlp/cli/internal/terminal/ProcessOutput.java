package org.pivotlp.cli.internal.terminal;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The process's standard output, which can be kept free of what native code prints. CLP calls
 * {@code printf} whatever its log level, and Java alone cannot redirect that.
 */
public final class ProcessOutput extends OutputStream {
  private static final int OUTPUT = 1;
  private static final int ERROR = 2;

  /** The POSIX calls that copy file descriptors. */
  interface Descriptors extends Library {
    int dup(int descriptor);

    int dup2(int descriptor, int target);
  }

  private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
  private @Nullable Descriptors descriptors;
  private int realOutput;

  /** From now on, descriptor 1 leads to standard error except during this stream's own writes. */
  void reserve() {
    try {
      Descriptors calls = Native.load(Platform.C_LIBRARY_NAME, Descriptors.class);
      realOutput = calls.dup(OUTPUT);
      descriptors = realOutput < 0 ? null : calls;
    } catch (LinkageError unsupported) {
      // A stray line among the results is better than no results.
      descriptors = null;
    }
    leadTo(ERROR);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    leadTo(realOutput);
    try {
      stream.write(bytes, offset, length);
    } finally {
      leadTo(ERROR);
    }
  }

  private void leadTo(int descriptor) {
    if (descriptors != null) {
      descriptors.dup2(descriptor, OUTPUT);
    }
  }
}
