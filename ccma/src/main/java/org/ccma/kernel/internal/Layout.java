package org.ccma.kernel.internal;

import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.internal.lanes.LaneCode;
import org.ccma.internal.lanes.LaneCode.Op;

/** How elements lie in arrays of longs: their digits over GF(p), each in a field of bits. */
public final class Layout {
  final int p;
  final int digits;
  final int digitBits;
  final int digitsInWord;
  final int words;
  private final GivenBasis basis;
  private final ExtensionField field;

  /** Added to a word, carries out of each digit that is p or more. */
  private final long excess;

  private final long carries;

  /** The layout of coordinates in a basis. */
  public Layout(GivenBasis basis) {
    this.basis = basis;
    this.field = basis.field();
    this.p = field.base().characteristic();
    this.digits = field.degree() * field.base().degree();
    this.digitBits = Integer.SIZE - Integer.numberOfLeadingZeros(p - 1);
    this.digitsInWord = Long.SIZE / digitBits;
    this.words = (digits + digitsInWord - 1) / digitsInWord;
    long ones = 0;
    for (int i = 0; i < digitsInWord; i++) {
      ones |= 1L << (i * digitBits);
    }
    this.excess = ones * ((1L << digitBits) - p);
    this.carries = ones << (digitBits - 1);
  }

  /** The longs in one element. */
  public int words() {
    return words;
  }

  /** The bytes in one element: 1, 2 or 4 where that is enough, else those of its longs. */
  public int bytes() {
    return words > 1 ? words * Long.BYTES : Math.max(1, Packing.width(bits(0)) / Byte.SIZE);
  }

  /** Whether any longs at all make an element. */
  boolean isFull() {
    return p == 2 && digits % Long.SIZE == 0;
  }

  /** The bits that a word of an element uses. */
  int bits(int word) {
    return digitBits * Math.min(digitsInWord, digits - word * digitsInWord);
  }

  /** The number of elements in an array. */
  public int count(long[] array) {
    if (array.length % words != 0) {
      throw new InvalidInputException(
          "an element takes " + words + " longs, but the array has " + array.length);
    }
    return array.length / words;
  }

  /**
   * Code that adds to a row the bits that show a word of some rows to hold what is no element.
   * Elements lie in a word at multiples of a spacing, which is 64 or a multiple of a digit's.
   */
  LaneCode screen(int rows, int spacing) {
    long used = Packing.repeat(~unused(0), spacing);
    LaneCode code = new LaneCode();
    int faults = code.load(Op.LOAD_B, 0);
    for (int row = 0; row < rows; row++) {
      int value = code.load(Op.LOAD_A, row);
      int fault = code.withConstant(Op.AND, value, ~used);
      if (p > 2) {
        int cleared = code.withConstant(Op.XOR, code.withConstant(Op.ADD, value, excess), -1);
        int passed = code.apply(Op.AND, code.withConstant(Op.OR, value, excess), cleared);
        int overflow = code.apply(Op.OR, code.withConstant(Op.AND, value, excess), passed);
        fault = code.apply(Op.OR, fault, code.withConstant(Op.AND, overflow, carries));
      }
      faults = code.apply(Op.OR, faults, fault);
    }
    code.store(0, faults);
    return code;
  }

  private long unused(int word) {
    return -2L << (bits(word) - 1);
  }

  /** Throws for what is no element, which it numbers as if some came before the array. */
  void check(long[] array, int index, int before) {
    for (int word = 0; word < words; word++) {
      long value = array[index * words + word];
      if ((overflow(value) & carries) != 0 || (value & unused(word)) != 0) {
        throw new InvalidInputException(
            "element " + (before + index) + " of the array is out of range for " + field);
      }
    }
  }

  /** The carry out of each bit of {@code value + excess}. */
  private long overflow(long value) {
    return (value & excess) | ((value | excess) & ~(value + excess));
  }

  /** Writes an element into a place that holds zero. */
  public void encode(Element element, long[] array, int index) {
    if (!field.equals(element.getField())) {
      throw new InvalidInputException(
          "the element "
              + element
              + " is not in the kernel's field, "
              + field
              + " modulo "
              + field.modulus());
    }
    int digit = 0;
    for (int code : basis.coordinates(element)) {
      for (int j = 0, rest = code; j < field.base().degree(); j++, rest /= p, digit++) {
        array[index * words + digit / digitsInWord] |=
            (long) (rest % p) << (digit % digitsInWord * digitBits);
      }
    }
  }

  /** Reads an element. */
  public Element decode(long[] array, int index) {
    check(array, index, 0);
    int[] codes = new int[field.degree()];
    for (int digit = digits - 1; digit >= 0; digit--) {
      long word =
          array[index * words + digit / digitsInWord] >>> (digit % digitsInWord * digitBits);
      int i = digit / field.base().degree();
      codes[i] = codes[i] * p + (int) (word & ((1L << digitBits) - 1));
    }
    return basis.element(codes);
  }
}
