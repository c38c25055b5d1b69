package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that take a formula's worksheet, or make one of another tool's file. */
class FormulaFilesTest {
  private static final Path MISPRINT = Checkout.ROOT.resolve("worksheets/formulas/misprint.toml");

  @TempDir Path directory;

  @Test
  void aFalseFormulaIsReportedAndNeverExported() {
    Run check = Run.of("check", MISPRINT, "--json");
    assertEquals(1, check.status());
    assertEquals("symja", check.json().get("engine").asText());
    assertTrue(Run.of("report", MISPRINT).out().contains("in line 9 mends it"));
    Run export = Run.of("export", MISPRINT, "--format", "rust");
    assertEquals(1, export.status());
    assertEquals("", export.out());
    assertTrue(Run.of("build", MISPRINT).err().contains("holds a formula"));
  }

  @Test
  void aCircuitComesBackAsAFormula() throws IOException {
    Path sheet =
        Files.writeString(
            directory.resolve("k.toml"),
            "[formula]\nq = 2\nterms = 2\n"
                + "steps = 'z0 = x0 y0; z2 = x1 y1; z1 = (x0 + x1)(y0 + y1) + z0 + z2'");
    Path circuit = directory.resolve("k.txt");
    assertEquals(0, Run.of("export", sheet, "--format", "bristol", "-o", circuit).status());
    Path back = directory.resolve("back.toml");
    assertEquals(
        4, Run.of("import", circuit, "-o", back, "--json").json().get("additions").asInt());
    assertEquals(0, Run.of("check", back).status());
    assertEquals(0, Run.of("import", circuit, "--terms", 2).status());
    assertEquals(2, Run.of("import", circuit, "--terms", 3).status());
    assertEquals(
        2, Run.of("import", circuit, "--q", 2, "-o", directory.resolve("a.json")).status());
  }
}
