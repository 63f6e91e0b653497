package org.pivotlp.release;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the commands and their flags from the help. */
final class Help {
  private static final Pattern COMMAND = Pattern.compile("(?m)(?<=^  )[a-z]+(?=  )");
  private static final Pattern FLAG = Pattern.compile("(?m)(?<=^ {2,6}|^  -\\w, )--?[a-z][\\w-]*");

  private Help() {}

  static Map<String, List<String>> flags() {
    Map<String, List<String>> flags = new LinkedHashMap<>();
    for (String command : find(COMMAND, "--help")) {
      flags.put(command, flags(command));
    }
    return flags;
  }

  static List<String> flags(String command) {
    return find(FLAG, command, "--help");
  }

  private static List<String> find(Pattern pattern, String... arguments) {
    String help = Cli.run(new byte[0], List.of(arguments)).out();
    return pattern.matcher(help).results().map(MatchResult::group).toList();
  }
}
