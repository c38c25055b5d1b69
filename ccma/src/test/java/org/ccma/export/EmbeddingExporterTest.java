package org.ccma.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;
import org.ccma.Rmfe;
import org.ccma.algebra.Element;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.algebra.Progress;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.export.internal.EmbeddingPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingExporterTest {
  private static Embedding build(long q, int n) {
    return Rmfe.over(FiniteField.of(q)).degree(n).build();
  }

  private static String export(Embedding embedding, String format, String name) {
    return EmbeddingExporter.export(embedding, format, name, Progress.NONE).get("." + format);
  }

  @Test
  void javaCompilesAndGivesBothMaps(@TempDir Path directory) throws Exception {
    List<Embedding> embeddings =
        List.of(build(2, 1), build(3, 2), build(4, 7), build(9, 5), build(65521, 6), build(2, 64));
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-Xlint:all", "-Werror", "-cp", directory.toString()));
    for (int i = 0; i < embeddings.size(); i++) {
      arguments.add(
          Files.writeString(
                  directory.resolve("E" + i + ".java"), export(embeddings.get(i), "java", "E" + i))
              .toString());
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    Random random = new Random(1);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      for (int i = 0; i < embeddings.size(); i++) {
        Embedding embedding = embeddings.get(i);
        Class<?> code = loader.loadClass("E" + i);
        for (int trial = 0; trial < 20; trial++) {
          int[] x = random.ints(embedding.slots(), 0, embedding.field().order()).toArray();
          Element z = embedding.extension().random(random);
          assertArrayEquals(
              embedding.encode(x).coordinates(),
              (int[]) code.getMethod("encode", int[].class).invoke(null, x));
          assertArrayEquals(
              embedding.decode(z),
              (int[]) code.getMethod("decode", int[].class).invoke(null, z.coordinates()));
        }
      }
    }
  }

  @Test
  void sumsAreShared() {
    Embedding embedding = build(2, 32);
    Matrix decode = embedding.decodeMatrix();
    int unshared = decode.count(1) - decode.rowCount();
    assertTrue(
        EmbeddingPrograms.of(embedding, Progress.NONE).decode().additions() < 0.7 * unshared);
  }

  @Test
  void onlyAUnitalEmbeddingIsSaidToDecodeWhatItEncodes() {
    Embedding unital = build(3, 3);
    Embedding negated =
        Embedding.of(
            unital.extension(),
            Matrix.of(
                unital.field(),
                3,
                2,
                (i, j) -> unital.field().negate(unital.encodeMatrix().get(i, j))),
            unital.decodeMatrix());
    assertTrue(export(unital, "c", "a").contains("so decode(encode(x)) is x."));
    assertTrue(export(negated, "c", "a").contains("so decode(encode(x)) need not be x."));
    assertTrue(export(unital, "sage", "a").contains("assert encode([1] * 2) == 1"));
    assertTrue(export(negated, "sage", "a").contains("assert encode([1] * 2) != 1"));
  }

  @Test
  void theOriginStaysInOneComment() {
    Embedding embedding =
        build(4, 3).withOrigin(Origin.NONE.with("curve", "MARK\nMARK \\u000a MARK ''' @body@ \\"));
    for (String format : EmbeddingExporter.formats()) {
      List<String> lines =
          export(embedding, format, "a").lines().filter(line -> line.contains("MARK")).toList();
      assertEquals(1, lines.size(), format);
      assertTrue(lines.get(0).matches("(//|#) [^\\\\@']*"), lines.get(0));
    }
  }

  @Test
  void wrongEmbeddingsNamesAndFormatsAreRefused() {
    Embedding good = build(2, 3);
    Embedding wrong =
        Embedding.of(good.extension(), good.encodeMatrix(), good.decodeMatrix().selectRows(1, 0));
    assertThrows(WrongAlgorithmException.class, () -> export(wrong, "c", "a"));
    assertThrows(InvalidInputException.class, () -> export(good, "c", "a b"));
    assertThrows(InvalidInputException.class, () -> export(good, "java", "class"));
    assertThrows(InvalidInputException.class, () -> export(good, "qasm", "a"));
  }
}
