package org.ccma.internal.basis;

import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;

/** Which bases will do for an algorithm. Planners and searches both keep to one rule. */
public enum BasisRule {
  /** Any basis of the field. */
  FREE,
  /** The powers of t, for any modulus. */
  POLYNOMIAL,
  /** The powers of t, for the modulus of the request. */
  GIVEN_MODULUS,
  /** The conjugates of one element. */
  NORMAL,
  /** One basis that the user has given. Algorithms are brought to it before this rule sees them. */
  GIVEN;

  private static final String GENERATOR = "normal_generator";

  /** The rows, in powers of t, of the element's conjugates if normal, else of its powers. */
  public Matrix rows(Element generator) {
    ExtensionField field = generator.getField();
    if (this != NORMAL) {
      return generator.powers(field.degree()).transpose();
    }
    return Matrix.of(
        field.base(),
        field.degree(),
        Stream.iterate(generator, g -> g.pow(field.base().order()))
            .limit(field.degree())
            .map(Element::coordinates)
            .toList());
  }

  /** Whether an algorithm's basis will do. */
  public boolean allows(BilinearAlgorithm algorithm) {
    return switch (this) {
      case FREE, GIVEN -> true;
      case POLYNOMIAL, GIVEN_MODULUS -> algorithm.hasPolynomialBasis();
      case NORMAL -> rows(firstElement(algorithm)).equals(algorithm.basis());
    };
  }

  /** The same products in a basis that will do, which is the algorithm's own if it can be. */
  public BilinearAlgorithm into(BilinearAlgorithm algorithm) {
    if (allows(algorithm)) {
      return algorithm;
    }
    return algorithm
        .inBasis(standard(algorithm.extension()))
        .withOrigin(algorithm.origin().without("basis"));
  }

  /** The rows of a basis that will do, the same on every call. */
  public Matrix standard(ExtensionField field) {
    return this == NORMAL
        ? normal(field, new Random(0))
        : Matrix.identity(field.base(), field.degree());
  }

  /** The algorithm, whose origin names a generator if and only if its basis is to be normal. */
  public BilinearAlgorithm labelled(BilinearAlgorithm algorithm) {
    Origin origin = algorithm.origin().without(GENERATOR);
    return algorithm.withOrigin(
        this == NORMAL ? origin.with(GENERATOR, firstElement(algorithm)) : origin);
  }

  /** A random normal basis; a few draws are enough, for a fair share of all elements are normal. */
  private static Matrix normal(ExtensionField field, RandomGenerator random) {
    return Stream.generate(() -> NORMAL.rows(field.random(random)))
        .filter(rows -> rows.rank() == field.degree())
        .findFirst()
        .orElseThrow();
  }

  private static Element firstElement(BilinearAlgorithm algorithm) {
    return algorithm.extension().element(algorithm.basis().row(0));
  }
}
