package org.pivotlp.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  private static String outputOf(Consumer<String[]> main) {
    PrintStream standard = System.out;
    Locale locale = Locale.getDefault();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Locale.setDefault(Locale.ROOT);
      System.setOut(new PrintStream(out, true, UTF_8));
      main.accept(new String[0]);
    } finally {
      System.setOut(standard);
      Locale.setDefault(locale);
    }
    return out.toString(UTF_8);
  }

  @Test
  void diet() {
    assertThat(outputOf(Diet::main)).startsWith("OPTIMAL at 5.18");
  }

  @Test
  void transport() {
    assertThat(outputOf(Transport::main))
        .startsWith("OPTIMAL 445.0")
        .contains("with a road closed: OPTIMAL 575.0");
  }

  @Test
  void cuttingStock() {
    assertThat(outputOf(CuttingStock::main)).contains("at least 46.25 rolls", "47 whole rolls");
  }

  @Test
  void shifts() {
    assertThat(outputOf(Shifts::main)).startsWith("OPTIMAL 2370.0").hasLineCount(6);
  }

  @Test
  void theManualQuotesThemAsTheyAre() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String name : List.of("Diet", "Transport", "Shifts", "CuttingStock")) {
      sources.append(
          Files.readString(Path.of("src/main/java/org/pivotlp/examples", name + ".java")));
    }
    String page = Files.readString(Path.of("../docs/library.md"));
    String lessons =
        page.substring(page.indexOf("## Arrays"), page.indexOf("## Reading the result"));

    assertThat(Pattern.compile("```java(.*?)```", Pattern.DOTALL).matcher(lessons).results())
        .hasSize(5)
        .allSatisfy(quote -> assertThat(sources).containsIgnoringWhitespaces(quote.group(1)));
  }
}
