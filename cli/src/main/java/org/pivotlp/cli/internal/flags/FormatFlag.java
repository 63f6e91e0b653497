package org.pivotlp.cli.internal.flags;

import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.WriteOptions;

/** The flag {@code --to}, which names the format to write. */
public final class FormatFlag {
  private final Flag<String> to;

  public FormatFlag(String description) {
    to = Flag.text("--to", "NAME", description);
  }

  public Flag<String> flag() {
    return to;
  }

  /** Returns options with the named format; without the flag, a file's extension decides. */
  public WriteOptions options() {
    String name = to.value();
    try {
      return name == null ? WriteOptions.defaults() : WriteOptions.defaults().withFormat(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--to: " + e.getMessage());
    }
  }

  /** Returns the named format, for a target that has no extension to tell it. */
  public Format require(String target) {
    return options()
        .format()
        .orElseThrow(
            () ->
                new UsageException(
                    "writing to " + target + " needs --to mps, fixed-mps, lp, lp-solve or course"));
  }
}
