package org.ccma.cli.internal.algorithms;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.Element;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.text.Notation;

/** The ways to write an element of GF(q^n). Each reads back. */
enum ElementFormat {
  POLYNOMIAL,
  HEX,
  BINARY,
  LIST;

  private static final Pattern BITS = Pattern.compile("\\W*+0(?:([xX])\\p{XDigit}|[bB][01])");

  /** The format for the product of operands that were typed so: bits give bits. */
  static ElementFormat of(FiniteField field, String... operands) {
    for (String operand : operands) {
      Matcher bits = BITS.matcher(operand);
      if (field.characteristic() == 2 && bits.lookingAt() && !operand.contains(",")) {
        return bits.group(1) == null ? BINARY : HEX;
      }
    }
    return POLYNOMIAL;
  }

  /** Lists and bits are coordinates in the basis, and a polynomial is in its names. */
  String write(GivenBasis basis, Element element) {
    FiniteField field = element.getField().base();
    return switch (this) {
      case POLYNOMIAL -> basis.format(element);
      case HEX -> "0x" + digits(field, basis.coordinates(element), 4);
      case BINARY -> "0b" + digits(field, basis.coordinates(element), 1);
      case LIST ->
          Arrays.stream(basis.coordinates(element)).mapToObj(field::format).toList().toString();
    };
  }

  /** As many digits as any element of the field has. */
  private static String digits(FiniteField field, int[] coordinates, int bits) {
    String digits =
        new BigInteger(Notation.hexadecimal(Polynomial.of(field, coordinates)).substring(2), 16)
            .toString(1 << bits);
    return "0".repeat((coordinates.length * field.degree() + bits - 1) / bits - digits.length())
        + digits;
  }
}
