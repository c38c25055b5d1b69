package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenBasisCommandsTest {
  private static final String TOWER = "a^2 + a + 1; b^2 + a*b + 1";

  @TempDir Path directory;

  @Test
  void aTowerSurvivesOptimizeExportAndImport() {
    Path file = directory.resolve("tower.json");
    Path circuit = directory.resolve("circuit");
    Run.of("build", "--q", 2, "--extension", TOWER, "--minimize", "none", "-o", file);
    Run optimized = Run.of("optimize", file, "--minimize", "mu_s0", "--effort", 1, "-o", file);
    assertTrue(optimized.out().contains("given: 1, a, b, a*b"), optimized.out());
    Run.of("export", file, "--format", "bristol", "-o", circuit);
    Run reflected =
        Run.of("import", circuit, "--q", 2, "--extension", TOWER, "--basis", "reflected");
    assertEquals(1, reflected.status());
    assertTrue(reflected.err().contains("reflected, to 1, a, b, a*b"), reflected.err());
    assertEquals(0, Run.of("import", circuit, "--q", 2, "--extension", TOWER, "-o", file).status());
    assertEquals(
        "a*b + 1\n0x9\na*b + 1\n",
        Run.withInput("b, b\n0x4 0x4\n[0, 0, 1, 0]; b\n", "multiply", file, "--batch", "-").out());
    Run free = Run.of("optimize", file, "--basis", "free", "--effort", 1, "--json");
    assertFalse(free.json().has("given_basis"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t^3 + t + 1              | 1, t, t + 1 | b2 = b0 + b1
          t^3 + t + 1              | nrmal       | or a list of elements
          a^2 + a + 1; b^2 + b + 1 | reflected   | level 2
          a^2 + a + 1; b^2 + b + a | normal      | a tower gives its own basis
          """)
  void whatIsNoBasisIsRefused(String extension, String basis, String cause) {
    Run run = Run.of("build", "--q", 2, "--extension", extension, "--basis", basis);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }
}
