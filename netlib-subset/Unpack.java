import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A build step: {@code Unpack ARCHIVE FOLDER} extracts what the folder's expected.csv lists. */
final class Unpack {
  private Unpack() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    List<String> lines = Files.readAllLines(folder.resolve("expected.csv"));
    try (ZipFile archive = new ZipFile(arguments[0])) {
      for (String line : lines.subList(1, lines.size())) {
        String name = line.substring(0, line.indexOf(','));
        ZipEntry entry = find(archive, name);
        Path target = folder.resolve(name);
        if (!Files.exists(target) || Files.size(target) != entry.getSize()) {
          try (InputStream bytes = archive.getInputStream(entry)) {
            Files.copy(bytes, target, StandardCopyOption.REPLACE_EXISTING);
          }
        }
      }
    }
  }

  private static ZipEntry find(ZipFile archive, String name) throws IOException {
    String stem = name.substring(0, name.lastIndexOf('.')).toUpperCase(Locale.ROOT);
    ZipEntry feasible = archive.getEntry("optimisation/netlib/" + stem + ".SIF");
    ZipEntry entry =
        feasible != null ? feasible : archive.getEntry("optimisation/meszaros/" + name);
    if (entry == null) {
      throw new IOException(archive.getName() + " does not hold " + name);
    }
    return entry;
  }
}
