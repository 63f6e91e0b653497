package org.pivotlp.formats.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.input.Input;

/** Gives each problem of a batch a file name of its own, the same in every run. */
public final class OutputNames {
  /** Two such parts, a counter and an extension stay within the usual 255 bytes of a name. */
  private static final int LONGEST_PART = 100;

  private static final Pattern EXTENSIONS =
      Pattern.compile("(?i)(?<=.)(\\.[a-z][a-z0-9]{0,4})?(\\.(gz|bz2|xz))?$");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  /** Returns the input's name without its extensions, then the id if one is needed. */
  public static String stem(Input input, Problem problem, boolean withId) {
    Path path = input.path();
    String file = path == null ? "stdin" : String.valueOf(path.getFileName());
    String stem = EXTENSIONS.matcher(file).replaceFirst("");
    if (stem.getBytes(StandardCharsets.UTF_8).length > LONGEST_PART) {
      stem = harmless(stem);
    }
    if (withId) {
      stem += "-" + harmless(problem.id());
    }
    return WINDOWS_DEVICE.matcher(stem).matches() ? "_" + stem : stem;
  }

  /** Returns the stem, numbered if the folder has it already; many file systems ignore case. */
  public String claim(String folder, String stem) {
    String name = stem;
    while (!taken.add(key(folder, name))) {
      name = stem + "-" + (lastNumbers.merge(key(folder, stem), 1, Integer::sum) + 1);
    }
    return name;
  }

  private static String key(String folder, String name) {
    return Normalizer.normalize(folder + "/" + name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static String harmless(String text) {
    String kept = text.substring(0, Math.min(text.length(), LONGEST_PART));
    return kept.replaceAll("[^A-Za-z0-9._-]|\\.(?=\\.)", "_");
  }

  /** Returns the format that writes a file of this name, compressed or not. */
  public static Optional<Format> formatOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz)$", "");
    return Models.formats().stream()
        .filter(Format::canWrite)
        .filter(format -> format.extensions().stream().anyMatch(end -> name.endsWith("." + end)))
        .findFirst();
  }
}
