package org.pivotlp.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;

/** One run of the command line. No other class of this package knows how that is built. */
record Cli(int exit, String out, String err) {
  private static final String MAIN = "org.pivotlp.cli.internal.Main";

  static Cli run(byte[] input, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      Method run = entryPoint();
      Class<?> type = run.getParameterTypes()[0];
      Constructor<?> create =
          type.getDeclaredConstructor(
              InputStream.class, OutputStream.class, OutputStream.class, boolean.class);
      create.setAccessible(true);
      Object terminal = create.newInstance(new ByteArrayInputStream(input), out, err, false);

      run.setAccessible(true);
      Object code = run.invoke(null, terminal, arguments.toArray(new String[0]));
      Method number = code.getClass().getDeclaredMethod("number");
      number.setAccessible(true);
      return new Cli((Integer) number.invoke(code), out.toString(UTF_8), err.toString(UTF_8));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot run " + MAIN, e);
    }
  }

  /** Found by its shape, since the release and today's code keep the terminal in other packages. */
  private static Method entryPoint() throws ReflectiveOperationException {
    for (Method method : Class.forName(MAIN).getDeclaredMethods()) {
      if (method.getName().equals("run") && method.isVarArgs()) {
        return method;
      }
    }
    throw new NoSuchMethodException("run");
  }
}
