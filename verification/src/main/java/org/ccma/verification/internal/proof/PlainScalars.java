package org.ccma.verification.internal.proof;

import org.apache.commons.math3.Field;
import org.apache.commons.math3.FieldElement;

/** GF(q) for Commons Math, by schoolbook sums and products with no table. */
final class PlainScalars implements Field<PlainScalars.Value> {
  private final PlainField field;

  PlainScalars(PlainField field) {
    this.field = field;
  }

  Value of(int code) {
    return new Value(this, code);
  }

  @Override
  public Value getZero() {
    return of(0);
  }

  @Override
  public Value getOne() {
    return of(1);
  }

  @Override
  public Class<Value> getRuntimeClass() {
    return Value.class;
  }

  /**
   * An element.
   *
   * @param scalars its field
   * @param code its digits
   */
  record Value(PlainScalars scalars, int code) implements FieldElement<Value> {
    @Override
    public Value add(Value other) {
      return scalars.of(scalars.field.schoolbookSum(code, other.code));
    }

    @Override
    public Value subtract(Value other) {
      return add(other.negate());
    }

    @Override
    public Value negate() {
      return multiply(-1);
    }

    @Override
    public Value multiply(int times) {
      return multiply(scalars.of(Math.floorMod(times, scalars.field.p)));
    }

    @Override
    public Value multiply(Value other) {
      return scalars.of(scalars.field.schoolbookProduct(code, other.code));
    }

    @Override
    public Value divide(Value other) {
      return multiply(other.reciprocal());
    }

    @Override
    public Value reciprocal() {
      return scalars.of(scalars.field.inverse(code));
    }

    @Override
    public PlainScalars getField() {
      return scalars;
    }
  }
}
