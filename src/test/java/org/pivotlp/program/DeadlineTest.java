package org.pivotlp.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  @Test
  void aLimitOfZeroOrLessHasPassed() {
    for (Duration limit : List.of(Duration.ZERO, Duration.ofDays(-1_000_000))) {
      Deadline deadline = new Deadline(limit);
      assertThat(deadline.hasPassed()).isTrue();
      assertThat(deadline.remaining()).isZero();
      assertThatExceptionOfType(LimitReached.class)
          .isThrownBy(deadline::check)
          .matches(reached -> reached.termination == Termination.TIME_LIMIT);
    }
  }

  @Test
  void aLimitBeyondTheRangeOfNanosecondsNeverPasses() {
    assertThat(new Deadline(Duration.ofSeconds(Long.MAX_VALUE)).allowsMoreWork()).isTrue();
    assertThat(Deadline.of(Optional.empty()).remaining()).isGreaterThan(Duration.ofDays(365));
  }

  @Test
  void anInterruptionEndsTheWorkAndKeepsItsFlag() {
    Deadline deadline = Deadline.of(Optional.empty());
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(LimitReached.class)
          .isThrownBy(deadline::check)
          .matches(reached -> reached.termination == Termination.INTERRUPTED);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
