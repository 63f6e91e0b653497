package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Run;

/**
 * Models whose optimum is tight in rows that presolve, propagation and cuts compute with. A | ends
 * a line.
 */
class SolveIntegerRoundingTest {
  @ParameterizedTest
  @CsvSource({
    "23.86, max 11.93 y|st|- y + 1.65 z >= 129.15|5.56 x - z >= -74.44|x + z <= 281.9|"
        + "bounds|y <= 2|binary|x|general|y z|",
    "750, max 250 z|st|- 200 x + 2.5 y >= -1075|- 3000 z <= -7500|"
        + "2 x + 0.75 y + 2.5 z <= 57|- 3000 x + z <= -17574.1|bounds|1 <= x <= 31|general|"
        + "x y|",
    "-28.5, max - 0.5 z|st|- 4.85 y + 11.08 z <= 571.37|- 3.35 x + 5.72 z >= 322.69|"
        + "- 3.5 x + 0.18 y <= -0.26|bounds|50 <= z <= 58|binary|x|general|y z|",
    "11, min a + 11 b|st|- 3.5 a + 5.9 c - d <= 36.7|10.97 b + 6.8 c >= 51.77|bounds|"
        + "c <= 30|d <= 2|binary|a b|general|c d|",
    "0, min 2 d|st|b + c <= 1.5|b + d + e + f >= 3|2 a + 0.1 b + 0.1 c >= 2.1|binary|"
        + "a b c d e f|",
    "-3, max - 3 z|st|y + 0.1 z >= 0.2|0.30000000000000004 x + 75 y - 25 z <= 50.3|"
        + "- 100 x + 2000 z <= 3900|75 y + 30 z >= 52.5|bounds|1 <= z <= 31|binary|x|"
        + "general|y z|",
    "0, min c|st|b + c + d >= 1.9|"
        + "0.3333333333333333 a + 2 b + 2 c + 2 d <= 4.3333333333333|a + e >= 2|binary|"
        + "a b c d e|",
    "1, max x|st|"
        + "0.02857142857142857 x - 10000 y - 0.3333333333333333 z <= -10000.304761905|"
        + "binary|x y z|",
    "1, max y|st|- 2 x + 7500 y + 2000 z = 9497.8|2.5 x + 2500 y + 100 z <= 2602.75|"
        + "2500 x <= 2750|bounds|x <= 10|general|y z|",
    "1500, max 20 c|st|- 2000 a - 0.2 b = -2001.22|250 b + c - 100 d <= 1500|bounds|"
        + "-3.5 <= b <= 10|binary|d|general|a c|",
    "201.6, max 18 f + 12 g|st|7 b + 20 c + 7 f <= 35|a - 3 e - g >= -11.3|"
        + "a + d <= 1.1|12 b + 3 c + d + 10 e + 14 f >= 56|b + 14 f <= 44|a + d >= 0.5|"
        + "bounds|b <= 3|c <= 2|e <= 3|binary|a d|general|b c e|",
    "12, min 6 a|st|- 3.84 a + 3165 c + 8.02 d + 0.07 e <= 3189.68|a <= 14.94|"
        + "- 1125 d - 3.85 e <= -4515.4|- 465 b + 2.94 d <= -23703.24|9.29 c - 0.37 e >= 7.81|"
        + "bounds|-4 <= a <= 2|50 <= b <= 51|c <= 2|general|a b c|",
    "1, min x|st|x >= 1e-8|binary|x|"
  })
  void roundingErrorsDoNotCostTheOptimum(double optimum, String text) {
    for (String flag : List.of("--gap=0", "--no-presolve")) {
      Run run =
          Run.withInput(text.replace('|', '\n') + "end", "solve", "--integer", "--json", flag, "-");
      assertThat((Double) run.json("objective").get(0)).as(flag).isCloseTo(optimum, within(1e-9));
    }
  }

  /** The terms of the second row are 1e10, and a billionth of that would excuse the miss of 2. */
  @Test
  void aBigMDoesNotWidenTheTolerance() {
    String text = "min x\nst\ny >= 1\nx + 1e10 y <= 10000000003\nx >= 5\nbinary\ny\nend";
    assertThat(Run.withInput(text, "solve", "--integer", "--json", "-").json("status"))
        .containsExactly("INFEASIBLE");
  }
}
