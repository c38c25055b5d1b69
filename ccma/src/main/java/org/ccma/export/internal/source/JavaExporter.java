package org.ccma.export.internal.source;

import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.export.internal.Text;
import org.ccma.internal.lanes.Lowering;
import org.ccma.internal.lowering.ProgramInBasis;

/** One Java class with no dependencies. */
public final class JavaExporter implements BuiltInExporter {
  private static final Set<String> RESERVED =
      Set.of("var", "yield", "record", "sealed", "permits", "java");

  private static final String FILE =
      """
      @header@
      public final class @name@ {
        private @name@() {}

        /** Returns x * y. */
        public static int[] multiply(int[] x, int[] y) {
          int[] z = new int[@n@];
          multiply(x, y, z);
          return z;
        }

        /** Sets z to x * y. */
        public static void multiply(int[] x, int[] y, int[] z) {
          if (x.length != @n@ || y.length != @n@ || z.length != @n@) {
            throw new java.lang.IllegalArgumentException("an element has @n@ coefficients");
          }
      @body@  }

      @arithmetic@@parts@}
      """;

  @Override
  public String format() {
    return "java";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    requireClassName(name);
    Program program = ProgramInBasis.program(algorithm, BuiltInExporter.rows(algorithm, basis));
    FunctionSource source = FunctionSource.inJava(algorithm.field(), Lowering.of(program), name);
    return Map.of(
        ".java",
        Text.fill(
            FILE,
            Map.of(
                "header",
                FunctionSource.header(algorithm, basis, program),
                "name",
                name,
                "n",
                algorithm.degree(),
                "body",
                source.body(),
                "arithmetic",
                source.arithmetic(),
                "parts",
                source.parts())));
  }

  static void requireClassName(String name) {
    if (SourceVersion.isKeyword(name) || RESERVED.contains(name)) {
      throw new InvalidInputException(
          "the Java class cannot be named " + name + ": choose another name");
    }
  }
}
