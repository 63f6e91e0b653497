package org.pivotlp.formats.solution;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlp.model.Model;

/** Reads {@code name value} lines, and the comments in which our .sol files hold all else. */
final class PairsReader {
  private static final Pattern OBJECTIVE =
      Pattern.compile(
          "\\s*+(?:=obj=|#?\\s*+objective value\\s*+[=:])\\s*+(\\S++)\\s*+",
          Pattern.CASE_INSENSITIVE);

  private PairsReader() {}

  /** Tells these lines from a table's, though a name may hold commas and a tab may follow it. */
  static boolean recognises(List<Line> lines, Model model) {
    return lines.stream()
        .allMatch(
            line ->
                line.text().stripLeading().startsWith("#")
                    || OBJECTIVE.matcher(line.text()).matches()
                    || isPair(line.words(), model));
  }

  private static boolean isPair(List<String> words, Model model) {
    if (words.size() != 2 || Double.isNaN(Line.valueOf(words.get(1)))) {
      return false;
    }
    String name = words.get(0);
    return model.columnIndex(name) >= 0 || !(name.endsWith(",") || name.endsWith(";"));
  }

  static void read(List<Line> lines, ClaimBuilder claim) throws IOException {
    boolean own = lines.stream().anyMatch(line -> line.text().startsWith("# solution_version "));
    claim.format = own ? "PivotLP SOL" : "name value";
    int longest = 0;
    for (Line line : lines) {
      Matcher objective = OBJECTIVE.matcher(line.text());
      if (!own && objective.matches()) {
        claim.objective = line.parse(objective.group(1));
      } else if (!line.text().stripLeading().startsWith("#")) {
        List<String> words = line.words(2, 2, "a column's name and its value");
        claim.put(
            line, Part.VALUE, claim.index(line, false, unquote(line, words.get(0))), words.get(1));
        longest = Math.max(longest, PrintedDigits.ofFraction(words.get(1)));
      } else if (own) {
        readComment(line, new PivotLpReader(claim));
      }
    }
    if (!own) {
      claim.open(Part.VALUE);
      claim.digits = PrintedDigits.ofFile(longest);
      claim.objectiveDigits = claim.digits;
    }
  }

  private static void readComment(Line line, PivotLpReader reader) throws IOException {
    List<String> words = line.words();
    if (words.size() < 3) {
      return;
    }
    String kind = words.get(1);
    if (!kind.equals("column") && !kind.equals("row")) {
      reader.summary(line, kind, words.get(2));
      return;
    }
    if (words.size() % 2 == 0) {
      throw line.error("", "expected a name, and then a value after each key");
    }
    Map<String, String> fields = new HashMap<>();
    for (int key = 3; key < words.size(); key += 2) {
      fields.put(words.get(key), words.get(key + 1));
    }
    reader.entry(line, kind.equals("row"), unquote(line, words.get(2)), fields);
  }

  private static String unquote(Line line, String word) throws IOException {
    if (!word.startsWith("\"")) {
      return word;
    }
    try (JsonParser parser = PivotLpReader.JSON.createParser(word)) {
      parser.nextToken();
      return parser.getText();
    } catch (JsonProcessingException e) {
      throw PivotLpReader.malformed(line, "expected a name in quotes, written as in JSON", e);
    }
  }
}
