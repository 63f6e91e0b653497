package org.pivotlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pivotlp.formats.WriteReport.Renaming;

/** Where a {@link Format} puts its lines, and says what it had to change. */
public final class Target {
  private final Writer writer;
  private final boolean portable;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Renaming> renamings = new ArrayList<>();

  Target(Writer writer, boolean portable) {
    this.writer = writer;
    this.portable = portable;
  }

  /** Returns {@link WriteOptions#portable}. */
  public boolean portable() {
    return portable;
  }

  /** Writes a line and its line feed. */
  public void line(CharSequence text) throws IOException {
    writer.append(text).append('\n');
  }

  void lines(char[] text, int length) throws IOException {
    writer.write(text, 0, length);
  }

  /** Says what was changed; a repeated note counts once. */
  public void note(String message) {
    notes.add(message);
  }

  /** Records a changed name. */
  public void renamed(Renaming renaming) {
    renamings.add(renaming);
  }

  WriteReport report() {
    return new WriteReport(List.copyOf(notes), renamings);
  }
}
