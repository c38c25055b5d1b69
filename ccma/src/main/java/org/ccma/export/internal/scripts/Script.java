package org.ccma.export.internal.scripts;

import java.util.HashMap;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.export.Exporter.Basis;
import org.ccma.export.internal.Text;

/** Fills in the script of a computer algebra system. */
final class Script {
  private Script() {}

  static String fill(String template, BilinearAlgorithm algorithm, String commentMarker) {
    FiniteField field = algorithm.field();
    Map<String, Object> values = new HashMap<>();
    values.put(
        "header",
        Text.header(
            algorithm,
            commentMarker,
            Text.codes(field)
                + (algorithm.givenBasis().isEmpty()
                    ? ""
                    : "\n"
                        + "Coordinate i is the coefficient of b_i. In the code, t generates the"
                        + " whole field."
                        + Text.elements(algorithm, Basis.OWN))));
    values.put("p", field.characteristic());
    values.put("k", field.degree());
    values.put("n", algorithm.degree());
    values.put("rank", algorithm.rank());
    values.put("modulus", Text.list(field.modulus().coefficients()));
    values.put("extension", Text.list(algorithm.extension().modulus().coefficients()));
    values.put("basis", Text.rows(algorithm.basis()));
    values.put("left", Text.rows(algorithm.left()));
    values.put(
        "right", algorithm.isSymmetric() ? "left" : "Decode(" + Text.rows(algorithm.right()) + ")");
    values.put("output", Text.rows(algorithm.output()));
    return Text.fill(template, values);
  }
}
