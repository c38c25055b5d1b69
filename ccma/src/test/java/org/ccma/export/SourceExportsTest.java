package org.ccma.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Origin;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.program.Programs;
import org.ccma.program.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceExportsTest {
  private static final Exporters EXPORTERS = Exporters.load();
  private static final Origin AWKWARD =
      Origin.NONE.with("curve", "*/ MARK\nMARK\rMARK \\u000a MARK ^^M @body@ ??/ \\");

  @Test
  void javaCompilesAndMultiplies(@TempDir Path directory) throws Exception {
    List<BilinearAlgorithm> algorithms = new ArrayList<>();
    for (long q :
        new long[] {2, 3, 4, 9, 125, 256, 59049, 63001, 65521, 65536, Integer.MAX_VALUE}) {
      algorithms.add(Samples.dense(q, 1));
      algorithms.add(Samples.dense(q, q < 1000 ? 3 : 2).withOrigin(AWKWARD));
    }
    BilinearAlgorithm large = Samples.schoolbook(7, 40);
    algorithms.add(large.withProgram(Programs.direct(large)));
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-Xlint:all", "-Werror", "-cp", directory.toString()));
    for (int i = 0; i < algorithms.size(); i++) {
      String source = EXPORTERS.export(algorithms.get(i), "java", "A" + i).get(".java");
      arguments.add(Files.writeString(directory.resolve("A" + i + ".java"), source).toString());
      assertFalse(
          source.replaceAll("(//|/\\*\\*).*", "").matches("(?s).*[/%?].*"),
          "no division or choice");
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      for (int i = 0; i < algorithms.size(); i++) {
        compare(
            algorithms.get(i).extension(),
            loader.loadClass("A" + i).getMethod("multiply", int[].class, int[].class));
      }
    }
  }

  private static void compare(ExtensionField field, Method multiply) throws Exception {
    Random random = new Random(1);
    int[] largest = new int[field.degree()];
    Arrays.fill(largest, field.base().order() - 1);
    for (int trial = 0; trial < 200; trial++) {
      Element x = trial < 2 ? field.element(largest) : field.random(random);
      Element y = trial == 0 ? x : trial == 2 ? field.getZero() : field.random(random);
      assertArrayEquals(
          x.multiply(y).coordinates(),
          (int[]) multiply.invoke(null, x.coordinates(), y.coordinates()),
          field.toString());
    }
  }

  @Test
  void theOriginStaysInOneComment() {
    BilinearAlgorithm algorithm = Samples.dense(4, 2).withOrigin(AWKWARD);
    assertTrue(EXPORTERS.formats().size() >= 10);
    for (String format : EXPORTERS.formats()) {
      for (String text : EXPORTERS.export(algorithm, format, "a").values()) {
        List<String> lines = text.lines().filter(line -> line.contains("MARK")).toList();
        assertEquals(format.equals("bristol") ? 0 : 1, lines.size(), format);
        lines.forEach(
            line -> assertTrue(line.matches("(//|#|%) [^\\\\?@]*") && !line.contains("^^"), line));
      }
    }
  }

  @Test
  void wrongAlgorithmsAndNamesAreRefused() {
    BilinearAlgorithm good = Samples.schoolbook(3, 2);
    BilinearAlgorithm wrong =
        BilinearAlgorithm.of(good.extension(), good.left(), good.left(), good.output());
    assertThrows(WrongAlgorithmException.class, () -> EXPORTERS.export(wrong, "latex", "a"));
    assertThrows(InvalidInputException.class, () -> EXPORTERS.export(good, "c", "a b"));
    assertThrows(InvalidInputException.class, () -> EXPORTERS.export(good, "java", "class"));
    assertThrows(InvalidInputException.class, () -> EXPORTERS.export(good, "fortran", "a"));
    for (String format : List.of("verilog", "bristol", "qasm")) {
      Exception refusal =
          assertThrows(InvalidInputException.class, () -> EXPORTERS.export(good, format, "a"));
      assertTrue(refusal.getMessage().contains("characteristic 2"));
    }
  }
}
