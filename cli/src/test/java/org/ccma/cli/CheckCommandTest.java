package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ccma.verification.Checker;
import org.ccma.verification.Finding;
import org.ccma.verification.Review;
import org.ccma.verification.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final Path RIGHT = Checkout.ROOT.resolve("worksheets/paper/baum-shokrollahi.toml");
  private static final Path MISPRINTED = Checkout.ROOT.resolve("worksheets/paper/design-a.toml");

  @TempDir Path directory;

  @Test
  void commandSaysWhatTheLibrarySays() {
    Path file = MISPRINTED;
    Review review = Checker.check(Worksheet.read(file));
    List<Finding> wrong = review.claims().stream().filter(claim -> !claim.holds()).toList();
    Run run = Run.of("check", file, "--json");
    assertEquals(1, run.status());
    assertEquals(wrong.get(0).message(), run.json().get("claims").get(4).get("message").asText());
    assertEquals(0, Run.of("check", RIGHT).status());
  }

  @Test
  void brokenFileHidesNoOther() throws IOException {
    Path broken = Files.writeString(directory.resolve("broken.toml"), "q = 4\ncurv = 'y'");
    Run run = Run.of("check", broken, RIGHT, "--json");
    assertEquals(2, run.status());
    assertEquals(11, run.json().get("claims").size());
    assertTrue(
        run.err().matches("ccma: .*broken.toml: unknown key \"curv\" \\(line 2\\).*\n"), run.err());
  }

  @Test
  void reportTellsFilesByTheirContent() throws IOException {
    Path sheet = Files.copy(MISPRINTED, directory.resolve("sheet.txt"));
    Path algorithm =
        Files.copy(
            Checkout.ROOT.resolve("docs/samples/karatsuba.json"),
            directory.resolve("algorithm.txt"));
    Path tex = directory.resolve("out.tex");
    assertEquals(1, Run.of("report", sheet, "-o", tex).status());
    assertTrue(Files.readString(tex).startsWith("\\documentclass"));
    Run page = Run.of("report", algorithm, "--before", algorithm);
    assertEquals(0, page.status());
    assertTrue(page.out().contains("before: output") && page.out().contains("after: output"));
  }
}
