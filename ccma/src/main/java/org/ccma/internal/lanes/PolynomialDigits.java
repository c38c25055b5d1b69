package org.ccma.internal.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.internal.lanes.LaneCode.Op;
import org.ccma.internal.lanes.LazyDigits.Lazy;

/**
 * GF(p^k) for an odd p, as k coefficients of powers of w. A code is taken apart once when it is
 * loaded, and put together when it is stored.
 */
record PolynomialDigits(FiniteField field, Remainders remainders, LazyDigits digits)
    implements Digits<List<Lazy>> {
  @Override
  public List<Lazy> load(Op source, int digit) {
    List<Lazy> coefficients = new ArrayList<>();
    int rest = remainders.code().load(source, digit);
    while (coefficients.size() < field.degree() - 1) {
      int quotient = remainders.quotient(rest, field.order());
      coefficients.add(digits.digit(remainders.less(rest, quotient)));
      rest = quotient;
    }
    coefficients.add(digits.digit(rest));
    return coefficients;
  }

  @Override
  public void store(int digit, List<Lazy> a) {
    LaneCode code = remainders.code();
    int sum = digits.word(a.get(a.size() - 1));
    for (int j = a.size() - 2; j >= 0; j--) {
      int shifted = code.withConstant(Op.MUL, sum, field.characteristic());
      sum = code.apply(Op.ADD, shifted, digits.word(a.get(j)));
    }
    code.store(digit, sum);
  }

  @Override
  public List<Lazy> add(List<Lazy> a, List<Lazy> b) {
    return IntStream.range(0, a.size()).mapToObj(j -> digits.add(a.get(j), b.get(j))).toList();
  }

  @Override
  public List<Lazy> subtract(List<Lazy> a, List<Lazy> b) {
    return IntStream.range(0, a.size()).mapToObj(j -> digits.subtract(a.get(j), b.get(j))).toList();
  }

  @Override
  public List<Lazy> multiply(List<Lazy> a, List<Lazy> b) {
    List<Lazy> product = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        Lazy term = digits.multiply(a.get(i), b.get(j));
        if (i + j < product.size()) {
          product.set(i + j, digits.add(product.get(i + j), term));
        } else {
          product.add(term);
        }
      }
    }
    return scale(1, product);
  }

  /** The constant times a polynomial in w of any degree. */
  @Override
  public List<Lazy> scale(int constant, List<Lazy> a) {
    int p = field.characteristic();
    List<Lazy> result = new ArrayList<>();
    for (int unit = 1; unit < field.order(); unit *= p) {
      Lazy sum = null;
      for (int j = 0; j < a.size(); j++) {
        int c = field.multiply(constant, field.pow(p, j)) / unit % p;
        if (c == p - 1 && sum != null) {
          sum = digits.subtract(sum, a.get(j));
        } else if (c != 0) {
          Lazy term = c == 1 ? a.get(j) : digits.scale(c, a.get(j));
          sum = sum == null ? term : digits.add(sum, term);
        }
      }
      result.add(sum == null ? digits.scale(0, a.get(0)) : sum);
    }
    return result;
  }
}
