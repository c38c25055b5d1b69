package org.ccma.export.internal.source;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.export.internal.Text;
import org.ccma.internal.lanes.Lowering;
import org.ccma.internal.lowering.ProgramInBasis;

/** One C99 function, which needs only stdint.h. */
public final class CExporter implements BuiltInExporter {
  private static final String FILE =
      """
      @header@
      #include <stdint.h>

      @signature@;

      @arithmetic@
      @parts@@signature@ {
      @body@}
      """;

  @Override
  public String format() {
    return "c";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    String prefix = name + "_";
    Program program = ProgramInBasis.program(algorithm, BuiltInExporter.rows(algorithm, basis));
    FunctionSource source =
        FunctionSource.inC(algorithm.field(), Lowering.of(program), prefix, prefix);
    String size = "[" + algorithm.degree() + "]";
    String signature =
        "void "
            + prefix
            + "multiply(const uint32_t x"
            + size
            + ", const uint32_t y"
            + size
            + ", uint32_t z"
            + size
            + ")";
    return Map.of(
        ".c",
        Text.fill(
            FILE,
            Map.of(
                "header",
                FunctionSource.header(algorithm, basis, program),
                "signature",
                signature,
                "arithmetic",
                source.arithmetic(),
                "parts",
                source.parts(),
                "body",
                source.body())));
  }
}
