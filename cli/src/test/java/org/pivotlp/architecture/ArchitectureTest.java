package org.pivotlp.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the layering on the compiled classes of every module. */
class ArchitectureTest {
  /**
   * The solver's packages from the bottom up, each with its sub-packages; "" is the root. One may
   * use only those of lower layers, so the certificate shares no code with what it judges.
   */
  private static final List<Set<String>> SOLVER_LAYERS =
      List.of(
          Set.of("naming"),
          Set.of("model", "linalg"),
          Set.of("decimal", "program"),
          Set.of("presolve", "simplex", "certificate"),
          Set.of("barrier", "refine", "integer"),
          Set.of(""),
          Set.of("analysis", "modeling"));

  private static final Set<String> PRINTING_AND_EXITING =
      Set.of(
          "java.lang.System.out",
          "java.lang.System.err",
          "java.lang.System.console()",
          "java.io.FileDescriptor.out",
          "java.io.FileDescriptor.err",
          "java.lang.System.exit(int)",
          "java.lang.Runtime.exit(int)",
          "java.lang.Runtime.halt(int)");

  private static final Map<ProductModule, JavaClasses> IMPORTED =
      new EnumMap<>(ProductModule.class);

  @ParameterizedTest
  @EnumSource
  void aModuleKeepsToItsOwnPackages(ProductModule module) throws IOException {
    assertThat(classesOf(module))
        .isNotEmpty()
        .allMatch(type -> isOurs(type) && moduleOf(type) == module);
  }

  @ParameterizedTest
  @EnumSource
  void modulesDependOneWay(ProductModule module) throws IOException {
    assertNoDependency(
        module,
        use -> {
          ProductModule used = moduleOf(use.getTargetClass());
          return used != module && !module.mayUse().contains(used);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aModuleUsesOnlyWhatIsExportedToIt(ProductModule module) throws IOException {
    Set<String> exported = new HashSet<>();
    module.mayUse().forEach(used -> exported.addAll(used.exportsTo(module)));

    assertNoDependency(
        module,
        use ->
            moduleOf(use.getTargetClass()) != module
                && !exported.contains(use.getTargetClass().getPackageName()));
  }

  @Test
  void theClassroomPromisesNothing() {
    assertThat(ProductModule.CLASSROOM.descriptor().exports())
        .allMatch(ModuleDescriptor.Exports::isQualified);
  }

  /** Modules depend one way, so a cycle would lie within one of them. */
  @ParameterizedTest
  @EnumSource
  void packagesFormNoCycle(ProductModule module) throws IOException {
    slices().matching("org.(**)").should().beFreeOfCycles().check(classesOf(module));
  }

  @Test
  void theSolversPackagesUseOnlyLowerLayers() throws IOException {
    assertThat(classesOf(ProductModule.SOLVER))
        .allMatch(type -> layerOf(type) >= 0, "has a place in SOLVER_LAYERS");
    assertNoDependency(
        ProductModule.SOLVER,
        use ->
            !subjectOf(use.getOriginClass()).equals(subjectOf(use.getTargetClass()))
                && layerOf(use.getOriginClass()) <= layerOf(use.getTargetClass()));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "VERIFICATION")
  void onlyVerificationTouchesOrTools(ProductModule module) throws IOException {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "com.google.protobuf..")
        .check(classesOf(module));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CLI")
  void librariesNeitherPrintNorExit(ProductModule module) throws IOException {
    noClasses()
        .should()
        .accessTargetWhere(describe("prints or exits", ArchitectureTest::printsOrExits))
        .check(classesOf(module));
  }

  private static boolean printsOrExits(JavaAccess<?> access) {
    String target = access.getTarget().getFullName();
    return PRINTING_AND_EXITING.contains(target) || target.endsWith(".printStackTrace()");
  }

  /** Looks at the module's dependencies on the product's own classes. */
  private static void assertNoDependency(ProductModule module, Predicate<Dependency> forbidden)
      throws IOException {
    assertThat(
            classesOf(module).stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> isOurs(use.getTargetClass()) && forbidden.test(use))
                .map(Dependency::getDescription))
        .as("forbidden dependencies of %s", module)
        .isEmpty();
  }

  private static boolean isOurs(JavaClass type) {
    return (type.getPackageName() + ".").startsWith("org.pivotlp.");
  }

  private static ProductModule moduleOf(JavaClass type) {
    return ProductModule.owning(type.getPackageName());
  }

  /** Returns the part of the package's name that follows "org.pivotlp". */
  private static String subjectOf(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.", -1);
    return parts.length > 2 ? parts[2] : "";
  }

  private static int layerOf(JavaClass type) {
    return IntStream.range(0, SOLVER_LAYERS.size())
        .filter(layer -> SOLVER_LAYERS.get(layer).contains(subjectOf(type)))
        .findFirst()
        .orElse(-1);
  }

  private static JavaClasses classesOf(ProductModule module) throws IOException {
    assumeTrue(
        module != ProductModule.OJALGO || Files.exists(module.home),
        "a build of cli alone leaves the plug-in out");
    if (!IMPORTED.containsKey(module)) {
      IMPORTED.put(module, read(module.home));
    }
    return IMPORTED.get(module);
  }

  private static JavaClasses read(Path home) throws IOException {
    // The rules need only the names of outside classes, and reading those would take longest.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    if (Files.isDirectory(home)) {
      return new ClassFileImporter().importPath(home);
    }
    try (JarFile jar = new JarFile(home.toFile())) {
      return new ClassFileImporter().importJar(jar);
    }
  }
}
