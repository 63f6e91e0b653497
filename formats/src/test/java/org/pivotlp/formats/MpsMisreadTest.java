package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/** MPS files that could be taken for another model. An @ stands for {@link #BODY}. */
class MpsMisreadTest {
  private static final int TRIALS = Integer.getInteger("trials", 100);

  /** Five lines. */
  private static final String BODY = "ROWS| N z| G r|COLUMNS| tons z 1 r 2";

  private static final String[] PIECES =
      "*~$~*x~$x~NAME~RHS~RANGES~SOS~OBJNAME~ENDATA~CSECTION~'MARKER'~INTORG~SC~0~1e999~\n~\t~\u00e9"
          .split("~");

  private static String file(String text) {
    return text.replace("@", BODY) + "|ENDATA";
  }

  private static String write(Model model, String format) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Models.write(model, output, WriteOptions.defaults().withFormat(format));
    return output.toString(UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty-sos", "sc-zero", "star-comment", "unindented-name-column"})
  void solvesTheSampleWithoutAWarning(String kind) throws IOException {
    byte[] content =
        Files.readAllBytes(Path.of("src/test/resources/mps-dialects/mps-" + kind + ".mps"));
    Reading reading = Reading.of(content);
    assertThat(reading.warnings()).isEmpty();
    assertThat(new SimplexSolver().solve(reading.model()).objective()).isCloseTo(-12, within(1e-9));
    CasesTest.checkDamagedCopies(content);
  }

  @ParameterizedTest
  @EnumSource(MpsFiles.Style.class)
  void readsNamesThatLookLikeSomethingElse(MpsFiles.Style style) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      MpsFiles file = new MpsFiles(random, style);
      assertThatCode(() -> Reading.of(file.text())).as(file.text()).doesNotThrowAnyException();
      Reading reading = Reading.of(file.text());
      assertThat(write(reading.model(), "mps"))
          .as(file.text())
          .isEqualTo(write(file.model(), "mps"));
      assertThat(reading.warnings()).as(file.text()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(MpsFiles.Style.class)
  void mutatedWordsGiveAModelOrALocatedError(MpsFiles.Style style) throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 5 * TRIALS; trial++) {
      String whole = new MpsFiles(random, style).text();
      List<String> words = new ArrayList<>(List.of(whole.split("(?<=\\s)(?=\\S)|(?=\n)")));
      for (int change = random.nextInt(3); change >= 0; change--) {
        int place = random.nextInt(words.size());
        String piece = PIECES[random.nextInt(PIECES.length)] + " ";
        switch (random.nextInt(4)) {
          case 0 -> words.remove(place);
          case 1 -> words.set(place, piece);
          case 2 -> words.add(place, piece);
          default -> words.add(place, words.get(random.nextInt(words.size())));
        }
      }
      String text = String.join("", words);
      try {
        assertThat(Reading.of(text).problems()).as(text).hasSize(1);
      } catch (ReadException refusal) {
        assertThat(refusal.diagnostic().line()).as(text).isPositive();
      } catch (RuntimeException e) {
        throw new AssertionError("on reading:\n" + text, e);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          @|BOUNDS| SC b tons 0 # min 0; tons 1 SEMI_CONTINUOUS # ''
          @|BOUNDS| LO b tons 2| SC b tons 0.0 # min 0; tons 1 2..inf SEMI_CONTINUOUS # ''
          @|BOUNDS| SC tons * no cap # min 0; tons 1 SEMI_CONTINUOUS # ''
          @|BOUNDS| SI b tons 0 # min 0; tons 1 SEMI_INTEGER # ''
          @|BOUNDS| LO b tons -2| SC b tons 0 # min 0; tons 1 -2..inf SEMI_CONTINUOUS # 8
          @|BOUNDS| UP b tons 3| SC b tons 0 # min 0; tons 1 SEMI_CONTINUOUS # 8
          @|SOS|BOUNDS| UP b tons 3 # min 0; tons 1 ..3 # ''
          @|QSECTION z|CSECTION k 0 QUAD # min 0; tons 1 # ''
          @|RHS| RANGES # min 0; tons 1 # ''
          '  NAME m|  OBJSENSE MAX|@' # max 0; tons 1 # ''
          '  *SENSE:Maximize|@' # max 0; tons 1 # 1
          OBJSENSE * which way| MAX * profit|@ # max 0; tons 1 # ''
          OBJNAME| z * cost|@ # min 0; tons 1 # ''
          ROWS| N z| G r|COLUMNS| m MARKER INTORG| tons z 1 r 2 # min 0; tons 1 ..1 INTEGER # ''
          ROWS| N z| G r|COLUMNS| m "MARKER" "INTORG"| tons z 1 r 2 # min 0; tons 1 ..1 INTEGER # ''
          ROWS|N z|G r|COLUMNS|RHS z 1 r 2 # min 0; RHS 1 # 5
          ROWS| N z| G r|COLUMNS| rhs z 1 r 2 # min 0; rhs 1 # 5
          ROWS| N z| G r|COLUMNS| *x z 1 r 2 # min 0; *x 1 # ''
          ROWS| N *z| G r|COLUMNS| x r 2 *z 1 # min 0; x 1 # ''
          """)
  void reads(String text, String columns, String warningLines) throws IOException {
    Reading reading = Reading.of(file(text));
    assertThat(reading.summary()).isEqualTo(columns + "; r: 2 0..inf");
    assertThat(reading.warningLines()).isEqualTo(warningLines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          @|RHS r 4 # 6 # may be a header or a name
          @|RHS| b r 4 hours # 7 # found 'hours'
          @|BOUND| UP b tons 4 # 6 # known section
          @|SOS| S1 SOS s 1| s tons 1 # 6 # special ordered sets
          @|SOS|tons 1 # 6 # special ordered sets
          @|QUADOBJ|name name 1 # 6 # quadratic
          @|DELAYEDROWS| L q # 6 # delayed rows
          OBJSENSE MAX|@|OBJSENSE MIN # 7 # one sense
          """)
  void refuses(String text, int line, String message) {
    Diagnostic refusal = Reading.refusal(file(text));
    assertThat(refusal.line()).isEqualTo(line);
    assertThat(refusal.message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          TONS # did you mean 'tons'?
          tosn # did you mean 'tons'?
          ton # did you mean 'tons'?
          r # a row has this name
          other # check its spelling
          """)
  void saysWhatABoundOnAnUnknownNameMayMean(String name, String hint) throws IOException {
    Reading reading = Reading.of(file("@|BOUNDS| UP b " + name + " 4"));
    assertThat(reading.warningLines()).isEqualTo("7");
    assertThat(reading.warnings().get(0).message()).contains("'" + name + "'", hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          NAME MY BIG PLAN # MY # MY BIG PLAN
          NAME          MY BIG PLAN FREE # MY # MY BIG PLAN
          NAME plan * for May # plan # plan
          NAME          BLEND    BRUCE MURTAGHS PROBLEM # BLEND # BLEND
          NAME          STOCFOR1 (STOCHFOR) # STOCFOR1 # STOCFOR1
          NAME a b c d e f g h i j # a # a b c d e f g h i j
          """)
  void keepsTheWholeNameAndItsFirstWordAsTheId(String line, String id, String name)
      throws IOException {
    Reading reading = Reading.of(file(line + "|@"));
    assertThat(reading.problems().get(0).id()).isEqualTo(id);
    assertThat(reading.model().name()).isEqualTo(name);
    for (String format : List.of("mps", "fixed-mps", "lp")) {
      String written = write(reading.model(), format);
      assertThat(written.lines().findFirst().orElseThrow()).endsWith(" " + name);
      assertThat(Reading.of(written).model()).isEqualTo(reading.model());
    }
  }

  @Test
  void aSemiContinuousBoundOfZeroThatPivotLpWroteStaysZero() throws IOException {
    ModelBuilder builder = Model.builder().objectiveName("cost");
    builder.setKind(builder.addColumn("x", 1, -3, 0), ColumnKind.SEMI_CONTINUOUS);
    Model model = builder.build();
    String written = write(model, "mps");
    assertThat(Reading.of(written).model()).isEqualTo(model);
    assertThat(Reading.of(written.replace("\n", "\r\n")).model()).isEqualTo(model);
  }
}
