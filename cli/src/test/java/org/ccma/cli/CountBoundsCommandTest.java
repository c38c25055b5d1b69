package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bounds on the counts, as the commands show them. */
class CountBoundsCommandTest {
  @TempDir Path folder;

  @Test
  void verifyConfirmsACertificateAndRefusesAFalseOne() throws IOException {
    Path file = folder.resolve("a.json");
    Run built =
        Run.of("build", "--q", 9, "--n", 4, "--minimize", "mu_s0", "--effort", 1, "-o", file);
    assertTrue(built.out().contains("mu_s0 = 48 is optimal among all algorithms"), built.out());
    assertTrue(Run.of("verify", file, "--json").json().get("optimal").asBoolean());

    Files.writeString(
        file,
        Files.readString(file)
            .replaceAll("\"criterion\" ?: \"mu_s0\"", "\"criterion\": \"mu_s1\""));
    Run forged = Run.of("verify", file, "--json");
    assertEquals(1, forged.status());
    assertTrue(forged.json().get("verified").asBoolean());
    assertFalse(forged.json().get("optimal").asBoolean());
  }

  @Test
  void overTwoElementsTheSummarySpeaksOfTheCountThatWasLowered() {
    String summary = Run.of("build", "--q", 2, "--n", 11, "--effort", 1).out();
    assertTrue(summary.contains("best mu_s0 found"), summary);
    assertTrue(summary.contains("above the bound 3n^2 = 363"), summary);
    assertFalse(summary.contains("mu_s "), summary);
  }

  @Test
  void aTableGivesEachCountBesideItsBound() throws IOException {
    Path plot = folder.resolve("counts.svg");
    Run run =
        Run.of(
            "table",
            "--q",
            7,
            "--to",
            4,
            "--minimize",
            "mu_s0",
            "--effort",
            1,
            "--json",
            "-o",
            plot);
    assertEquals(List.of("12", "27", "48"), run.json().findValuesAsText("mu_s0"));
    assertEquals(List.of("12", "27", "48"), run.json().findValuesAsText("count_lower_bound"));
    assertEquals(
        "ccma build --q 7 --minimize mu_s0 --effort 1 --n 2",
        run.json().findValuesAsText("command").get(0));
    assertTrue(Files.readString(plot).contains("mu_s0 / n^2"));

    Run additions =
        Run.of("table", "--q", 2, "--to", 2, "--minimize", "additions", "--effort", 1, "--json");
    assertEquals(List.of("4"), additions.json().findValuesAsText("additions"));
    assertEquals(List.of(), additions.json().findValuesAsText("count_lower_bound"));
    assertEquals(2, Run.of("table", "--q", 2, "--to", 2, "--checkpoint", plot).status());
  }
}
