package org.ccma.curves.internal.notation;

import java.math.BigInteger;
import org.ccma.algebra.Element;
import org.ccma.algebra.internal.rings.SparsePolynomial;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Differential;

/** What a name or an expression stands for. */
sealed interface Value {
  /** An integer, which may serve as a multiplicity or as a constant. */
  record Whole(BigInteger integer) implements Value {}

  /** A polynomial in the plane model's variables, not yet reduced modulo the curve. */
  record Expanded(SparsePolynomial polynomial) implements Value {}

  /** Any other function. */
  record Reduced(AlgebraicFunction function) implements Value {}

  /** An element of the extension with this name. */
  record Algebraic(String extension, Element element) implements Value {}

  /** A place or a divisor. */
  record Places(PointSum sum) implements Value {}

  /** A differential. */
  record Form(Differential differential) implements Value {}
}
