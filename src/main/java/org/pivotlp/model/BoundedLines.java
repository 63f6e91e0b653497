package org.pivotlp.model;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pivotlp.naming.NearestNames;

/** The rows or the columns of a model being built: a distinct name and two bounds each. */
final class BoundedLines {
  private final String noun;
  private final NameIndex names = new NameIndex();
  private @Nullable Names snapshot;

  /** The name that was last looked for in vain. */
  private @Nullable String missed;

  double[] lower = new double[16];
  double[] upper = new double[16];

  BoundedLines(String noun) {
    this.noun = noun;
  }

  int add(String name, double newLower, double newUpper) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a " + noun + " needs a name");
    }
    checkBounds(name, newLower, newUpper);
    int index = names.count();
    if (!names.add(name)) {
      throw new IllegalArgumentException("there is already a " + noun + " named '" + name + "'");
    }
    snapshot = null;
    if (index == lower.length) {
      lower = Arrays.copyOf(lower, 2 * index);
      upper = Arrays.copyOf(upper, 2 * index);
    }
    store(index, newLower, newUpper);
    return index;
  }

  void setBounds(int index, double newLower, double newUpper) {
    checkBounds(name(index), newLower, newUpper);
    store(index, newLower, newUpper);
  }

  /** Adding zero turns -0.0 into 0.0, so that equal models have equal bits. */
  private void store(int index, double newLower, double newUpper) {
    lower[index] = newLower + 0.0;
    upper[index] = newUpper + 0.0;
  }

  private void checkBounds(String name, double newLower, double newUpper) {
    if (!(newLower < Double.POSITIVE_INFINITY && newUpper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "%s '%s' cannot have the bounds [%s, %s]".formatted(noun, name, newLower, newUpper));
    }
  }

  int count() {
    return names.count();
  }

  String name(int index) {
    return names.name(check(index));
  }

  /**
   * Returns the index if there is such a line. A -1 most likely comes from the last failed look-up.
   */
  int check(int index) {
    if (index == -1 && missed != null) {
      throw new IndexOutOfBoundsException("index -1: " + describeUnknown(missed));
    }
    return Objects.checkIndex(Indices.found(index, noun), names.count());
  }

  String describeUnknown(String name) {
    return "there is no "
        + noun
        + " named '"
        + name
        + "'"
        + NearestNames.hint(name, count(), this::name);
  }

  /** Models share their names until a line is added. */
  Names names() {
    if (snapshot == null) {
      snapshot = new Names(names.toArray());
    }
    return snapshot;
  }

  int indexOf(String name) {
    int index = names.search(name);
    if (index < 0) {
      missed = name;
    }
    return index;
  }
}
