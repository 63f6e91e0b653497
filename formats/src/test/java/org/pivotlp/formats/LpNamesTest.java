package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names stay whole, and a column that a slip has made is pointed out. */
class LpNamesTest {
  private static final String GUROBI = "\\ LP format - for model browsing.|";
  private static final String MODEL =
      "Maximize| 3 @ + 2 z|Subject To| r: @ + z <= 4|Bounds| @ <= 3|Generals| @ z|End";

  private static void assertWhole(String name, Reading reading) throws IOException {
    assertThat(reading.summary())
        .isEqualTo("max 0; " + name + " 3 ..3 INTEGER; z 2 INTEGER; r: 1 1 -inf..4");
    assertThat(reading.warnings()).isEmpty();
    LpKeywordsTest.assertSurvivesWriting(reading.model());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A+B",
        "C++",
        "2nd",
        "1_a",
        "3-4",
        "a*b",
        "a->b",
        "t=1",
        "t10:30",
        "x[New York,+1]",
        "(0, 1)",
        "end-1",
        "st+x",
        "1/2in"
      })
  void keepsGurobisNames(String name) throws IOException {
    assertWhole(name, Reading.of(GUROBI + MODEL.replace("@", name)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v(0, 1)",
        "v(0, -1)",
        "v('New York', 2)",
        "v_((0, 1), 2)_a",
        "a–b",
        "a—b",
        "a‐b",
        "a−b",
        "a－b",
        "y_2020–21",
        "z–b",
        "ラーメン"
      })
  void keepsOtherNames(String name) throws IOException {
    assertWhole(name, Reading.of("\\* PuLP *\\|" + MODEL.replace("@", name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"z–z", "a–", "p_≤5", "New\u00a0York", "製品\u3000A"})
  void keepsTypesetSymbolsInTheNamesOfAGeneratedFile(String name) throws IOException {
    String text = MODEL.replace("@", name);
    assertWhole(name, Reading.of(GUROBI + text));
    assertWhole(name, Reading.of("\\* p *\\|" + text.replace("Maximize|", "Maximize|OBJ:")));
  }

  @ParameterizedTest
  @CsvSource({
    "Big5, x功",
    "IBM850, Größe",
    "IBM850, año",
    "Shift_JIS, 生産量A",
    "Shift_JIS, 表",
    "Shift_JIS, ソース",
    "Shift_JIS, x_能力",
    "Shift_JIS, 鉛筆",
    "EUC-JP, 製品A",
    "EUC-JP, りんご",
    "GBK, 产品A",
    "GBK, 运输量",
    "Big5, 產品A",
    "Big5, 許功蓋",
    "EUC-KR, 생산량A",
    "EUC-KR, 제품",
    "windows-1251, Число",
    "windows-1251, стол_1",
    "KOI8-R, стол",
    "IBM866, масса",
    "windows-1253, ποσότητα",
    "windows-1250, ilość_stołów",
    "windows-1252, cœur",
    "windows-1252, produção",
    "windows-1252, Größe",
    "windows-1252, año",
    "windows-1252, Oslo–Rome"
  })
  void keepsNamesInLegacyEncodings(String charset, String name) throws IOException {
    String text = "\\* PuLP *\\|" + MODEL.replace("@", name);
    assertWhole(name, Reading.of(text.replace('|', '\n').getBytes(charset)));
  }

  @Test
  void writesBackNamesThatAreOnlyPunctuation() throws IOException {
    LpKeywordsTest.assertSurvivesWriting(Reading.of("min x|Generals|x , ;|End").model());
  }

  @Test
  void obeysADeclaredEncoding() throws IOException {
    String text = "\\ENCODING=windows-1254|" + MODEL.replace("@", "şiş");
    assertWhole("şiş", Reading.of(text.replace('|', '\n').getBytes("windows-1254")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*b", "Rule:_x_=_4", "x<=5", "-low", "bounds-1", "2^k", "a+b"})
  void keepsLabels(String label) throws IOException {
    assertThat(Reading.of("min x|st|" + label + ": x >= 1|End").summary())
        .isEqualTo("min 0; x 1; " + label + ": 1 1..inf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          min x + y|st|2x–3y >= 1e–1 # min 0; x 1; y 1; c1: 2 -3 0.1..inf
          min x + y|st|r: x-y >= 1 # min 0; x 1; y 1; r: 1 -1 1..inf
          min x|st|r: x <= 9 y|bounds|y <= 1 # min 0; x 1; y 0 ..1; r: 1 -9 -inf..0
          \\Problem name: p|min x|bounds|y <= 1 # min 0; x 1; y 0 ..1
          minimize|obj: 1 x|subject to|Bounds|x >= 0|y >= 0 # min 0; x 1; y 0
          @min x – y|st| r: x ≥ 1 # min 0; x 1; y -1; r: 1 0 1..inf
          @min x|st| general limit 1: x >= 1 # min 0; x 1; general limit 1: 1 1..inf
          @min x + y|st| r: x+2y>=1 # min 0; x 1; y 1; r: 1 2 1..inf
          """)
  void readsWithoutAWarning(String text, String summary) throws IOException {
    Reading reading = Reading.of(text.replace("@", GUROBI) + "|End");
    assertThat(reading.summary()).isEqualTo(summary);
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          min x|st|x <= 4 kg|x <= 5 kg # 3 # 'kg' is read as a new variable
          min x|st|a: x <= 4 bins|b: x <= 5 # 3 # 'bins' is read as a new variable
          min x|st|x <= capacity # 3 # 'capacity' is read as a new variable
          min x|bounds|X <= 1 # 3 # did you mean 'x'
          min steel|bounds|0 <= stele <= 1 # 3 # did you mean 'steel'
          min x_1|generals|x1 # 3 # did you mean 'x_1'
          min x + y|generals|x|Binarys|y # 4 # did you mean Binaries
          \\Problem name: p|min x + y|binaries|x|Intergers y # 5 # did you mean Integers
          min x|st|x <= 9|Bonds|-5 <= x # 4 # did you mean Bounds
          min x|st|x <= 9|Bonds:|x >= -5 # 4 # 'Bonds' is read as a row's label
          min 3 Oslo-Rome + x # 1 # 'Oslo-Rome' is read as a subtraction
          min 3 A+B + 2 A # 1 # 'A+B' is read as a sum
          min x|st|x–y >= 1 # 3 # 'x–y' is read as one name
          min x|st|(0.5)x >= 1 # 3 # '(0.5)x' is read as one name
          @min x + y|st| r: x+y >= 1 # 4 # 'x+y' is read as one name
          min x|st|2 (x) >= 1 # 3 # '(x)' is read as one name
          min x + y; # 1 # 'y;' is read as one name
          \\* p *\\|Minimize|OBJ: x + y|Subject To|c: 1 <= x + y; # 5 # 'y;' is read as one name
          \\* p *\\|Minimize|OBJ: x|Subject To|c: x² <= 1 # 5 # 'x²' is read as one name
          min 10_a + 20_a # 1 # '10_a' is read as a number times a variable
          min x + 2nd # 1 # '2nd' is read as a number times a variable
          \\Problem name: p|min x|bounds|X <= 1 # 4 # did you mean 'x'
          @min x|Bounds| x <= 1| x <= 2 # 5 # 'x' is repeated here
          @min x|Binaries| x x # 4 # 'x' is repeated here
          @min 3 make + 2 make # 2 # 'make' is repeated here
          """)
  void warns(String text, int line, String message) throws IOException {
    assertThat(Reading.of(text.replace("@", GUROBI) + "|End").warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains(message))
        .satisfies(warning -> assertThat(warning.line()).isEqualTo(line));
  }

  @Test
  void aToolsNamesMayEndInWhatLooksLikeAnOperator() throws IOException {
    String pulp = "\\* p *\\|Minimize|OBJ: x_0;7; + x_0;8; + area_m²|Subject To|c: x_0;7; >= 1|End";

    assertThat(Reading.of(pulp).warnings()).isEmpty();
  }

  @Test
  void anyJumbleOfWordsEndsInAModelOrALocatedError() throws IOException {
    String[] pieces =
        ("\n~\n~\n ~ ~ ~ ~+~ - ~<=~ = ~:~::~x~y~2~inf~free~bin~gen~end~st~Subject To~Bounds~semi~s.c.~S1"
                + "~Lazy Constraints~ints~(~)~[~]~,~*~!~\\~\u0096~\u0095~°¡~é")
            .split("~", -1);
    String[] headers = {"", GUROBI.replace('|', '\n'), "\\FICO Xpress\n"};
    String[] openings = {"min", "min x\nst\n", "min x\nbounds\n", "min x + bin + end\ngen\n"};
    Random random = new Random(1);
    for (int trial = 0; trial < Integer.getInteger("trials", 5000); trial++) {
      StringBuilder text = new StringBuilder(headers[trial % headers.length]);
      text.append(openings[trial % openings.length]);
      for (int count = random.nextInt(12); count > 0; count--) {
        text.append(pieces[random.nextInt(pieces.length)]);
      }
      try {
        assertThat(Reading.of(text.toString().getBytes("ISO-8859-1")).problems()).hasSize(1);
      } catch (ReadException refusal) {
        assertThat(refusal.diagnostic().line()).as("%s", text).isPositive();
      } catch (RuntimeException e) {
        throw new AssertionError("on reading:\n" + text, e);
      }
    }
  }
}
