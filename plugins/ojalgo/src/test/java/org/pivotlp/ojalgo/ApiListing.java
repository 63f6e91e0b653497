package org.pivotlp.ojalgo;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pivotlp.model.Solver;

/** Lists the public types and members of this package, and the solvers that can be found. */
final class ApiListing {
  private static final String PACKAGE = "org.pivotlp.ojalgo";
  private static final Path CLASSES = Path.of("target/classes/org/pivotlp/ojalgo");

  private ApiListing() {}

  /** Prints the listing that pins a release. Run it in the module's folder. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    facts().forEach(System.out::println);
  }

  static Set<String> facts() throws IOException, ClassNotFoundException {
    Set<String> facts = new TreeSet<>();
    ServiceLoader.load(Solver.class).forEach(solver -> facts.add("solver " + solver.name()));
    try (Stream<Path> files = Files.list(CLASSES)) {
      for (String file : files.map(path -> path.getFileName().toString()).toList()) {
        if (file.endsWith(".class")) {
          Class<?> type = Class.forName(PACKAGE + "." + file.replace(".class", ""));
          if (Modifier.isPublic(type.getModifiers())) {
            describe(type, facts);
          }
        }
      }
    }
    return facts;
  }

  private static void describe(Class<?> type, Set<String> facts) {
    facts.add(type.toGenericString());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> facts.add(type.getName() + " is a " + parent.getTypeName()));
    Stream.of(type.getConstructors()).map(Constructor::toGenericString).forEach(facts::add);
    Stream.of(type.getFields()).map(Field::toGenericString).forEach(facts::add);
    Stream.of(type.getMethods())
        .filter(method -> method.getDeclaringClass() == type && !method.isSynthetic())
        .map(Method::toGenericString)
        .forEach(facts::add);
  }
}
