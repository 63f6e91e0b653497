package org.pivotlp.cli.internal.plugin;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.display.UserMessages;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.ortools.IntegerPeer;
import org.pivotlp.verification.internal.ortools.OrTools;

/** Makes outside formats and solvers visible to {@link ServiceLoader}, and lists what it finds. */
public final class Plugins {
  public static final String VARIABLE = "PIVOTLP_CLASSPATH";

  /** What a flag can select: names are compared in lower case, and lists split at commas. */
  private static final String NAME = "[^\\p{Lu}\\s,]+";

  /** Long enough to unpack a native library, or to ask a server for a licence. */
  private static final Duration LONGEST_START = Duration.ofMinutes(1);

  private Plugins() {}

  /**
   * Gives the plug-ins to this thread and those it starts. Each is created once now, so that a
   * broken one stops the command before any work is done.
   *
   * @return false, after saying why, if an entry or a plug-in cannot be used
   */
  public static boolean install(String classPath, UserMessages messages) {
    return install(classPath, messages, LONGEST_START);
  }

  static boolean install(String classPath, UserMessages messages, Duration longestStart) {
    try {
      Thread.currentThread().setContextClassLoader(PluginPath.open(classPath));
      createEach(longestStart);
      return true;
    } catch (IOException e) {
      messages.warn("pivotlp: " + VARIABLE + ": " + e.getMessage());
      messages.trace(e);
    } catch (Throwable e) {
      messages.warn("pivotlp: " + VARIABLE + ": cannot load a plug-in: " + describe(e));
      messages.trace(e);
    }
    return false;
  }

  /** Works on a thread of its own, since a plug-in may never return. */
  private static void createEach(Duration limit) throws Throwable {
    FutureTask<Boolean> creation =
        new FutureTask<>(
            () -> {
              checkNames("format", Models.formats(), Format::name);
              checkNames("solver", solvers(), Solver::name);
              return true;
            });
    Thread thread = new Thread(creation, "pivotlp-plug-ins");
    thread.setDaemon(true);
    thread.start();
    try {
      creation.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    } catch (TimeoutException e) {
      IOException hang =
          new IOException(
              "a plug-in has not started after "
                  + limit.toSeconds()
                  + " s; --debug shows where it is",
              e);
      hang.setStackTrace(thread.getStackTrace());
      creation.cancel(true);
      throw hang;
    }
  }

  /** Returns a line of formats, a line of solvers, and a line for each that is a plug-in. */
  public static List<String> listing() {
    List<String> origins = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    lines.add("Formats: " + names("format", Models.formats(), Format::name, origins));
    List<Solver> present = solvers().stream().filter(each -> !OrTools.isMissing(each)).toList();
    lines.add("Solvers: " + names("solver", present, Solver::name, origins));
    lines.addAll(origins);
    return lines;
  }

  /**
   * Returns the solvers that can be chosen. Of two with one name, the first is a plug-in and wins.
   */
  public static List<Solver> solvers(boolean integer) {
    return integer ? IntegerPeer.replaceLinearPeers(solvers()) : solvers();
  }

  private static List<Solver> solvers() {
    return ServiceLoader.load(Solver.class).stream().map(ServiceLoader.Provider::get).toList();
  }

  private static <T> String names(
      String kind, List<T> found, Function<T, String> nameOf, List<String> origins) {
    List<String> names = new ArrayList<>();
    for (T each : found) {
      String name = nameOf.apply(each);
      names.add(name);
      if (!Plugins.class.getClassLoader().equals(each.getClass().getClassLoader())) {
        origins.add("Plug-in " + kind + " " + name + ": " + origin(each));
      }
    }
    return String.join(", ", names);
  }

  /** A second holder of a name could never be chosen, and its user would get another's answers. */
  private static <T> void checkNames(String kind, List<T> found, Function<T, String> nameOf)
      throws IOException {
    Map<String, T> holders = new HashMap<>();
    for (T each : found) {
      String name = nameOf.apply(each);
      if (name == null || !name.matches(NAME)) {
        throw new IOException(
            "the %s %s is named '%s'; a name is one lower-case word without commas"
                .formatted(kind, origin(each), name));
      }
      T earlier = holders.putIfAbsent(name, each);
      if (earlier != null) {
        throw new IOException(
            "two %ss are named '%s': %s and %s"
                .formatted(kind, name, origin(earlier), origin(each)));
      }
    }
  }

  private static String origin(Object provider) {
    Class<?> type = provider.getClass();
    try {
      Path location = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      return type.getName() + " from " + location;
    } catch (URISyntaxException | IllegalArgumentException e) {
      return type.getName();
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof NoClassDefFoundError missing) {
      return missingClass(missing);
    }
    String text =
        failure instanceof ServiceConfigurationError
            ? String.valueOf(failure.getMessage())
            : failure.toString();
    Throwable cause = failure.getCause();
    return cause == null ? text : text + ": " + describe(cause);
  }

  /** Says which class a plug-in lacks, and where it is looked for. */
  public static String missingClass(NoClassDefFoundError failure) {
    return failure.getCause() instanceof ClassNotFoundException absent
        ? "the class %s is missing; a plug-in needs its libraries on %s too"
            .formatted(absent.getMessage(), VARIABLE)
        : failure.toString();
  }
}
