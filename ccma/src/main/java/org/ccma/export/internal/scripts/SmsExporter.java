package org.ccma.export.internal.scripts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.export.internal.Text;
import org.ccma.internal.lowering.ProgramInBasis;

/** The matrices L, R and P as three files of SMS triples. */
public final class SmsExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "sms";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    BilinearAlgorithm plain =
        ProgramInBasis.matrices(algorithm, BuiltInExporter.rows(algorithm, basis));
    // The comments come last, where a reader that knows of none has already stopped.
    List<String> notes = new ArrayList<>();
    if (algorithm.field().degree() > 1) {
      notes.add(Text.codes(algorithm.field()));
    }
    if (basis == Basis.OWN) {
      notes.add("Coordinate i is the coefficient of b_i." + Text.elements(algorithm, basis));
    }
    String comments = Text.header(algorithm, "#", notes.toArray(String[]::new));
    Map<String, String> files = new LinkedHashMap<>();
    files.put("_L.sms", triples(plain.left()) + comments);
    files.put("_R.sms", triples(plain.right()) + comments);
    files.put("_P.sms", triples(plain.output()) + comments);
    return files;
  }

  private static String triples(Matrix matrix) {
    FiniteField field = matrix.field();
    StringBuilder text = new StringBuilder(matrix.rowCount() + " " + matrix.columnCount() + " M\n");
    for (int i = 0; i < matrix.rowCount(); i++) {
      for (int j = 0; j < matrix.columnCount(); j++) {
        int entry = matrix.get(i, j);
        if (entry != 0) {
          // Tools that work over the rationals see that -1 is free, but not that p - 1 is.
          boolean negative = field.degree() == 1 && entry > field.order() / 2;
          text.append(
              (i + 1) + " " + (j + 1) + " " + (negative ? entry - field.order() : entry) + "\n");
        }
      }
    }
    return text.append("0 0 0\n").toString();
  }
}
