package org.ccma.internal.lanes;

import org.ccma.internal.lanes.LaneCode.Op;

/** Any GF(q), for a target in which ADD, SUB and MUL are the field's own operations. */
record FieldDigits(LaneCode code) implements Digits<Integer> {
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
    return code.apply(Op.ADD, a, b);
  }

  @Override
  public Integer subtract(Integer a, Integer b) {
    return code.apply(Op.SUB, a, b);
  }

  @Override
  public Integer multiply(Integer a, Integer b) {
    return code.apply(Op.MUL, a, b);
  }

  @Override
  public Integer scale(int constant, Integer a) {
    return code.withConstant(Op.MUL, a, constant);
  }
}
