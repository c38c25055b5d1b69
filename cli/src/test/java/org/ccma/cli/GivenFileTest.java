package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of a file that someone else made. */
class GivenFileTest {
  private static final Path TOWER =
      Checkout.ROOT.resolve("cli/src/test/resources/org/ccma/cli/tower-basis.json");

  @TempDir Path directory;

  @Test
  void anOriginIsOnlyStated() throws IOException {
    String origin =
        "\"origin\": {\"curve\": \"y = x\", \"genus\": 99, \"engine\": \"symja\"}, \"version\"";
    String text = Files.readString(Checkout.ROOT.resolve("docs/samples/karatsuba.json"));
    Path file = Files.writeString(directory.resolve("a.json"), text.replace("\"version\"", origin));
    String summary = Run.of("optimize", file, "--vary", "scaling").out();
    assertTrue(summary.contains(" 99 (stated by the file, not checked)\n"), summary);
    assertFalse(summary.contains("basis changed"), summary);
    JsonNode json = Run.of("optimize", file, "--vary", "scaling", "--json").json();
    assertEquals("none", json.get("engine").asText());
    assertFalse(json.get("basis_changed").asBoolean());
  }

  @Test
  void aChangeOfBasisAndOfPlanIsToldOf() throws IOException {
    Path file = directory.resolve("b.json");
    String summary =
        Run.of("optimize", TOWER, "--minimize", "gates", "--max-rank", 9, "--effort", 1, "-o", file)
            .out();
    assertTrue(summary.matches("(?s).*the basis changed[^\n]*--keep-basis.*"), summary);
    assertTrue(
        Files.readString(file)
            .contains("[\"basis\", \"twist\", \"scaling\", \"circuit\", \"plan\"]"));
  }

  @Test
  void aJavaClassIsWrittenOnlyToAFileOfItsName() {
    Path file = directory.resolve("Bar.java");
    Run refused = Run.of("export", TOWER, "--format", "java", "--name", "Foo", "-o", file);
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("compiles only in Foo.java, not in Bar.java"), refused.err());
    assertFalse(Files.exists(file));
    assertEquals(
        0, Run.of("export", TOWER, "--format", "java", "--name", "Bar", "-o", file).status());
  }
}
