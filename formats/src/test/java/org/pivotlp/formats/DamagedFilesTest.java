package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens to a file, reading gives a model or a located refusal. */
class DamagedFilesTest {
  private static final int TRIALS = Integer.getInteger("trials", 300);
  private static final String[] PIECES =
      ("\n~ ~\t~-~+~:~=~<=~>=~[~]~;~'~$~*~/~\\~.~...~0~1e308~1e999~1e-999~inf~99999999999~\u00e9"
              + "~free~end~RHS~A=~b=~z*=~vb*=~/0~Columns 1 to 2\n~1.0e+308 *\n")
          .split("~");

  static List<Path> samples() throws IOException {
    try (Stream<Path> cases = Files.list(Path.of("src/test/resources/cases"));
        Stream<Path> dialects = Files.list(Path.of("src/test/resources/lp-dialects"));
        Stream<Path> examples = Files.list(Path.of("examples"))) {
      return Stream.of(cases, dialects, examples)
          .flatMap(files -> files)
          .filter(Models::hasModelExtension)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void survivesCutsAndMutations(Path sample) throws IOException {
    damage(Files.readString(sample, ISO_8859_1));
  }

  @Test
  void survivesDamageToThePackedFormEvenWithRightChecksums() throws IOException {
    damage(PackedTest.SAMPLE);
    Random random = new Random(2);
    for (int trial = 0; trial < 10 * TRIALS; trial++) {
      List<String> body = new ArrayList<>(PackedTest.BODY);
      int line = random.nextInt(body.size());
      body.set(line, mutate(body.get(line), random));
      readOrRefuse(Packer.problem("P", PackedTest.COUNTS, body));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void compressedDataGivesTheSameModelOrARefusal(String compressor) throws IOException {
    byte[] plain = Reading.caseFile("mps-bound-types.mps");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (byte[] half :
        List.of(Arrays.copyOf(plain, 50), Arrays.copyOfRange(plain, 50, plain.length))) {
      try (OutputStream output =
          new CompressorStreamFactory().createCompressorOutputStream(compressor, bytes)) {
        output.write(half);
      }
    }
    byte[] packed = bytes.toByteArray();
    String expected = Reading.of(plain).summary();
    assertThat(Reading.of(packed).summary()).isEqualTo(expected);
    assertThatThrownBy(() -> Reading.of(Arrays.copyOf(packed, packed.length - 9)))
        .hasMessageContaining("cut short");
    Random random = new Random(3);
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] damaged = packed.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(Reading.of(damaged).summary()).isEqualTo(expected);
      } catch (ReadException refusal) {
        assertThat(refusal.diagnostic().file()).isEqualTo("in");
      }
    }
  }

  private static void damage(String text) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      String damaged = text;
      for (int change = random.nextInt(3); change >= 0; change--) {
        damaged = mutate(damaged, random);
      }
      readOrRefuse(damaged);
    }
  }

  private static String mutate(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    String head = text.substring(0, start);
    String tail = text.substring(Math.min(text.length(), start + random.nextInt(4)));
    int from = random.nextInt(text.length() + 1);
    return switch (random.nextInt(6)) {
      case 0 -> head;
      case 1 -> head + tail;
      case 2 -> head + (char) (' ' + random.nextInt(95)) + tail;
      case 3 -> head + text.substring(from, Math.min(text.length(), from + 40)) + tail;
      default -> head + PIECES[random.nextInt(PIECES.length)] + tail;
    };
  }

  private static void readOrRefuse(String text) throws IOException {
    try {
      assertThat(Reading.of(text.getBytes(ISO_8859_1)).problems()).isNotEmpty();
    } catch (ReadException refusal) {
      assertThat(refusal.diagnostic().line()).as(text).isPositive();
    } catch (RuntimeException e) {
      throw new AssertionError("on reading:\n" + text, e);
    }
  }
}
