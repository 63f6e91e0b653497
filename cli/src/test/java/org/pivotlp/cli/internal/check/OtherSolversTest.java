package org.pivotlp.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.solution.SolutionReader;
import org.pivotlp.model.Model;

/**
 * The files of clp 1.17.6, CBC 2.10, lp_solve 5.5.2.5 and SCIP 10.1 in {@code answers} are what
 * those programs wrote. That of CPLEX imitates its format.
 */
class OtherSolversTest {
  private static final Path ANSWERS = Path.of("src/test/resources/answers");
  private static final Path MODEL = ANSWERS.resolve("model.lp");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          model,   clp-normal,          FEASIBLE, 31
          model,   clp-all,             OPTIMAL,  31
          model,   clp-negated,         OPTIMAL,  31
          model,   cbc-all,             OPTIMAL,  31
          model,   cbc-csv,             FEASIBLE, none
          mixed,   cbc-mixed-all,       FEASIBLE, 30
          integer, cbc-integer-special, FEASIBLE, 29
          model,   lp_solve-S3,         FEASIBLE, 31
          model,   lp_solve-S4,         OPTIMAL,  31
          model,   lp_solve-S7,         OPTIMAL,  31
          mixed,   lp_solve-mixed,      FEASIBLE, 30
          model,   scip,                FEASIBLE, 31
          model,   cplex,               OPTIMAL,  31
          model,   spreadsheet,         FEASIBLE, none
          """)
  void rightAnswersPass(String model, String name, String verdict, String stated)
      throws IOException {
    Run run = check(ANSWERS.resolve(model + ".lp"), answer(name));
    assertThat(run.out()).startsWith(verdict + ":").contains("(stated: " + stated + ")");
    assertThat(run.exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clp-all",
        "clp-negated",
        "cbc-csv",
        "lp_solve-S4",
        "scip",
        "cplex",
        "spreadsheet"
      })
  void aChangeInTheFifthDigitIsCaught(String name) throws IOException {
    Run run = check(MODEL, answer(name).replaceAll("(4[.,]333)3", "$14"));
    assertThat(run.out()).startsWith("FAILED").contains("a_very_long_row_name: 13.000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clp-all     | (13 +)1            | $1-1          | ROW_DUAL
          clp-negated | -31                | -32           | OBJECTIVE
          lp_solve-S4 | (row_name +)1( +9) | $1-1$2        | ROW_DUAL
          cplex       | slack="0.8         | slack="0.7    | ACTIVITY
          cplex       | Cost="-1"          | Cost="-2"     | REDUCED_COST
          scip        | 31                 | 32            | OBJECTIVE
          """)
  void everyStatedNumberIsTested(String name, String from, String to, String kind)
      throws IOException {
    assertThat(check(MODEL, answer(name).replaceFirst(from, to), "--json").out())
        .contains("\"verdict\":\"FAILED\"", "\"kind\":\"" + kind + "\"");
  }

  @Test
  void aStatusWithoutAProofIsUnproven() throws IOException {
    for (String text :
        new String[] {
          answer("clp-infeasible"),
          answer("lp_solve-infeasible"),
          "solution status: infeasible\nno solution available\n",
          answer("cplex").replace("StatusValue=\"1\"", "StatusValue=\"3\"")
        }) {
      assertThat(check(MODEL, text, "--json").out())
          .contains("\"verdict\":\"UNPROVEN\"", "\"statedStatus\":\"INFEASIBLE\"");
    }
  }

  @Test
  void aStoppedRunCountsOnlyWithAnIntegerPoint() throws IOException {
    Path mixed = ANSWERS.resolve("mixed.lp");
    String text = answer("cbc-mixed-all");
    assertThat(check(mixed, text.replace("Optimal", "Stopped on time")).out())
        .startsWith("FEASIBLE");
    String none = "Stopped on time (no integer solution - continuous used)";
    assertThat(check(mixed, text.replace("Optimal", none)).out()).startsWith("UNPROVEN");
  }

  @Test
  void starredLinesAreJudgedLikeTheRest() throws IOException {
    assertThat(check(MODEL, answer("clp-infeasible").replace("Infeasible", "Optimal")).out())
        .startsWith("FAILED")
        .contains("a_very_long_column_name: -9 against 0");
  }

  @Test
  void zerosMayBeLeftOutWhereTheFormatDoesSo() throws IOException {
    assertThat(check(MODEL, without("clp-all", " z ")).out()).startsWith("OPTIMAL");
    assertThat(check(MODEL, without("clp-all", " e ")).out()).startsWith("FEASIBLE");
    assertThat(check(MODEL, without("cbc-csv", "z,")).out()).startsWith("FEASIBLE");
    String cplex = without("cplex", "name=\"z\"");
    assertThat(check(MODEL, cplex).exit()).isEqualTo(2);
    assertThat(check(MODEL, cplex.replace("Level=\"1\"", "Level=\"3\"")).out())
        .startsWith("OPTIMAL");
    assertThat(check(MODEL, answer("lp_solve-nonzeros")).err()).contains("give --sparse");
    assertThat(check(MODEL, answer("lp_solve-nonzeros"), "--sparse").out()).startsWith("OPTIMAL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbc-mixed-integer", "cbc-mixed-special", "cbc-ranging"})
  void aPrintingOptionThatGivesNoPointIsNotBlamedOnTheSolver(String name) throws IOException {
    Run run = check(ANSWERS.resolve("mixed.lp"), answer(name));
    assertThat(run.err()).contains("-printingOptions all");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void namesThatWereCutAlikeAreToldApartByOrder() throws IOException {
    String cut = "shipment_from_the_po";
    Path model = model("Maximize\n 2 %srt_a + %srt_b\nst\n c: %srt_a + %srt_b <= 3\nEnd\n", cut);
    String head = "Value of objective function: 6\nActual values of the variables:\n";
    assertThat(check(model, head + cut + " 3\n" + cut + " 0\n").exit()).isZero();
    assertThat(check(model, head + cut + " 0\n" + cut + " 3\n").exit()).isEqualTo(1);
    assertThat(check(model, head + cut + " 3\n", "--sparse").err()).contains("any of 2 longer");
  }

  @Test
  void namesThatClpMadeUpGoByPosition() throws IOException {
    String text = "Optimal - objective value 3\n 0 cons0 3 1\n 0 x0 0 -1\n 1 x1 3 0\n";
    assertThat(check(model("Maximize\n 0 %s + b\nst\n %s + b <= 3\nEnd\n", "a"), text).out())
        .startsWith("OPTIMAL");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(1,2) 1.5/y 2",
        "x(1,2)\t1.5/y\t2",
        "x(1,2)\t1,5/y\t2",
        "y,2/\"x(1,2)\",1.5",
        "y, 2/\"x(1,2)\", \"1,5\"",
        "name,solution/x(1,2),1.5/y,2",
        "sep=|/VALUE|NAME//1.5|x(1,2)/2|'y",
        "x(1,2);1,5;/;;/y;2;"
      })
  void listsOfNamesAndValuesAgree(String lines) throws IOException {
    Path model = model("Maximize\n 2 %s + y\nst\n c: %s + y <= 9\nEnd\n", "x(1,2)");
    assertThat(check(model, lines.replace('/', '\n')).out()).contains("objective  5 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q,1~x,2                                      | -:1:1: the model has no column named 'q'
          name;value~x;1.234                           | -:2:1: the value '1.234' in cell B2 is ambig
          name,value~x,1,5                             | -:2:1: the value '1' in cell B2 seems to go
          x,1,5                                        | -:1:1: expected a name and a value, or a
          Optimal - objective value 1~0 q 1 0          | -:2:3: the model has no column named 'q'
          <?xml version="1.0"?>~<a/>                   | -:2:2: expected a CPLEXSolution
          <CPLEXSolution>~<variable name="&e;"/>       | -:2:1: malformed XML
          <!DOCTYPE a [<!ENTITY e "x">]>~<a>&e;</a>    | -:1:1: expected XML without a DOCTYPE
          """)
  void faultsAreLocated(String lines, String message) {
    assertThat(check(MODEL, lines.replace('~', '\n')).err()).startsWith(message);
  }

  @Test
  void nestingIsLimited() {
    assertThat(check(MODEL, "<CPLEXSolution>" + "<a>".repeat(10_000)).err())
        .contains("levels of nesting");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clp-all", "cbc-csv", "lp_solve-S4", "scip", "cplex", "spreadsheet"})
  void numbersAreLimited(String name) throws IOException {
    String digit = "(3[.,]1111)1";
    Run run = check(MODEL, answer(name).replaceAll(digit, "$1" + "1".repeat(2000)));
    assertThat(run.err()).containsPattern("^-:\\d+:\\d+: .*finite number");
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clp-negated",
        "cbc-csv",
        "cbc-integer-special",
        "lp_solve-S4",
        "scip",
        "cplex",
        "spreadsheet"
      })
  void aMutatedFileEndsInAClaimOrALocatedError(String name) throws IOException {
    Model model = Models.read(ANSWERS.resolve("integer.lp"));
    String marks = " \n\t\",;.-*<>&!{}e09x";
    Random random = new Random(1);
    String whole = answer(name);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      StringBuilder text = new StringBuilder(whole);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        switch (random.nextInt(3)) {
          case 0 -> text.delete(at, at + 1 + random.nextInt(12));
          case 1 -> text.insert(at, marks.charAt(random.nextInt(marks.length())));
          default -> text.insert(at, whole.substring(random.nextInt(whole.length())));
        }
      }
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      try {
        SolutionReader.read(new ByteArrayInputStream(bytes), name, model, false);
      } catch (ReadException e) {
        assertThat(e.diagnostic().line()).as(text.toString()).isPositive();
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 399);
  }

  private static String answer(String name) throws IOException {
    return Files.readString(ANSWERS.resolve(name + ".out"));
  }

  private static String without(String name, String mark) throws IOException {
    return answer(name).replaceFirst(".*" + mark + ".*\n", "");
  }

  private Path model(String text, String name) throws IOException {
    return Files.writeString(folder.resolve("model.lp"), text.replace("%s", name));
  }

  private static Run check(Path model, String solution, String... flags) {
    return Run.withInput(
        solution, Stream.concat(Stream.of("check", model, "-"), Stream.of(flags)).toArray());
  }
}
