package org.ccma.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.GivenBasis;
import org.ccma.kernel.internal.Layout;
import org.ccma.program.Programs;
import org.ccma.program.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the export c-batch in gcc, on each of its paths. Maven runs it only when asked by name. */
class CBatchCheck {
  /** A full block and a part of one. */
  private static final int COUNT = 515;

  private static final String DRIVER =
      """
      static uint64_t first[2 * a_BLOCK_WORDS + 1], second[2 * a_BLOCK_WORDS];
      static a_limb result[515 * a_LIMBS + 1];
      int main(void) {
        a_pack(xs, 515, first + 1);
        a_pack(ys, 515, second);
        a_multiply_batch(first + 1, second, first + 1, 2);
        result[515 * a_LIMBS] = 77;
        a_unpack(first + 1, 515, result);
        return memcmp(result, zs, sizeof zs) != 0 || result[515 * a_LIMBS] != 77;
      }
      """;

  @TempDir Path directory;

  @Test
  void gcc() throws Exception {
    for (BilinearAlgorithm algorithm :
        List.of(
            Samples.dense(2, 1),
            Samples.dense(4, 4),
            Samples.dense(3, 5),
            Samples.dense(9, 2),
            Samples.dense(2, 17))) {
      check(algorithm, "-O2", "-O2 -march=native", "-O2 -Da_PLAIN");
    }
    BilinearAlgorithm wide = Samples.schoolbook(2, 65);
    check(wide.withProgram(Programs.direct(wide)), "-O0 -march=native");
  }

  private void check(BilinearAlgorithm algorithm, String... options) throws Exception {
    Random random = new Random(1);
    List<Element> x =
        Stream.generate(() -> algorithm.extension().random(random)).limit(COUNT).toList();
    List<Element> y =
        Stream.generate(() -> algorithm.extension().random(random)).limit(COUNT).toList();
    List<Element> z = IntStream.range(0, COUNT).mapToObj(i -> x.get(i).multiply(y.get(i))).toList();
    Files.writeString(
        directory.resolve("a.c"),
        Exporters.load().export(algorithm, "c-batch", "a").get(".c")
            + array("xs", x)
            + array("ys", y)
            + array("zs", z)
            + DRIVER);
    for (String option : options) {
      run("gcc -std=c99 " + option + " -Wall -Wextra -Wconversion -pedantic -Werror a.c -o a");
      run("./a");
    }
  }

  /** Unpacked elements lie as they do for a Java kernel. */
  private static String array(String name, List<Element> elements) {
    Layout layout = new Layout(GivenBasis.of(elements.get(0).getField()));
    long[] limbs = new long[COUNT * layout.words()];
    IntStream.range(0, COUNT).forEach(i -> layout.encode(elements.get(i), limbs, i));
    return Arrays.stream(limbs)
        .mapToObj(limb -> "0x" + Long.toHexString(limb) + "u")
        .collect(Collectors.joining(", ", "static const a_limb " + name + "[] = {", "};\n"));
  }

  private void run(String command) throws IOException, InterruptedException {
    Path log = directory.resolve("output");
    Process process =
        new ProcessBuilder(command.split(" ", -1))
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = process.waitFor();
    assertEquals(0, status, command + "\n" + Files.readString(log));
  }
}
