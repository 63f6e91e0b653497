package org.pivotlp.classroom.step;

/** A sum of terms as one writes it on the blackboard, such as {@code -x + 3/2 y - 4}. */
public final class LinearSum {
  private final StringBuilder text = new StringBuilder();

  /** Adds a term, given the text of its factor. A constant has an empty name. */
  public LinearSum plus(String factor, String name) {
    if (factor.equals("0")) {
      return this;
    }
    boolean negative = factor.startsWith("-");
    if (!text.isEmpty()) {
      text.append(negative ? " - " : " + ");
    } else if (negative) {
      text.append('-');
    }
    String size = factor.substring(negative ? 1 : 0);
    text.append(name.isEmpty() ? size : size.equals("1") ? name : size + " " + name);
    return this;
  }

  @Override
  public String toString() {
    return text.isEmpty() ? "0" : text.toString();
  }
}
