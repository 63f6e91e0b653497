package org.pivotlp.verification.internal.guard;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.display.UserMessages;

/** Keeps what a guarded solver throws, for a caller that has no terminal to show it on. */
public final class CrashRecord implements UserMessages {
  private final Queue<Throwable> thrown = new ConcurrentLinkedQueue<>();

  /** Returns what was thrown first; null if nothing was. */
  public @Nullable Throwable first() {
    return thrown.peek();
  }

  @Override
  public void warn(String line) {
    // A guard puts all that it has to say in its solution.
  }

  @Override
  public void trace(Throwable cause) {
    thrown.add(cause);
  }

  @Override
  public String describe(Throwable unforeseen) {
    return unforeseen.toString();
  }
}
