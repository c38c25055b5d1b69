package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TGatesCommandTest {
  @TempDir Path directory;

  @Test
  void theCircuitIsKeptExportedReadBackAndProved() throws IOException {
    Path built = directory.resolve("built.json");
    Path circuit = directory.resolve("circuit");
    Run run =
        Run.of(
            "build", "--q", 2, "--n", 2, "--minimize", "t", "--effort", 1, "-o", built, "--json");
    assertEquals(17, run.json().get("t_count").asInt());
    for (String format : List.of("clifford-t", "qc")) {
      assertEquals(0, Run.of("export", built, "--format", format, "-o", circuit).status());
      Run back = Run.of("import", circuit, "--q", 2, "--extension", "t^2+t+1", "--json");
      assertEquals(17, back.json().get("t_count").asInt());
    }
    Files.writeString(built, Files.readString(built).replaceFirst("\\[\"t\",", "[\"tdg\","));
    Run wrong = Run.of("verify", built);
    assertEquals(1, wrong.status());
    assertTrue(wrong.out().contains("the Clifford+T circuit is wrong"), wrong.out());
  }

  @Test
  void registersPastTheLimitAreRefused() {
    Run run = Run.of("build", "--q", 2, "--n", 601, "--minimize", "t");
    assertEquals(3, run.status());
    assertTrue(run.err().contains("up to 600 qubits"), run.err());
  }
}
