package org.pivotlp.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetGuardTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+x", "-x", "@SUM(A1)", "\tx", "\rx", "\nx", "'", "'x", "'=x"})
  void guardsWhatCouldStartAFormulaAndUndoesIt(String text) {
    String cell = SpreadsheetGuard.guard(text);

    assertThat(cell).isEqualTo("'" + text);
    assertThat(SpreadsheetGuard.unguard(cell)).isEqualTo(text);
    assertThat(SpreadsheetGuard.unguardAlways(cell)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "x=1", "x'", "35/9", "é"})
  void leavesOtherTextAlone(String text) {
    assertThat(SpreadsheetGuard.guard(text)).isEqualTo(text);
    assertThat(SpreadsheetGuard.unguard(text)).isEqualTo(text);
    assertThat(SpreadsheetGuard.unguardAlways(text)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "'x", "'"})
  void keepsTextWhoseGuardASpreadsheetTookOff(String cell) {
    assertThat(SpreadsheetGuard.unguard(cell)).isEqualTo(cell);
  }

  @Test
  void guardsAFractionOnRequest() {
    assertThat(SpreadsheetGuard.guardAlways("35/9")).isEqualTo("'35/9");
    assertThat(SpreadsheetGuard.unguardAlways("'35/9")).isEqualTo("35/9");
    assertThat(SpreadsheetGuard.guardAlways("")).isEmpty();
  }
}
