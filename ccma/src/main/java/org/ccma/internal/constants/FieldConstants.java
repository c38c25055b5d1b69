package org.ccma.internal.constants;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;

/**
 * The elements of a finite field, under their own codes.
 *
 * @param base GF(q)
 */
record FieldConstants(FiniteField base) implements ConstantRing {
  @Override
  public int add(int a, int b) {
    return base.add(a, b);
  }

  @Override
  public int negate(int a) {
    return base.negate(a);
  }

  @Override
  public int multiply(int a, int b) {
    return base.multiply(a, b);
  }

  @Override
  public int quotient(int a, int b) {
    return b == 0 ? NONE : b == 1 ? a : base.divide(a, b);
  }

  @Override
  public int order() {
    return base.order();
  }

  @Override
  public int number(int k) {
    return k;
  }

  @Override
  public boolean isNumber(int c) {
    return true;
  }

  @Override
  public int integer(int c) {
    int p = base.characteristic();
    return c >= p ? 0 : c <= p / 2 ? c : c - p;
  }

  @Override
  public long denominators(int c) {
    return 0;
  }

  @Override
  public OptionalInt rootOfUnity(int order) {
    return IntStream.range(2, (base.order() - 1) % order == 0 ? base.order() : 0)
        .map(a -> base.pow(a, (base.order() - 1) / order))
        .filter(root -> base.pow(root, order / 2) != 1)
        .findFirst();
  }

  @Override
  public long fingerprint(int c) {
    return Fingerprints.unknown(c);
  }

  @Override
  public Optional<FiniteField> field() {
    return Optional.of(base);
  }
}
