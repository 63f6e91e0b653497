package org.pivotlp.verification.internal.check;

import java.util.List;
import org.pivotlp.certificate.Audit;

/**
 * The result of checking an answer to an integer program.
 *
 * @param audit the ruling on the whole answer, which is FAILED if there is a miss
 * @param misses the values that their columns' kinds do not allow, the furthest off first
 */
public record IntegerAudit(Audit audit, List<Integrality.Miss> misses) {
  /** Wraps an audit that found no fault with the kinds, or did not look at them. */
  public IntegerAudit(Audit audit) {
    this(audit, List.of());
  }
}
