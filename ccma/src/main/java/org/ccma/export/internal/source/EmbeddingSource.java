package org.ccma.export.internal.source;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.ccma.algebra.FiniteField;
import org.ccma.export.internal.EmbeddingPrograms;
import org.ccma.export.internal.Text;
import org.ccma.internal.lanes.Lowering;
import org.ccma.program.LinearProgram;

/** The two maps of an embedding as C99 functions, or as one Java class. Neither needs a library. */
public final class EmbeddingSource {
  private static final String NOTE =
      "Entry i of an element is the coefficient of t^i. The result may overwrite the argument.\n"
          + "Entries are not checked. No branch or index depends on them, and nothing is divided.";

  private static final String C_FILE =
      """
      @header@
      #include <stdint.h>

      void @name@_encode(const uint32_t x[@k@], uint32_t z[@n@]);
      void @name@_decode(const uint32_t x[@n@], uint32_t z[@k@]);

      @arithmetic@
      @encode@
      @decode@\
      """;

  private static final String C_MAP =
      """
      @parts@void @name@_@map@(const uint32_t x[@in@], uint32_t z[@out@]) {
      @body@}
      """;

  private static final String JAVA_FILE =
      """
      @header@
      public final class @name@ {
        private @name@() {}

        /** Returns the @n@ coefficients of the element that holds these @k@ slots. */
      @encode@
        /** Returns the @k@ slots in the element with these @n@ coefficients. */
      @decode@
      @arithmetic@}
      """;

  private static final String JAVA_MAP =
      """
        public static int[] @map@(int[] x) {
          int[] z = new int[@out@];
          @map@(x, z);
          return z;
        }

        /** The same, into z. */
        public static void @map@(int[] x, int[] z) {
          if (x.length != @in@ || z.length != @out@) {
            throw new java.lang.IllegalArgumentException("@map@ maps @in@ entries to @out@");
          }
      @body@  }
      @parts@\
      """;

  private EmbeddingSource() {}

  /** The functions NAME_encode and NAME_decode. */
  public static String inC(EmbeddingPrograms programs, String name) {
    FiniteField field = programs.embedding().field();
    return fill(
        C_FILE,
        C_MAP,
        programs,
        name,
        (map, steps) -> FunctionSource.inC(field, steps, name + "_", name + "_" + map + "_"));
  }

  /** The class NAME, with the methods encode and decode. */
  public static String inJava(EmbeddingPrograms programs, String name) {
    JavaExporter.requireClassName(name);
    FiniteField field = programs.embedding().field();
    return fill(
        JAVA_FILE,
        JAVA_MAP,
        programs,
        name,
        (map, steps) -> FunctionSource.inJava(field, steps, name + "_" + map));
  }

  private static String fill(
      String file,
      String function,
      EmbeddingPrograms programs,
      String name,
      BiFunction<String, Lowering, FunctionSource> language) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "header",
                programs.header("//", NOTE),
                "name",
                name,
                "k",
                programs.embedding().slots(),
                "n",
                programs.embedding().degree()));
    Set<String> arithmetic = new LinkedHashSet<>();
    for (String map : List.of("encode", "decode")) {
      LinearProgram program = map.equals("encode") ? programs.encode() : programs.decode();
      FunctionSource source =
          language.apply(
              map, new Lowering(program.inputs(), 0, program.steps(), program.outputs()));
      arithmetic.add(source.arithmetic());
      values.put(
          map,
          Text.fill(
              function,
              Map.of(
                  "name",
                  name,
                  "map",
                  map,
                  "in",
                  program.inputs(),
                  "out",
                  program.outputs().size(),
                  "parts",
                  source.parts(),
                  "body",
                  source.body())));
    }
    values.put("arithmetic", String.join("\n", arithmetic));
    return Text.fill(file, values);
  }
}
