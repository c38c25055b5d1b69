package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.algebra.text.AlgorithmFile;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final BilinearAlgorithm KARATSUBA =
      AlgorithmFile.read(Path.of("../docs/samples/karatsuba.json"));

  @Test
  void wrongEntriesAreMarked() {
    Worksheet sheet =
        Worksheet.parse(Worksheets.edit(Worksheets.PAPER, "w^2 0   1   0", "w^2 0   0   1"));
    Report report = Report.of("sheet", sheet, Checker.check(sheet));
    assertFalse(report.holds());
    assertTrue(
        report
            .html()
            .matches(
                "(?s).*</h1>\\s*<table[^>]*>\\s*<tr><td class=\"bad\">FALSE</td>[^\\n"
                    + "]*claims hold\\. False: .*"));
    assertEquals(2, Pattern.compile("<td class=\"c3\"").matcher(report.html()).results().count());
    assertEquals(2, Pattern.compile("\\\\entry3").matcher(report.latex()).results().count());
    assertTrue(report.html().contains("<mfrac><mrow><mi>y</mi></mrow>"));
    assertTrue(report.latex().contains("\\dfrac{\\mathit{y}}"));
  }

  @Test
  void usersTextStaysText() {
    String text = "<script>a&b</script> \\input{secret} %s $^^5c ω";
    Report report =
        Report.of(
            KARATSUBA,
            KARATSUBA.withOrigin(Origin.NONE.with("curve", text).with(text, List.of(text))));
    assertTrue(report.holds());
    assertFalse(
        report.html().contains("<script")
            || report.html().contains("http:")
            || report.html().contains("https:"));
    assertTrue(report.html().contains("&lt;script&gt;a&amp;b"));
    assertFalse(report.latex().contains("\\input") || report.latex().contains("^^"));
    assertTrue(report.latex().chars().allMatch(c -> c < 128));
  }

  @Test
  void largeMatricesBecomeImages() throws IOException {
    FiniteField field = FiniteField.of(5);
    Matrix left = Matrix.of(field, 40, 3, (i, j) -> (i + j) % 5);
    Report report =
        Report.of(BilinearAlgorithm.of(ExtensionField.of(field, 3), left, left, left.transpose()));
    assertFalse(report.holds());
    assertTrue(report.html().contains("WRONG"));
    String data =
        Pattern.compile("base64,([^\"]*)")
            .matcher(report.html())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(data)));
    assertEquals(
        Matrix.of(field, 40, 3, (i, j) -> Math.min(2, left.get(i, j))),
        Matrix.of(
            field,
            image.getHeight(),
            image.getWidth(),
            (i, j) -> image.getRaster().getSample(j, i, 0)));
  }

  @Test
  void whatTheFileOnlyStatesIsMarkedAndInWords() {
    Origin origin =
        Origin.NONE
            .with("optimization", Map.of("before", Map.of("rank", 99)))
            .with("notes", List.of(List.of("a", "b"), Map.of("c", List.of())));
    String page = Report.of(KARATSUBA.withOrigin(origin)).html();
    for (String text :
        List.of(
            "before, as stated",
            "None of it is checked",
            "before: rank 99",
            "(a, b), (c (none))")) {
      assertTrue(page.contains(text), text);
    }
  }

  @Test
  void aFalseCertificateFailsAsItDoesInVerify() {
    Map<String, Object> claim =
        Map.of("claim", "optimal_among_all", "criterion", "mu_s0", "value", 11);
    Report report = Report.of(KARATSUBA.withOrigin(Origin.NONE.with("optimal", claim)));
    assertEquals(Finding.Outcome.FAILS, report.outcome());
    assertTrue(report.html().contains("not confirmed"));
  }
}
