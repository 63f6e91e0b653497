package org.pivotlp.cli.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Chromium;
import org.pivotlp.cli.internal.Run;

class ExplainHtmlTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "two-phase, Ratio test",
    "big-m, <h3>Big-M method",
    "tableau, R3 ← R3 - 2 R2",
    "dual-simplex, not dual feasible",
    "vertices, singular",
    "interior, Iterate"
  })
  void everyMethodGetsItsStepsAndAPicture(String method, String shown) throws IOException {
    assertThat(page(Run.PLANTS, method))
        .contains(
            shown,
            "maximise profit: z = 3 x + 5 y",
            "Result: OPTIMAL",
            "class=\"region\"",
            "class=\"level\"")
        .contains("class=\"optimum\"", "c: 3 x + 2 y ≤ 18")
        .doesNotContain("NaN", "<script", "src=", "href=");
  }

  @Test
  void anUnboundedModelGetsItsRay() throws IOException {
    assertThat(page("Maximize\n x + y\nSubject To\n x - y <= 1\nEnd\n", "two-phase"))
        .contains("class=\"region\"", "class=\"ray\"", "Result: UNBOUNDED")
        .doesNotContain("class=\"optimum\"", "NaN", "Infinity");
  }

  @Test
  void anInfeasibleModelGetsItsLinesAndNoRegion() throws IOException {
    assertThat(page("Maximize\n x\nSubject To\n x + y <= 1\n x + y >= 3\nEnd\n", "two-phase"))
        .contains("No point satisfies", "class=\"constraint\"")
        .doesNotContain("class=\"region\"", "NaN");
  }

  @Test
  void threeVariablesGetNoPicture() throws IOException {
    assertThat(page("Maximize\n x\nSubject To\n x + y + w <= 1\nEnd\n", "two-phase"))
        .contains("Result: OPTIMAL, z = 1")
        .doesNotContain("<svg");
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Path model = Files.writeString(folder.resolve("a.lp"), Run.PLANTS);
    assertThat(Run.of("explain", "--html", model, model).exit()).isEqualTo(2);
    assertThat(model).hasContent(Run.PLANTS);
  }

  @Test
  void inABrowserNamesStayTextAndTheRegionIsTheModels() throws Exception {
    page(
        "NAME <i>n\nROWS\n N z\n L <i>r\nCOLUMNS\n <i>x z -1 <i>r 1\n </svg><i>y z -2 <i>r 1\n"
            + "RHS\n rhs <i>r 4\nENDATA\n",
        "tableau");
    String script =
        """
        const region = document.querySelector('.region');
        const corners = [...region.points];
        const best = document.querySelector('.optimum');
        const end = [...document.querySelector('.path').points].pop();
        const top = corners.reduce((one, other) => one.y < other.y ? one : other);
        const isBest = point => Math.hypot(point.x - best.cx.baseVal.value,
            point.y - best.cy.baseVal.value) < 0.2;
        return [document.querySelectorAll('i').length,
            document.querySelector('svg').textContent.includes('</svg><i>y'),
            corners.length, isBest(top), isBest(end)];
        """;
    assertThat(Chromium.evaluate(folder.resolve("page.html"), script))
        .isEqualTo("0,true,3,true,true");
  }

  @Test
  void theDualIsDrawnIfItHasTwoVariablesAndItsNamesStayText() throws IOException {
    String model =
        "NAME\nROWS\n N <i>z\n G <i>r\n G s\nCOLUMNS\n <i>x <i>z 2 <i>r 1\n y <i>z 3 s 1\n"
            + " w <i>z 4 s 1\n w <i>r 1\nRHS\n rhs <i>r 4 s 1\nENDATA\n";

    assertThat(page(model, "two-phase", "--dual"))
        .containsSubsequence("<h3>Model", "<h3>Dual", "In the dual", "<svg", "Ratio test")
        .contains("Result for the dual: OPTIMAL, z = 10", "y_&lt;i&gt;r")
        .doesNotContain("<i>");
  }

  @Test
  void onAPhoneThePictureIsLegibleAndNothingSticksOut() throws Exception {
    page(Run.PLANTS.replace(" y", " " + "long_name_".repeat(6)), "two-phase");
    // A headless window cannot be this narrow, but a frame can.
    String script =
        """
        const frame = document.createElement('iframe');
        frame.style = 'width: 375px; height: 9000px; border: 0';
        const source = '<!DOCTYPE html>' + document.head.outerHTML
            + document.querySelector('section').outerHTML;
        document.body.append(frame);
        const phone = frame.contentDocument;
        phone.write(source);
        const picture = phone.querySelector('svg').getBoundingClientRect();
        const labels = [...phone.querySelectorAll('svg text')];
        const size = label => parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a;
        const inside = box => box.left >= picture.left && box.right <= picture.right;
        return [phone.documentElement.scrollWidth, Math.min(...labels.map(size)) >= 11,
            labels.every(label => inside(label.getBoundingClientRect()))];
        """;
    assertThat(Chromium.evaluate(folder.resolve("page.html"), script)).isEqualTo("375,true,true");
  }

  private String page(String model, String method, String... flags) throws IOException {
    Path page = folder.resolve("page.html");
    Stream<Object> words = Stream.of("explain", "--method", method, "--html", page, "-");
    Run run = Run.withInput(model, Stream.concat(words, Stream.of(flags)).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    return Files.readString(page);
  }
}
