package org.pivotlp.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Shows which numbers of a stored solution are read. Only {@code check} reads solutions, and it
 * does not print them; but a number has been read if making it false changes the verdict.
 */
final class Edits {
  private static final Pattern NUMBER =
      Pattern.compile("(?<=[ ,:])-?\\d+\\.\\d+(E-?\\d+)?(?=[\\s,}])");

  /** Far outside every range of the models. A ray or a proof may bear one sign, but not both. */
  private static final List<String> FALSE_NUMBERS = List.of("7654.5", "-7654.5");

  private Edits() {}

  /** Takes the heading {@code SOLUTION of MODEL}, and returns a fact for each number. */
  static List<String> noticed(Release release, String heading) throws IOException {
    String[] files = heading.split(" of ", -1);
    String text = Files.readString(release.folder().resolve(files[0]));
    List<String> check = List.of("check", release.folder().resolve(files[1]).toString(), "-");
    List<String> facts = new ArrayList<>();
    facts.add("unedited: exit " + Cli.run(text.getBytes(UTF_8), check).exit());
    for (MatchResult number : NUMBER.matcher(text).results().toList()) {
      String before = text.substring(0, number.start());
      String after = text.substring(number.end());
      boolean fails =
          FALSE_NUMBERS.stream()
              .anyMatch(lie -> Cli.run((before + lie + after).getBytes(UTF_8), check).exit() == 1);
      if (fails) {
        facts.add(
            "fails without the %s at %s:%s"
                .formatted(
                    number.group(),
                    before.lines().count(),
                    number.start() - before.lastIndexOf('\n')));
      }
    }
    return facts;
  }
}
