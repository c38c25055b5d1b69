package org.ccma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which route runs, and that the routes give the same algorithms. */
class EngineTest {
  /**
   * Loads CCMA afresh, without the one class that has packed ideals, reductions and normal forms.
   */
  private static final class WithoutPacked extends ClassLoader {
    WithoutPacked() {
      super(EngineTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (name.endsWith(".PackedRoute")) {
        throw new ClassNotFoundException(name);
      }
      Class<?> known = findLoadedClass(name);
      if (known != null || !name.startsWith("org.ccma.")) {
        return known != null ? known : super.loadClass(name, resolve);
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] code = in.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  private static int run(ClassLoader loader, OutputStream out, String line, String... more)
      throws ReflectiveOperationException {
    Method run =
        loader
            .loadClass(Main.class.getName())
            .getDeclaredMethod(
                "run", InputStream.class, OutputStream.class, OutputStream.class, String[].class);
    run.setAccessible(true);
    List<String> args = new ArrayList<>(List.of(line.split(" ")));
    args.addAll(List.of(more));
    return (int)
        run.invoke(
            null,
            InputStream.nullInputStream(),
            out,
            OutputStream.nullOutputStream(),
            args.toArray(String[]::new));
  }

  private static String output(String line, String... more) throws ReflectiveOperationException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    run(EngineTest.class.getClassLoader(), out, line, more);
    return out.toString(UTF_8);
  }

  @Test
  void symjasRouteCallsNothingPacked() throws ReflectiveOperationException {
    ClassLoader loader = new WithoutPacked();
    OutputStream sink = OutputStream.nullOutputStream();
    for (String line :
        List.of(
            "build --q 2 --n 23 --minimize none --explain",
            "build --q 16 --n 25 --curve y^4+y=x^5 --minimize none",
            "build --q 3 --n 7 --curve y^3+x^2*y^2=x^5+x^2 --minimize none",
            "check " + Checkout.ROOT.resolve("worksheets/calculator.toml"),
            "check " + Checkout.ROOT.resolve("worksheets/curves/deep-singularity-gf2.toml"))) {
      assertEquals(0, run(loader, sink, line, "--engine", "symja"), line);
    }
    assertNotEquals(
        0, run(loader, sink, "space --q 4 --curve y^2+y=x^3 --divisor canonical --engine packed"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--q 4 --n 4",
        "--q 2 --n 29",
        "--q 16 --n 13 --curve y^2+y=x^5",
        "--q 9 --n 9 --curve y^3+y=x^4"
      })
  void symjaIsTheDefaultAndBothGiveTheSameFile(String problem) throws ReflectiveOperationException {
    String line = "build --minimize none --json " + problem;
    String packed = output(line, "--engine", "packed");
    assertTrue(packed.contains("\"engine\": \"packed\""));
    assertEquals(packed.replace("\"engine\": \"packed\"", "\"engine\": \"symja\""), output(line));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "build --q 2 --n 7 --minimize none",
        "build --q 2 --n 7 --minimize none --engine packed",
        "build --q 2 --n 4 --minimize gates --effort 1",
        "rmfe --q 2 --k 1"
      })
  void whereNoRouteRanTheEngineIsNone(String line) throws ReflectiveOperationException {
    String text = output(line, "--json");
    assertTrue(
        text.contains("\"engine\": \"none\"") && !text.contains("\"engine\": \"symja\""), text);
  }

  @Test
  void everyWorksheetIsCheckedByBothRoutes() throws IOException, ReflectiveOperationException {
    List<Path> sheets = Checkout.files("worksheets/{paper,curves}/*.toml");
    String text =
        output("check --json", sheets.stream().map(Path::toString).toArray(String[]::new));
    assertEquals(
        sheets.size(), text.split("Symja's and the packed one, which agree", -1).length - 1);
    assertTrue(text.contains("\"engine\": \"symja\""));
  }
}
