package org.ccma.internal.lanes;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.BitSet;
import org.ccma.internal.lanes.LaneCode.Op;
import org.jspecify.annotations.Nullable;

/**
 * GF(p) with a digit in each word of 64 bits. The range of every value is worked out while the code
 * is written. Words wrap around, so a value may be negative; it is reduced when it is stored,
 * before its range grows too wide for a word, and where the caller has found that to pay.
 */
final class LazyDigits implements Digits<LazyDigits.Lazy> {
  /** An integer from low to high, which enclose 0. Once reduced, it stays so for later readers. */
  static final class Lazy {
    private final int number;
    private int value;
    private BigInteger low;
    private BigInteger high;

    /** If this is a constant times another value, these two. */
    private @Nullable Lazy source;

    private int factor;

    private Lazy(int number, int value, BigInteger low, BigInteger high) {
      this.number = number;
      this.value = value;
      this.low = low;
      this.high = high;
    }

    private BigInteger width() {
      return high.subtract(low);
    }
  }

  /** The numbers of the values that went into a product. */
  final BitSet factors = new BitSet();

  private final LaneCode code;
  private final Remainders remainders;
  private final int p;
  private final BigInteger prime;
  private final BitSet early;
  private int count;

  /** Values are numbered as they are made, and those in {@code early} are reduced at once. */
  LazyDigits(Remainders remainders, BitSet early) {
    this.code = remainders.code();
    this.remainders = remainders;
    this.p = remainders.p();
    this.prime = BigInteger.valueOf(p);
    this.early = early;
  }

  /** The number of values so far. */
  int count() {
    return count;
  }

  /** The digit in a word that holds one from 0 to p - 1. */
  Lazy digit(int value) {
    return made(value, ZERO, prime.subtract(ONE));
  }

  /** The word with a digit from 0 to p - 1. */
  int word(Lazy a) {
    while (!isReduced(a)) {
      reduce(a);
    }
    return a.value;
  }

  @Override
  public Lazy load(Op source, int digit) {
    return digit(code.load(source, digit));
  }

  @Override
  public void store(int digit, Lazy a) {
    code.store(digit, word(a));
  }

  @Override
  public Lazy add(Lazy a, Lazy b) {
    while (!fits(a.width().add(b.width()))) {
      reduceWider(a, b);
    }
    return settled(
        made(code.apply(Op.ADD, a.value, b.value), a.low.add(b.low), a.high.add(b.high)));
  }

  @Override
  public Lazy subtract(Lazy a, Lazy b) {
    while (!fits(a.width().add(b.width()))) {
      reduceWider(a, b);
    }
    return settled(
        made(code.apply(Op.SUB, a.value, b.value), a.low.subtract(b.high), a.high.subtract(b.low)));
  }

  @Override
  public Lazy multiply(Lazy a, Lazy b) {
    factors.set(a.number);
    factors.set(b.number);
    while (true) {
      BigInteger low = a.low.multiply(b.high).min(a.high.multiply(b.low));
      BigInteger high = a.low.multiply(b.low).max(a.high.multiply(b.high));
      if (fits(high.subtract(low))) {
        return settled(made(code.apply(Op.MUL, a.value, b.value), low, high));
      }
      reduceWider(a, b);
    }
  }

  @Override
  public Lazy scale(int constant, Lazy a) {
    BigInteger c = BigInteger.valueOf(constant > p / 2 ? constant - p : constant);
    while (!fits(a.width().multiply(c.abs()))) {
      reduce(a);
    }
    BigInteger one = a.low.multiply(c);
    BigInteger other = a.high.multiply(c);
    Lazy scaled =
        made(code.withConstant(Op.MUL, a.value, c.longValue()), one.min(other), one.max(other));
    scaled.source = a;
    scaled.factor = constant;
    return settled(scaled);
  }

  private Lazy made(int value, BigInteger low, BigInteger high) {
    return new Lazy(count++, value, low, high);
  }

  private Lazy settled(Lazy a) {
    if (early.get(a.number)) {
      word(a);
    }
    return a;
  }

  /** A range must leave room for the multiple of p that lifts it to 0 or more. */
  private boolean fits(BigInteger width) {
    return width.add(prime).bitLength() <= Long.SIZE;
  }

  private boolean isReduced(Lazy a) {
    return a.low.signum() == 0 && a.high.compareTo(prime) < 0;
  }

  private void reduceWider(Lazy a, Lazy b) {
    reduce(isReduced(b) || (!isReduced(a) && a.width().compareTo(b.width()) > 0) ? a : b);
  }

  /** Narrows the range of a value that is not reduced. */
  private void reduce(Lazy a) {
    Lazy source = a.source;
    Remainders.Bounded result =
        source != null && remainders.isShort(a.factor, lifted(source).bound())
            ? remainders.ofShort(a.factor, lifted(source).value())
            : remainders.narrowed(lifted(a));
    a.value = result.value();
    a.low = ZERO;
    a.high = result.bound();
    a.source = null;
  }

  /** The value plus the least multiple of p that keeps it from being negative. */
  private Remainders.Bounded lifted(Lazy a) {
    BigInteger offset = a.low.mod(prime).subtract(a.low);
    return new Remainders.Bounded(
        offset.signum() == 0 ? a.value : code.withConstant(Op.ADD, a.value, offset.longValue()),
        a.high.add(offset));
  }
}
