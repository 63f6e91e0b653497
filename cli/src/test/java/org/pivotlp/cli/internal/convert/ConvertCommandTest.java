package org.pivotlp.cli.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.formats.Models;

class ConvertCommandTest {
  private static final String PROBLEM = "c = [-1 -2]\nA = [1 1]\nb = [4]\n";

  @TempDir Path folder;
  private Path plants;

  @BeforeEach
  void writeModel() throws IOException {
    plants = Files.writeString(folder.resolve("plants.lp"), Run.PLANTS);
  }

  @Test
  void convertsByExtensionAndThroughPipes() throws IOException {
    Path target = folder.resolve("plants.mps.gz");
    assertThat(Run.of("convert", plants, target).exit()).isZero();
    assertThat(Models.read(target)).isEqualTo(Models.read(plants));

    String piped = Run.withInput(Run.PLANTS, "convert", "-", "-", "--to", "mps").out();
    assertThat(piped).contains("ROWS");
    assertThat(Run.withInput(piped, "solve", "--json", "-").json("objective"))
        .containsExactly(36.0);
    assertThat(Run.of("convert", plants, "-").err()).contains("--to");
    assertThat(Run.of("convert", plants, "-", "--to", "mps", "--portable").out())
        .contains("ROWS")
        .doesNotContain("\nOBJSENSE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          max x|st|x <= 4 # a.mps.gz # the maximisation
          max x + 1|st|x <= 4 # a.mps # the maximisation and the objective's constant
          min x|st|x >= 1|bounds|2 <= x <= 5|semi|x # a.lp # the semi-continuous columns
          min x|st|x >= 1|bounds|3 <= x <= 2 # a.lp # the crossed bounds
          min x|bounds|x <= 2 # a.lp # the lack of rows
          min bl\u00e9|st|bl\u00e9 >= 1 # a.lp # some names
          min bl\u00e9|st|bl\u00e9 >= 1 # a.mps #
          min x|bounds|x <= 2 # a.mps #
          max x|st|x <= 4 # a.lp #
          max x + 1|st|x <= 4 # a.txt #
          """)
  void namesPortableOnlyWhereTheFileNeedsIt(String text, String name, String obstacle) {
    String model = (text + "|End").replace('|', '\n');
    Path target = folder.resolve(name);

    Run run = Run.withInput(model, "convert", "-", target);

    assertThat(run.exit()).isZero();
    if (obstacle == null) {
      assertThat(run.err()).doesNotContain("--portable");
    } else {
      assertThat(run.err()).contains("refuse or misread " + obstacle + "; --portable");
      assertThat(Run.withInput(model, "convert", "--portable", "-", target).err())
          .contains("note: ")
          .doesNotContain("--portable");
    }
  }

  @Test
  void theAdviceFollowsTheChosenFormatAndStaysOffStandardOutput() {
    Run piped = Run.of("convert", plants, "-", "--to", "fixed-mps");

    assertThat(piped.err()).contains("-: note: ", "--portable");
    assertThat(piped.out()).doesNotContain("--portable");
    assertThat(Run.of("convert", plants, folder.resolve("a.mps"), "--to", "lp-solve").err())
        .doesNotContain("--portable");
  }

  @Test
  void neverReplacesAnInput() throws IOException {
    Path soft = Files.createSymbolicLink(folder.resolve("soft.mps"), plants);
    Path hard = Files.createLink(folder.resolve("hard.mps"), plants);
    for (Path target : List.of(plants, folder.resolve("./plants.lp"), soft, hard, folder)) {
      Run run = Run.of("convert", plants, target, "--to", "lp");
      assertThat(run.err()).contains("is an input");
      assertThat(run.exit()).isEqualTo(2);
    }
    assertThat(Run.of("convert", folder, folder, "--to", "lp").exit()).isEqualTo(2);
    assertThat(plants).hasContent(Run.PLANTS);
  }

  @Test
  void aFolderKeepsClashingNamesApartAndGoesOnPastABadFile(@TempDir Path out) throws IOException {
    Files.writeString(folder.resolve("broken.mps"), Run.BROKEN);
    Files.copy(Run.AFIRO, folder.resolve("plants.mps"));
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("p.txt"), PROBLEM);

    Run run = Run.of("convert", folder, out, "--to", "lp");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("plants.lp", "plants-2.lp", "sub");
    assertThat(Models.read(out.resolve("plants-2.lp")).columnCount()).isEqualTo(32);
    assertThat(out.resolve("sub/p.lp")).exists();
  }

  @Test
  void manyProblemsBecomeAFolder() throws IOException {
    Path set = Files.writeString(folder.resolve("set.txt"), PROBLEM + PROBLEM);

    assertThat(Run.of("convert", set, folder.resolve("out"), "--to", "mps").exit()).isZero();
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("set-1.mps", "set-2.mps");
    assertThat(Run.of("convert", set, folder.resolve("one.lp")).err()).contains("--problem");
    assertThat(Run.of("convert", set, folder.resolve("one.lp"), "--problem", "2").exit()).isZero();
    assertThat(folder.resolve("one.lp")).isRegularFile();
  }

  @Test
  void writesTheMapOfRenamedNames() throws IOException {
    String model = "NAME\nROWS\n N z\n L r\nCOLUMNS\n =a z 1 r 1\nRHS\n rhs r 1\nENDATA\n";
    Path map = folder.resolve("map.csv");
    Path target = folder.resolve("a.lp");

    Run run = Run.withInput(model, "convert", "-", target, "--renamed", map);

    assertThat(run.err()).contains("note: ");
    assertThat(Files.readString(map)).contains(",column,'=a,_a,1");
    assertThat(Files.readString(target)).contains(" _a");
  }
}
