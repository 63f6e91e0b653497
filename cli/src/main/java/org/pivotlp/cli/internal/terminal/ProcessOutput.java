package org.pivotlp.cli.internal.terminal;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The process's standard output, which can be kept free of what native code prints. CLP calls
 * {@code printf} whatever its log level, and Java alone cannot redirect that.
 */
public final class ProcessOutput extends OutputStream {
  private static final int OUTPUT = 1;
  private static final int ERROR = 2;

  /** The error number, on Linux and macOS, of a call that a signal cut short. */
  private static final int EINTR = 4;

  /** The POSIX calls that copy file descriptors and write to them. */
  interface Descriptors extends Library {
    int dup(int descriptor);

    int dup2(int descriptor, int target);

    NativeLong write(int descriptor, byte[] bytes, NativeLong count);

    String strerror(int number);
  }

  /** Bounds the copying that a short write causes. */
  private static final int LARGEST_WRITE = 1 << 16;

  private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
  private @Nullable Descriptors descriptors;
  private int realOutput;

  /**
   * From now on descriptor 1 leads to standard error, and this stream writes to a copy of the old
   * one. It is never switched back, because another thread may be printing at any moment.
   */
  void reserve() {
    if (descriptors != null) {
      return;
    }
    try {
      if (Platform.isWindows()) {
        return;
      }
      Descriptors calls = Native.load(Platform.C_LIBRARY_NAME, Descriptors.class);
      realOutput = calls.dup(OUTPUT);
      if (realOutput >= 0) {
        calls.dup2(ERROR, OUTPUT);
        descriptors = calls;
      }
    } catch (LinkageError unsupported) {
      // The small archive has no JNA. A stray line among the results is better than no results.
      descriptors = null;
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Descriptors calls = descriptors;
    if (calls == null) {
      stream.write(bytes, offset, length);
      return;
    }
    int done = 0;
    while (done < length) {
      int start = offset + done;
      byte[] part =
          Arrays.copyOfRange(bytes, start, start + Math.min(length - done, LARGEST_WRITE));
      int written = calls.write(realOutput, part, new NativeLong(part.length)).intValue();
      if (written < 0 && Native.getLastError() != EINTR) {
        throw new IOException(calls.strerror(Native.getLastError()));
      }
      done += Math.max(0, written);
    }
  }
}
