package org.pivotlp.formats.text;

import java.util.ArrayList;
import java.util.List;

/** Keeps the first warning of each kind until the reading has succeeded. */
public final class Warnings {
  private record Warning(String kind, int offset, String message) {}

  private final List<Warning> warnings = new ArrayList<>();

  /** Notes a warning, unless there is one of its kind. */
  public void add(String kind, int offset, String message) {
    int position = 0;
    for (Warning earlier : warnings) {
      if (earlier.kind().equals(kind)) {
        return;
      }
      position += earlier.offset() <= offset ? 1 : 0;
    }
    warnings.add(position, new Warning(kind, offset, message));
  }

  /** Reports the warnings in the order of the text. */
  public void reportTo(SourceText source) {
    for (Warning warning : warnings) {
      source.warn(warning.offset(), warning.message());
    }
  }
}
