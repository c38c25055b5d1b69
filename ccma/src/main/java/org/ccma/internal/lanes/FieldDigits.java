package org.ccma.internal.lanes;

import org.ccma.internal.lanes.LaneCode.Op;

/**
 * A field whose operations are single instructions: GF(2), bit-sliced, or any GF(q) where they
 * stand for calls.
 */
record FieldDigits(LaneCode code, Op sum, Op difference, Op product) implements Digits<Integer> {
  @Override
  public Integer load(Op source, int digit) {
    return code.load(source, digit);
  }

  @Override
  public void store(int digit, Integer value) {
    code.store(digit, value);
  }

  @Override
  public Integer add(Integer a, Integer b) {
    return code.apply(sum, a, b);
  }

  @Override
  public Integer subtract(Integer a, Integer b) {
    return code.apply(difference, a, b);
  }

  @Override
  public Integer multiply(Integer a, Integer b) {
    return code.apply(product, a, b);
  }

  @Override
  public Integer scale(int constant, Integer a) {
    return constant == 0
        ? subtract(a, a)
        : constant == 1 ? a : code.withConstant(product, a, constant);
  }
}
