package org.pivotlp.cli.internal.plugin;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.pivotlp.formats.display.FileErrors;

/**
 * Turns a class path into a class loader. Plug-ins stay off the JVM's own class path, so they need
 * nothing from a launcher and leave the class-data archive valid.
 */
final class PluginPath {
  private PluginPath() {}

  /** Unlike {@code java -cp}, this refuses an entry that it cannot use and skips an empty one. */
  static URLClassLoader open(String classPath) throws IOException {
    List<URL> locations = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        for (Path path : expand(entry)) {
          check(path);
          locations.add(path.toUri().toURL());
        }
      }
    }
    return new URLClassLoader(locations.toArray(new URL[0]), PluginPath.class.getClassLoader());
  }

  private static List<Path> expand(String entry) throws IOException {
    try {
      if (!(entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*"))) {
        return List.of(Path.of(entry));
      }
      try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
        return files.filter(PluginPath::isNamedLikeJar).sorted().toList();
      }
    } catch (IOException e) {
      String reason = FileErrors.reason(e);
      throw new IOException(entry + ": cannot list the folder: " + reason, e);
    } catch (InvalidPathException e) {
      throw new IOException(entry + ": " + e.getReason(), e);
    }
  }

  private static boolean isNamedLikeJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  private static void check(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return;
    }
    try {
      new JarFile(path.toFile()).close();
    } catch (ZipException e) {
      throw new IOException(path + ": not a jar, or a damaged one", e);
    } catch (IOException e) {
      throw new IOException(path + ": " + FileErrors.reason(e), e);
    }
  }
}
