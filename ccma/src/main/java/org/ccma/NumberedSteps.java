package org.ccma;

import org.ccma.algebra.ExtensionField;
import org.ccma.curves.Divisor;
import org.ccma.curves.FunctionField;
import org.ccma.internal.construction.Geometry;

/** A construction in numbered steps, as far as algorithms and embeddings go alike. */
abstract class NumberedSteps {
  /** Past this n, functions and matrices are of no use to a reader. */
  static final int MAX_SHOWN = 32;

  final StringBuilder text = new StringBuilder();
  private int step;

  final void heading(String title) {
    text.append(step == 0 ? "" : "\n").append(++step).append(". ").append(title).append('\n');
  }

  final void line(String line) {
    text.append("   ").append(line).append('\n');
  }

  static int dimension(Divisor d) {
    return d.riemannRochSpace().dimension();
  }

  final void curve(Geometry geometry) {
    FunctionField curve = geometry.curve();
    ExtensionField field = geometry.q().field();
    heading("Curve, Q and D");
    line("curve  " + curve + ", of genus g = " + curve.genus());
    line("field  " + field + " = " + curve.constantField() + "[t]/(" + field.modulus() + ")");
    line("Q      " + geometry.q().place() + ", of degree n = " + geometry.size());
    line("D      " + geometry.d() + ", of degree " + geometry.d().degree());
    if (!geometry.isSymmetric()) {
      line("D2     " + geometry.d2() + ", of degree " + geometry.d2().degree());
    }
  }
}
