package org.pivotlp.formats.lpsolve;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Hands out distinct names that lp_solve reads, and leaves alone those that it reads already. */
public final class WrittenNames {
  /** lp_solve 5.5.2.5 crashes where a name of 200 characters has the coefficient 0. */
  public static final int LONGEST = 160;

  /** The keywords, and what lp_solve takes for infinity after a sign. */
  private static final Pattern RESERVED =
      Pattern.compile(
          (Declarations.KEYWORDS + " " + Syntax.DIRECTIONS).replace(' ', '|')
              + "|sos[0-9]+|inf(inity)?([^a-z].*)?",
          Pattern.CASE_INSENSITIVE);

  /** Spares most names the pattern, which costs more than writing them. */
  private static final String RESERVED_INITIALS = "bfims";

  private final Predicate<String> inModel;
  private final Set<String> invented = new HashSet<>();
  private int serial;

  /** Takes the test of whether the model has a name, which is then never invented. */
  public WrittenNames(Predicate<String> inModel) {
    this.inModel = inModel;
  }

  /** Returns the name itself if it is legal. */
  public String keepOrReplace(String name) {
    boolean legal = name.length() <= LONGEST && opensWell(name) && !name.contains("//");
    for (int index = 1; legal && index < name.length(); index++) {
      legal = Syntax.continuesName(name.charAt(index));
    }
    return legal ? name : invent(name);
  }

  /** Returns an unused name that resembles the wanted one. */
  public String invent(String wanted) {
    StringBuilder legal = new StringBuilder();
    wanted.chars().forEach(each -> legal.append(Syntax.continuesName(each) ? (char) each : '_'));
    String body = legal.toString().replace("//", "__");
    String stem = opensWell(body) ? body : "n_" + body;
    for (String suffix = ""; ; suffix = "_" + Integer.toString(++serial, Character.MAX_RADIX)) {
      String name = stem.substring(0, Math.min(stem.length(), LONGEST - suffix.length())) + suffix;
      if (!inModel.test(name) && invented.add(name)) {
        return name;
      }
    }
  }

  private static boolean opensWell(String name) {
    char first = name.charAt(0);
    return Syntax.isLetter(first)
        && !(RESERVED_INITIALS.indexOf(Character.toLowerCase(first)) >= 0
            && RESERVED.matcher(name).matches());
  }
}
