package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.expected.ExpectedValues;
import org.pivotlp.verification.internal.report.ReportRow;

/** Every shipped model, under Bland's rule and the default, against GLOP and expected.csv. */
class CrossCheckTest {
  private static final Path NETLIB = Path.of("../netlib-subset");
  private static final Path EXAMPLES = Path.of("../formats/examples");

  /** Far more than any of these takes; it turns a cycle into a failure instead of a hang. */
  private static final Options LIMITED = Options.defaults().withIterationLimit(1_000_000);

  private static final Verifier VERIFIER =
      new Verifier(
          new SimplexSolver(),
          new GlopSolver(),
          Judge.standard(),
          List.of(LIMITED.withPricing(Pricing.BLAND), LIMITED));

  static Stream<Path> netlib() throws IOException {
    return ExpectedValues.inFolder(NETLIB).files().stream().map(NETLIB::resolve);
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      return files.filter(Models::hasModelExtension).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource({"netlib", "examples"})
  void matchesGlopAndThePublishedAnswer(Path file) throws IOException {
    ExpectedValues published = ExpectedValues.inFolder(file.getParent());
    String name = file.getFileName().toString();
    Map<String, Integer> timesSeen = new HashMap<>();
    for (Problem problem : Models.readAll(file, ReadOptions.defaults())) {
      int repeat = timesSeen.merge(problem.id(), 1, Integer::sum) - 1;
      Expected expected = published.find(name, problem.id(), repeat).orElse(null);

      List<ReportRow> rows = VERIFIER.verify(name, problem.id(), problem.model(), expected);

      assertThat(rows)
          .hasSize(2)
          .allSatisfy(row -> assertThat(row.verdict()).as("%s", row).isEqualTo(Verdict.MATCH));
    }
  }

  @Test
  void theSubsetHoldsBothKindsOfProblem() throws IOException {
    ExpectedValues published = ExpectedValues.inFolder(NETLIB);
    List<Status> statuses =
        published.files().stream()
            .map(file -> published.find(file, "", 0).orElseThrow().status())
            .toList();

    assertThat(statuses).filteredOn(Status.OPTIMAL::equals).hasSizeGreaterThanOrEqualTo(40);
    assertThat(statuses).filteredOn(Status.INFEASIBLE::equals).hasSizeGreaterThanOrEqualTo(15);
  }
}
