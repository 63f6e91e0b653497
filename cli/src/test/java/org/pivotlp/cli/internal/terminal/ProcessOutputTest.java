package org.pivotlp.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class ProcessOutputTest {
  @Test
  void whatNativeCodePrintsStaysOutOfTheResults() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process process = new ProcessBuilder(java, "-cp", classPath, Noisy.class.getName()).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("one two");
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("noise");
  }

  static final class Noisy {
    public static void main(String[] arguments) throws IOException {
      ProcessOutput output = new ProcessOutput();
      output.reserve();
      output.write("one ".getBytes(UTF_8));
      Function.getFunction(Platform.C_LIBRARY_NAME, "puts").invokeInt(new Object[] {"noise"});
      output.write("two".getBytes(UTF_8));
    }
  }
}
