package org.pivotlp.architecture;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.pivotlp.SimplexSolver;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.cli.internal.Main;
import org.pivotlp.formats.Models;
import org.pivotlp.verification.Verdict;

/** The modules: where their classes are, which others they may use, and what they export. */
enum ProductModule {
  SOLVER("org.pivotlp.solver", "org.pivotlp", homeOf(SimplexSolver.class)),
  FORMATS("org.pivotlp.formats", "org.pivotlp.formats", homeOf(Models.class)),
  CLASSROOM("org.pivotlp.classroom", "org.pivotlp.classroom", homeOf(Step.class)),
  VERIFICATION("pivotlp.verification", "org.pivotlp.verification", homeOf(Verdict.class)),
  CLI("org.pivotlp.cli", "org.pivotlp.cli", homeOf(Main.class)),
  /** Read from its folder: on the class path it would add a solver to every other test. */
  OJALGO("pivotlp.ojalgo", "org.pivotlp.ojalgo", Path.of("../plugins/ojalgo/target/classes"));

  /** Stands for the descriptor that verification cannot have; docs/architecture.md says why. */
  private static final Set<String> VERIFICATION_EXPORTS_TO_CLI =
      Set.of(
          "org.pivotlp.verification",
          "org.pivotlp.verification.internal",
          "org.pivotlp.verification.internal.baseline",
          "org.pivotlp.verification.internal.batch",
          "org.pivotlp.verification.internal.bench",
          "org.pivotlp.verification.internal.check",
          "org.pivotlp.verification.internal.expected",
          "org.pivotlp.verification.internal.guard",
          "org.pivotlp.verification.internal.ortools",
          "org.pivotlp.verification.internal.report",
          "org.pivotlp.verification.internal.stress");

  private final String javaName;
  private final String rootPackage;

  /** A folder of classes or a jar, depending on how far the build has gone. */
  final Path home;

  ProductModule(String javaName, String rootPackage, Path home) {
    this.javaName = javaName;
    this.rootPackage = rootPackage;
    this.home = home;
  }

  /** Returns the module of one of the product's packages. */
  static ProductModule owning(String packageName) {
    for (ProductModule module : values()) {
      if (module != SOLVER && (packageName + ".").startsWith(module.rootPackage + ".")) {
        return module;
      }
    }
    return SOLVER;
  }

  Set<ProductModule> mayUse() {
    return switch (this) {
      case SOLVER -> Set.of();
      case FORMATS, OJALGO -> Set.of(SOLVER);
      case CLASSROOM, VERIFICATION -> Set.of(SOLVER, FORMATS);
      case CLI -> Set.of(SOLVER, FORMATS, CLASSROOM, VERIFICATION);
    };
  }

  Set<String> exportsTo(ProductModule user) {
    return switch (this) {
      case SOLVER, FORMATS, CLASSROOM ->
          descriptor().exports().stream()
              .filter(export -> !export.isQualified() || export.targets().contains(user.javaName))
              .map(ModuleDescriptor.Exports::source)
              .collect(Collectors.toSet());
      case VERIFICATION -> user == CLI ? VERIFICATION_EXPORTS_TO_CLI : Set.of(rootPackage);
      case OJALGO -> Set.of(rootPackage);
      case CLI -> Set.of();
    };
  }

  ModuleDescriptor descriptor() {
    return ModuleFinder.of(home).find(javaName).orElseThrow().descriptor();
  }

  private static Path homeOf(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
