package org.pivotlp.formats.mps;

import java.util.Arrays;
import org.pivotlp.formats.text.Warnings;

/** Lets through the records of a section's first set. A blank set name continues the last. */
final class FirstSet {
  private final String section;
  private final byte[] text;
  private final Warnings warnings;
  private int start = -1;
  private int end = -1;
  private boolean inFirst = true;

  FirstSet(String section, byte[] text, Warnings warnings) {
    this.section = section;
    this.text = text;
    this.warnings = warnings;
  }

  /** Returns whether the record counts; its set's name is in the given field, if it has one. */
  boolean admits(Fields fields, int field, boolean hasName) {
    if (start < 0) {
      start = fields.start(field);
      end = hasName ? fields.end(field) : start;
    } else if (hasName && !fields.isEmpty(field)) {
      inFirst = Arrays.equals(text, start, end, text, fields.start(field), fields.end(field));
      if (!inFirst) {
        String message = "only the first " + section + " set counts; ignoring ";
        warnings.add(section, fields.start(field), message + fields.quote(field));
      }
    }
    return inFirst;
  }

  /** Returns whether the section's first record had no set name. */
  boolean isNameless() {
    return start >= 0 && start == end;
  }
}
