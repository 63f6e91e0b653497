package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.formats.text.Numbers;

class ModelsTest {
  private static final String MODEL = "min\n caf\u00e9\u00a0- 2 y\nEnd";
  private static final String SUMMARY = "min 0; caf\u00e9 1; y -2";

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16BE,false"})
  void readsEncodingsWithEveryLineEnd(String charset, boolean marked) throws IOException {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      String text = (marked ? "\ufeff" : "") + MODEL.replace("\n", lineEnd);
      assertThat(Reading.of(text.getBytes(charset)).summary()).isEqualTo(SUMMARY);
    }
  }

  @Test
  void tellsGzipFromTheContentAndNoticesACut() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream output = new GZIPOutputStream(packed)) {
      output.write(MODEL.getBytes(UTF_8));
    }
    assertThat(Reading.of(packed.toByteArray()).summary()).isEqualTo(SUMMARY);
    assertThatThrownBy(() -> Reading.of(Arrays.copyOf(packed.toByteArray(), 20)))
        .hasMessageContaining("cut short");
  }

  @Test
  void contentOutranksTheExtensionAndAnOverrideOutranksBoth(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("model.MPS"), MODEL);
    assertThat(Models.read(file).columnCount()).isEqualTo(2);
    assertThatThrownBy(() -> Models.read(file, ReadOptions.defaults().withFormat("mps")))
        .isInstanceOf(ReadException.class);
    assertThat(Reading.refusal("Dear reader").message()).contains("unknown format");
  }

  @Test
  void parsesNumbersAsTheJdkDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100_000; trial++) {
      String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(63)));
      int point = random.nextInt(digits.length() + 1);
      String exponent = random.nextBoolean() ? "" : "e" + (random.nextInt(80) - 40);
      String number = "-" + digits.substring(0, point) + "." + digits.substring(point) + exponent;
      assertThat(Numbers.parse((number + "\n").getBytes(UTF_8), 0, number.length()))
          .isEqualTo(Double.parseDouble(number));
    }
  }

  @Test
  void neverOffersToWriteThePackedForm(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> WriteOptions.defaults().withFormat("xml"))
        .hasMessageEndingWith("one of mps, free-mps, fixed-mps, lp, lp-solve, course");
    assertThatThrownBy(() -> WriteOptions.defaults().withFormat("netlib"))
        .hasMessageContaining("can only be read");
    Reading reading = Reading.of(MODEL);
    assertThatThrownBy(() -> Models.write(reading.model(), folder.resolve("model.emps")))
        .isInstanceOf(WriteException.class);
    assertThat(folder).isEmptyDirectory();
    assertThatThrownBy(() -> ReadOptions.defaults().withFormat("xml"))
        .hasMessageContaining("netlib");
  }
}
