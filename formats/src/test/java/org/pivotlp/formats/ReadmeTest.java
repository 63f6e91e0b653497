package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theExampleCompilesAndPrintsWhatItsCommentSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    Matcher example =
        Pattern.compile("```java\\R(.*?// (.*?)\\R.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../README.md")));
    assertThat(example.find()).isTrue();
    Files.writeString(
        folder.resolve("Example.java"),
        """
        import org.pivotlp.modeling.*;
        class Example { public static void main(String[] arguments) throws Exception { %s } }
        """
            .formatted(example.group(1)));

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Example.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(process.getInputStream()).hasContent(example.group(2));
    assertThat(process.waitFor()).isZero();
  }
}
