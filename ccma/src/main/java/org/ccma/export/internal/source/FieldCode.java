package org.ccma.export.internal.source;

import java.util.HashMap;
import java.util.Map;
import org.ccma.algebra.FiniteField;
import org.ccma.export.internal.Text;

/**
 * Source code for add, sub and mul in GF(2) or GF(p^k), with no table, no division and no branch on
 * an operand. One text serves C and Java, which differ in these words.
 *
 * @param modifiers what precedes a function
 * @param prefix what precedes a function's name
 * @param word the 32-bit type
 * @param wide the 64-bit type
 * @param shift the right shift that brings in zeros
 * @param suffix what follows a 64-bit literal
 */
record FieldCode(
    String modifiers, String prefix, String word, String wide, String shift, String suffix) {
  private static final String XOR =
      """
      @def@add(@int@ a, @int@ b) { return a ^ b; }
      @def@sub(@int@ a, @int@ b) { return a ^ b; }
      """;

  private static final String AND = "@def@mul(@int@ a, @int@ b) { return a & b; }\n";

  private static final String CARRYLESS =
      """

      @def@mul(@int@ a, @int@ b) {
        @int@ r = 0;
        for (int i = 0; i < @k@; i++) {
          r ^= a & -((b >> i) & 1);
          a = (a << 1) ^ ((@q@ + @wk@) & -(a >> (@k@ - 1)));
        }
        return r;
      }
      """;

  // The reciprocals are exact because q is at most 2^16: each dividend times its divisor is below
  // 2^40.
  private static final String DIGITS =
      """
      @def@quotient(@int@ a) { return (@int@) ((a * @overP@@L@) >> 40); }

      // a + c * b, digit by digit, for c below p.
      @def@combine(@int@ a, @int@ c, @int@ b) {
        @int@ r = 0;
        for (@int@ unit = 1; unit < @q@; unit *= @p@) {
          @int@ restA = @_@quotient(a);
          @int@ restB = @_@quotient(b);
          @int@ digit = (a - restA * @p@) + c * (b - restB * @p@);
          r += unit * (digit - @_@quotient(digit) * @p@);
          a = restA;
          b = restB;
        }
        return r;
      }

      @def@add(@int@ a, @int@ b) { return @_@combine(a, 1, b); }
      @def@sub(@int@ a, @int@ b) { return @_@combine(a, @p@ - 1, b); }

      @def@mul(@int@ a, @int@ b) {
        @int@ r = 0;
        for (int i = 0; i < @k@; i++) {
          @int@ rest = @_@quotient(b);
          @int@ top = (@int@) ((a * @p@ * @overQ@@L@) >> 40);
          r = @_@combine(r, b - rest * @p@, a);
          a = @_@combine(a * @p@ - top * @q@, top, @wk@);
          b = rest;
        }
        return r;
      }
      """;

  String arithmetic(FiniteField field) {
    int p = field.characteristic();
    int k = field.degree();
    Map<String, Object> values = new HashMap<>();
    values.putAll(
        Map.of(
            "def", modifiers + " " + word + " " + prefix, "_", prefix, "int", word, "L", suffix));

    values.putAll(Map.of("p", p, "k", k, "q", field.order()));
    if (k > 1) {
      values.put("wk", field.pow(p, k));
      values.put("overP", (1L << 40) / p + 1);
      values.put("overQ", (1L << 40) / field.order() + 1);
      return Text.fill(p == 2 ? XOR + CARRYLESS : DIGITS, values);
    }
    return Text.fill(XOR + AND, values);
  }

  /** The arithmetic in C, with a prefix to each function's name. */
  static FieldCode inC(String prefix) {
    return new FieldCode("static inline", prefix, "uint32_t", "uint64_t", ">>", "ULL");
  }

  /** The arithmetic in Java. */
  static FieldCode inJava() {
    return new FieldCode("private static", "", "int", "long", ">>>", "L");
  }
}
