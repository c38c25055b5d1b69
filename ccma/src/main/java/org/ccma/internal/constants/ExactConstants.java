package org.ccma.internal.constants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Scalars;
import org.jspecify.annotations.Nullable;

/**
 * The constants of a formula, numbered as they are met. A constant and its opposite get their codes
 * together, the one that is written with no minus first. For one thread.
 */
public final class ExactConstants implements ConstantRing {
  private static final List<BigInteger> PRIMES =
      Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime).limit(63).toList();

  /** An odd multiplier, which spreads pairs of small codes over a hash table. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** What is asked of the few constants that reach a gate. */
  private record Traits(int integer, long denominators, long fingerprint) {}

  private final Scalars scalars;
  private final List<Constant> values = new ArrayList<>();
  private final List<Integer> opposites = new ArrayList<>();
  private final List<@Nullable Traits> traits = new ArrayList<>();
  private final Map<Constant, Integer> codes = new HashMap<>();
  private final Map<Integer, OptionalInt> roots = new HashMap<>();
  private final Map<Long, Integer> sums = new HashMap<>();
  private final Map<Long, Integer> products = new HashMap<>();
  private final Map<Long, Integer> quotients = new HashMap<>();

  /** A table that holds 0, 1 and -1. */
  public ExactConstants(Scalars scalars) {
    this.scalars = scalars;
    code(scalars.integer(0));
    code(scalars.integer(1));
  }

  /** The code of a constant. */
  public int code(Constant constant) {
    Integer known = codes.get(constant);
    if (known != null) {
      return known;
    }
    Constant opposite = constant.negate();
    int code = values.size();
    if (opposite.equals(constant)) {
      enter(constant, code);
      return code;
    }
    Constant leading = leading(constant);
    boolean negative = isFraction(leading) && leading.numerator().signum() < 0;
    enter(negative ? opposite : constant, code + 1);
    enter(negative ? constant : opposite, code);
    return negative ? code + 1 : code;
  }

  private void enter(Constant value, int opposite) {
    codes.put(value, values.size());
    values.add(value);
    opposites.add(opposite);
    traits.add(null);
  }

  private Traits traits(int code) {
    Traits known = traits.get(code);
    if (known == null) {
      known = traits(value(code), code);
      traits.set(code, known);
    }
    return known;
  }

  private Traits traits(Constant value, int code) {
    long fingerprint = Fingerprints.unknown(code);
    int integer = 0;
    if (isFraction(value) && !scalars.characteristic().equals(BigInteger.TWO)) {
      BigInteger top = value.numerator();
      BigInteger bottom = value.denominator();
      // Modulo p any fraction that stands for the residue will do: what holds over Q holds there.
      fingerprint = Fingerprints.fraction(top, bottom);
      integer = bottom.equals(BigInteger.ONE) && top.bitLength() < 31 ? top.intValue() : 0;
    }
    return new Traits(integer, primesOf(value), fingerprint);
  }

  private boolean isFraction(Constant c) {
    return !c.hasParameters()
        && scalars.field().filter(field -> c.code() >= field.characteristic()).isEmpty();
  }

  private long primesOf(Constant value) {
    long primes = 0;
    // Modulo a large prime any number is a unit, but small fractions should stay small.
    if (scalars.field().isEmpty()) {
      for (Constant coefficient : value.terms().values()) {
        BigInteger rest = coefficient.denominator();
        for (int i = 0; i < PRIMES.size() && !rest.equals(BigInteger.ONE); i++) {
          for (; rest.mod(PRIMES.get(i)).signum() == 0; rest = rest.divide(PRIMES.get(i))) {
            primes |= 1L << i;
          }
        }
        primes |= rest.equals(BigInteger.ONE) ? 0 : Long.MIN_VALUE;
      }
    }
    return primes;
  }

  private static Constant leading(Constant c) {
    return c.hasParameters() ? c.terms().values().iterator().next() : c;
  }

  /** The constant that has a code. */
  public Constant value(int code) {
    return values.get(code);
  }

  private static int remembered(Map<Long, Integer> table, int a, int b, IntSupplier work) {
    return table.computeIfAbsent(((long) a << 32 | b) * SPREAD, unused -> work.getAsInt());
  }

  @Override
  public int add(int a, int b) {
    return a == 0 || b == 0 ? a | b : remembered(sums, a, b, () -> code(value(a).add(value(b))));
  }

  @Override
  public int negate(int a) {
    return opposites.get(a);
  }

  @Override
  public int multiply(int a, int b) {
    if (a > b) {
      return multiply(b, a);
    }
    if (a == 0 || isSign(a)) {
      return a == 0 ? 0 : a == 1 ? b : negate(b);
    }
    return remembered(products, a, b, () -> code(value(a).multiply(value(b))));
  }

  @Override
  public int quotient(int a, int b) {
    if (a == 0 || b == 0 || isSign(b)) {
      return b == 0 ? NONE : multiply(a, b);
    }
    return remembered(quotients, a, b, () -> divide(value(a), value(b)));
  }

  private int divide(Constant a, Constant b) {
    if (!b.hasParameters()) {
      return code(a.multiply(b.inverse()));
    }
    Constant ratio = leading(a).multiply(leading(b).inverse());
    return ratio.multiply(b).equals(a) ? code(ratio) : NONE;
  }

  @Override
  public int order() {
    return scalars.field().map(FiniteField::order).orElse(Integer.MAX_VALUE);
  }

  @Override
  public int number(int k) {
    return code(scalars.field().isPresent() ? scalars.element(k) : scalars.integer(k));
  }

  @Override
  public boolean isNumber(int c) {
    return !value(c).hasParameters();
  }

  @Override
  public int integer(int c) {
    return traits(c).integer;
  }

  @Override
  public long denominators(int c) {
    return traits(c).denominators;
  }

  @Override
  public OptionalInt rootOfUnity(int order) {
    return roots.computeIfAbsent(order, this::findRoot);
  }

  private OptionalInt findRoot(int order) {
    if (scalars.field().isPresent()) {
      return ConstantRing.of(scalars.field().get()).rootOfUnity(order).stream()
          .map(this::number)
          .findFirst();
    }
    BigInteger p = scalars.characteristic();
    BigInteger[] parts = p.subtract(BigInteger.ONE).divideAndRemainder(BigInteger.valueOf(order));
    if (parts[1].signum() != 0) {
      return OptionalInt.empty();
    }
    return Stream.iterate(BigInteger.TWO, BigInteger.ONE::add)
        .map(a -> a.modPow(parts[0], p))
        .filter(root -> !root.modPow(BigInteger.valueOf(order / 2), p).equals(BigInteger.ONE))
        .mapToInt(root -> code(scalars.integer(root)))
        .findFirst();
  }

  @Override
  public long fingerprint(int c) {
    return traits(c).fingerprint;
  }

  @Override
  public Optional<FiniteField> field() {
    return Optional.empty();
  }
}
