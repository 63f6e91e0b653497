package org.pivotlp.formats;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.formats.text.ContentLoader;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;

class LimitsTest {
  @Test
  void readsAMillionTermsOnOneLine() throws IOException {
    StringBuilder text = new StringBuilder("min|st|");
    for (int term = 0; term < 1_000_000; term++) {
      text.append("+2 x").append(term);
    }
    assertThat(Reading.of(text + ">=1|end").model().coefficient(0, 999_999)).isEqualTo(2);
  }

  @Test
  void keepsApartNamesWithOneStringHash() throws IOException {
    StringBuilder text = new StringBuilder("min|");
    for (int bits = 1 << 16; bits < 1 << 17; bits++) {
      text.append('+').append(Integer.toBinaryString(bits).replace("0", "Aa").replace("1", "BB"));
    }
    assertThat(Reading.of(text + "|end").model().columnCount()).isEqualTo(1 << 16);
  }

  @Test
  void refusesANameJustPastTheLimit() throws IOException {
    String name = "n".repeat(Limits.NAME_BYTES);
    for (String file : new String[] {"min|@|end", "min|st|@: x>1|end", "ROWS| L @|ENDATA"}) {
      assertThat(Reading.of(file.replace("@", name)).problems()).hasSize(1);
      assertThat(Reading.refusal(file.replace("@", name + "n")).message())
          .contains("65536 bytes in a name");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min @ x|end",
        "min x|bounds|x <= @|end",
        "ROWS| N z|COLUMNS| x z @|ENDATA",
        "ROWS| L r|RHS| b r @|ENDATA",
        "c=|@|A=|1|b=|1",
        "c = [@]; A = [1]; b = [1];"
      })
  void refusesANumberJustPastTheLimit(String file) throws IOException {
    String number = "1." + "0".repeat(Limits.NUMBER_BYTES - 2);
    assertThat(Reading.of(file.replace("@", number)).model())
        .isEqualTo(Reading.of(file.replace("@", "1")).model());
    assertThat(Reading.refusal(file.replace("@", number + "0")).message())
        .contains("2000 characters in a number");
  }

  @Test
  void refusesALineJustPastTheLimit() throws IOException {
    byte[] text = new byte[Limits.LINE_BYTES + 3];
    text[1] = '\n';
    text[text.length - 1] = '\n';
    Source source = new Source("in", text, ReadOptions.defaults());
    Models.checkLines(source);
    text[0] = '\n';
    text[1] = 0;
    assertThatThrownBy(() -> Models.checkLines(source))
        .hasMessageContainingAll("in:2:1", "250000000 bytes in a line");
  }

  @Test
  void refusesOneNameTooMany() throws InputException {
    Source source = new Source("in", new byte[] {'x', '\n'}, ReadOptions.defaults());
    Limits.checkName(source.forParsers(), 0, 1, Limits.NAMES - 1);
    assertThatThrownBy(() -> Limits.checkName(source.forParsers(), 0, 1, Limits.NAMES))
        .hasMessageContaining("100000000 rows");
  }

  @Test
  void refusesAHugeFileByItsSize(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.mps");
    try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE, SPARSE)) {
      channel.write(ByteBuffer.allocate(1), Limits.TEXT_BYTES);
    }
    assertThatThrownBy(() -> Models.read(file)).hasMessageContaining("limit of 2000000000 bytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void stopsDecompressingJustPastTheLimit(String compressor) throws IOException, InputException {
    int size = 200_000;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream output =
        new CompressorStreamFactory().createCompressorOutputStream(compressor, bytes)) {
      output.write(new byte[size]);
    }
    byte[] packed = bytes.toByteArray();
    assertThat(new ContentLoader(size).load(new ByteArrayInputStream(packed), 0)).hasSize(size);
    assertThatThrownBy(() -> new ContentLoader(size - 1).load(new ByteArrayInputStream(packed), 0))
        .hasMessageContaining("limit of 199999 bytes");
  }

  @Test
  void undoesTwoLayersOfCompressionButNotThree() throws IOException {
    byte[] twice = gzip(gzip(Reading.caseFile("lp-keywords.lp")));
    assertThat(Reading.of(twice).model().columnCount()).isEqualTo(2);
    assertThatThrownBy(() -> Reading.of(gzip(twice))).hasMessageContaining("2 layers");
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream output = new GZIPOutputStream(bytes)) {
      output.write(content);
    }
    return bytes.toByteArray();
  }
}
