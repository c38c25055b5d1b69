package org.ccma.algebra.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.internal.exact.BoundedRing;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.algebra.internal.readers.FieldText;
import org.jspecify.annotations.Nullable;

/**
 * Where a formula's constants lie: the rationals, a small GF(q) or the integers modulo a large
 * prime, together with the parameters of its {@link Product}.
 */
public final class Scalars {
  /** The most bits of a prime. */
  public static final int MAX_PRIME_BITS = 4096;

  final RationalFunctions<?> ring;

  Scalars(RationalFunctions<?> ring) {
    this.ring = ring;
  }

  /** For a formula that holds in every commutative ring in which its denominators are units. */
  public static Scalars rationals() {
    return new Scalars(RationalFunctions.over(BigInteger.ZERO, List.of()));
  }

  /** A small field. */
  public static Scalars of(FiniteField field) {
    return new Scalars(RationalFunctions.over(field, List.of()));
  }

  /** GF(q), for an order that {@link FiniteField} takes or a prime of up to 4096 bits. */
  public static Scalars of(BigInteger q) {
    if (q.bitLength() < Integer.SIZE) {
      return of(FiniteField.of(q.longValue()));
    }
    if (q.bitLength() > MAX_PRIME_BITS) {
      throw new LimitExceededException(
          "q has " + q.bitLength() + " bits, which is past the limit of " + MAX_PRIME_BITS);
    }
    if (q.signum() < 0 || !q.isProbablePrime(64)) {
      throw new InvalidInputException(
          "q = "
              + Source.quote(q.toString())
              + " is not a prime, and a power of a prime may be 2^16 at most");
    }
    return new Scalars(RationalFunctions.over(q, List.of()));
  }

  /**
   * GF(q), from an order such as {@code 16}, {@code GF(2^4)} or {@code 2^64 - 2^32 + 1}.
   *
   * @param modulus the minimal polynomial of w in a small field; null for the Conway polynomial
   */
  public static Scalars parse(String q, @Nullable String modulus) {
    BigInteger order = FieldText.orderOf(q);
    return order.bitLength() < Integer.SIZE || modulus != null
        ? of(FieldText.parse(q, modulus, note -> {}))
        : of(order);
  }

  /** The prime p, or 0 for the rationals. */
  public BigInteger characteristic() {
    return ring.characteristic();
  }

  /** The field, if it is small enough to be a {@link FiniteField}. */
  public Optional<FiniteField> field() {
    return ring.field();
  }

  /** The names that stay symbols, sorted. */
  public List<String> parameters() {
    return ring.names();
  }

  /** The image of an integer. */
  public Constant integer(BigInteger value) {
    return new Constant(this, ring.integer(value));
  }

  /** The image of an integer. */
  public Constant integer(long value) {
    return integer(BigInteger.valueOf(value));
  }

  /** The element of the small field that has this code. */
  public Constant element(int code) {
    int checked = requireField().element(code).value();
    return new Constant(this, ring.code(BigInteger.valueOf(checked)));
  }

  /** The constant that a text stands for, such as {@code -1/6} or {@code beta + 1}. */
  public Constant constant(String text) {
    Phrase phrase = Phrase.of(ScalarText.notation(this), text, note -> {});
    return new Constant(
        this, phrase.expression(ScalarText.names(this), Set.of()).evaluate(new BoundedRing(ring)));
  }

  FiniteField requireField() {
    return field()
        .orElseThrow(() -> new InvalidInputException(this + " is not a small field with codes"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Scalars that
            && characteristic().equals(that.characteristic())
            && field().equals(that.field())
            && parameters().equals(that.parameters()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(characteristic(), parameters());
  }

  /** Such as {@code Q[beta]} or {@code GF(4)}. */
  @Override
  public String toString() {
    return field()
            .map(FiniteField::toString)
            .orElse(characteristic().signum() == 0 ? "Q" : "GF(" + characteristic() + ")")
        + (parameters().isEmpty() ? "" : parameters());
  }
}
