package org.pivotlp.linalg.cholesky;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the JDK's Vector API. It is an incubator module, which a JVM has only on request and which
 * no code can be compiled against without a warning, so it is reached through method handles.
 */
final class VectorApi {
  private static final String MODULE = "jdk.incubator.vector";

  /** With fewer doubles to a vector the processor may lack FMA, and the plain loops are as fast. */
  private static final int FEWEST_LANES = 4;

  private static final @Nullable Object SPECIES = findSpecies();

  /** The doubles in a vector; 0 if there is no API worth using. */
  static final int LANES = countLanes();

  private VectorApi() {}

  /**
   * Returns a static method of {@code DoubleVector} with the species bound, and Object for its
   * result.
   */
  static MethodHandle factory(String name, Class<?>... parameters) {
    return find(
            name,
            MethodType.methodType(type("DoubleVector"), type("VectorSpecies"), parameters),
            true)
        .bindTo(SPECIES)
        .asType(MethodType.methodType(Object.class, parameters));
  }

  /** Returns {@code a * b + c} on three Objects. */
  static MethodHandle fma() {
    return find(
            "fma",
            MethodType.methodType(type("DoubleVector"), type("Vector"), type("Vector")),
            false)
        .asType(MethodType.genericMethodType(3));
  }

  /** Returns the method that writes an Object to an array at an offset. */
  static MethodHandle store() {
    MethodType type = MethodType.methodType(void.class, double[].class, int.class);
    return find("intoArray", type, false).asType(type.insertParameterTypes(0, Object.class));
  }

  private static MethodHandle find(String name, MethodType type, boolean isStatic) {
    try {
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      return isStatic
          ? lookup.findStatic(type("DoubleVector"), name, type)
          : lookup.findVirtual(type("DoubleVector"), name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Vector API has no " + name, e);
    }
  }

  private static Class<?> type(String name) {
    try {
      return Class.forName(MODULE + "." + name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the Vector API has no " + name, e);
    }
  }

  /**
   * A JVM that is started with {@code --add-modules} warns on the terminal. The command line's
   * manifest exports the JDK's own module loader instead, which is silent and costs nothing until
   * now.
   */
  private static @Nullable Object findSpecies() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Class.forName(MODULE + ".DoubleVector").getField("SPECIES_PREFERRED").get(null);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError absent) {
      return null;
    }
  }

  private static int countLanes() {
    try {
      // Without the optimising compiler the API is a hundred times slower than plain loops.
      boolean optimises =
          System.getProperty("java.vm.info", "").startsWith("mixed mode")
              && !System.getProperty("java.vm.info", "").contains("emulated-client");
      int lanes =
          SPECIES == null || !optimises
              ? 0
              : (int) Class.forName(MODULE + ".VectorSpecies").getMethod("length").invoke(SPECIES);
      return lanes >= FEWEST_LANES ? lanes : 0;
    } catch (ReflectiveOperationException absent) {
      return 0;
    }
  }
}
