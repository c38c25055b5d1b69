package org.ccma.optimize;

/** The kind of basis in which an algorithm takes its operands and gives its result. */
public enum BasisKind {
  /** Any basis. */
  FREE,
  /** 1, t, t^2, and so on. The freedom {@link Freedom#BASIS} is the choice of the modulus. */
  POLYNOMIAL,
  /** 1, t, t^2, and so on, with the modulus that the input has. */
  GIVEN_MODULUS,
  /** g, g^q, g^(q^2), and so on. The freedom {@link Freedom#BASIS} is the choice of g. */
  NORMAL,
  /** A {@link org.ccma.algebra.GivenBasis}. If none is named, the input's own basis becomes one. */
  GIVEN
}
