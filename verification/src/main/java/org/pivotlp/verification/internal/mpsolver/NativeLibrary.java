package org.pivotlp.verification.internal.mpsolver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;

/** Loads the native code of OR-Tools, once. */
public final class NativeLibrary {
  private static final String LOADER = "com.google.ortools.Loader";

  private static boolean loaded;

  private NativeLibrary() {}

  /**
   * Returns if the library works. Call it before anything else of OR-Tools.
   *
   * @param unavailable makes what is thrown otherwise, from a message for the user and the cause
   */
  public static synchronized void require(
      BiFunction<String, Throwable, RuntimeException> unavailable) {
    if (loaded) {
      return;
    }
    if (!isInstalled()) {
      throw unavailable.apply(
          "cross-checks need OR-Tools, which is not installed: the small archive leaves it out."
              + " Use the full archive, which has no '-small' in its name.",
          new ClassNotFoundException(LOADER));
    }
    try {
      // An interruption would break off the unpacking, and the library would seem to be missing.
      CompletableFuture.runAsync(NativeLibrary::load, work -> new Thread(work).start()).join();
      loaded = true;
    } catch (CompletionException wrapped) {
      Throwable failure = Objects.requireNonNullElse(wrapped.getCause(), wrapped);
      throw unavailable.apply(
          ("cannot load the native library of OR-Tools on %s %s. It needs Linux (glibc), macOS or"
                  + " Windows, and a temporary folder that it can write to and run code from (now"
                  + " %s; change it with -Djava.io.tmpdir). Cause: %s")
              .formatted(
                  System.getProperty("os.name"),
                  System.getProperty("os.arch"),
                  System.getProperty("java.io.tmpdir"),
                  failure),
          failure);
    }
  }

  /** Returns whether the Java classes of OR-Tools are there. */
  public static boolean isInstalled() {
    try {
      Class.forName(LOADER, false, NativeLibrary.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  private static void load() {
    Loader.loadNativeLibraries();
    // The loader hides some failures; only a native call shows that it worked.
    MPSolver.infinity();
  }
}
