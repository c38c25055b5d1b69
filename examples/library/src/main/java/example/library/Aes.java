package example.library;

import org.ccma.Ccma;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.text.Notation;

/** Builds a verified algorithm for the field of AES, and multiplies {57} by {83} with it. */
public final class Aes {
  private Aes() {}

  /** Prints the rank and the product, which is {c1} in FIPS 197. */
  public static void main(String[] args) {
    var field = ExtensionField.of(Notation.polynomial(FiniteField.of(2), "t^8+t^4+t^3+t+1", "t"));
    var algorithm = Ccma.over(field.base()).extension(field).build();
    var a = Notation.element(field, "t^6 + t^4 + t^2 + t + 1");
    var b = Notation.element(field, "t^7 + t + 1");
    System.out.println("rank " + algorithm.rank() + ": " + algorithm.multiply(a, b));
  }
}
