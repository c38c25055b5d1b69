package org.ccma.algebra;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reverse multiplication-friendly embedding of GF(q)^k into GF(q^n): two linear maps such that
 * {@code decode(encode(x).multiply(encode(y)))} is the product of x and y entry by entry. The k
 * entries are its slots. Those that CCMA builds also send (1, ..., 1) to 1.
 *
 * <p>Only the shapes are checked here; that the maps do this is for the verifier. Two are equal
 * when their fields and matrices are.
 */
public final class Embedding {
  private final ExtensionField extension;
  private final Matrix encode;
  private final Matrix decode;
  private final Origin origin;

  private Embedding(ExtensionField extension, Matrix encode, Matrix decode, Origin origin) {
    this.extension = extension;
    this.encode = encode;
    this.decode = decode;
    this.origin = origin;
  }

  /** The embedding with these matrices of n x k and k x n entries, in the basis 1, t, t^2, ... */
  public static Embedding of(ExtensionField extension, Matrix encode, Matrix decode) {
    extension.base().requireSame(encode.field());
    extension.base().requireSame(decode.field());
    int n = extension.degree();
    int k = encode.columnCount();
    if (k < 1) {
      throw new InvalidInputException("encode has no columns, but an embedding needs a slot");
    }
    if (k > ExtensionField.MAX_DEGREE) {
      throw new LimitExceededException(
          k + " slots are past the limit of " + ExtensionField.MAX_DEGREE);
    }
    requireShape("encode", encode, n, k);
    requireShape("decode", decode, k, n);
    return new Embedding(extension, encode, decode, Origin.NONE);
  }

  private static void requireShape(String name, Matrix matrix, int rows, int columns) {
    if (matrix.rowCount() != rows || matrix.columnCount() != columns) {
      throw new InvalidInputException(
          name
              + " must be "
              + rows
              + " x "
              + columns
              + ", not "
              + matrix.rowCount()
              + " x "
              + matrix.columnCount());
    }
  }

  /** GF(q). */
  public FiniteField field() {
    return extension.base();
  }

  /** GF(q^n). */
  public ExtensionField extension() {
    return extension;
  }

  /** The degree n. */
  public int degree() {
    return extension.degree();
  }

  /** The number k of slots. */
  public int slots() {
    return encode.columnCount();
  }

  /** The matrix of {@link #encode}: a row for each power of t, and a column for each slot. */
  public Matrix encodeMatrix() {
    return encode;
  }

  /** The matrix of {@link #decode}: a row for each slot, and a column for each power of t. */
  public Matrix decodeMatrix() {
    return decode;
  }

  /** The element that holds these k elements of GF(q). */
  public Element encode(int... slots) {
    return extension.element(encode.apply(slots));
  }

  /** The k elements of GF(q) in an encoded element, in a product of two, or in a sum of such. */
  public int[] decode(Element element) {
    extension.requireSame(element.getField());
    return decode.apply(element.coordinates());
  }

  /** What the embedding says of where it came from. */
  public Origin origin() {
    return origin;
  }

  /** The same embedding with another origin. */
  public Embedding withOrigin(Origin other) {
    return new Embedding(extension, encode, decode, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Embedding that
        && extension.equals(that.extension)
        && encode.equals(that.encode)
        && decode.equals(that.decode);
  }

  @Override
  public int hashCode() {
    return Objects.hash(extension, encode, decode);
  }

  /** Such as {@code 2 slots of GF(2) in GF(2^3)}. */
  @Override
  public String toString() {
    return slots() + (slots() == 1 ? " slot of " : " slots of ") + field() + " in " + extension;
  }
}
