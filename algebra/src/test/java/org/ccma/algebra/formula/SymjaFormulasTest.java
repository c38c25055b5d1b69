package org.ccma.algebra.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.symja.Expressions;
import org.ccma.algebra.symja.Symja;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

class SymjaFormulasTest {
  private static final Product QUADRATIC =
      Product.modulo(Scalars.rationals(), "t^2 - beta", List.of());
  private static final IExpr A = list("a0", "a1");
  private static final IExpr B = list("b0", "b1");

  private static IExpr list(String... texts) {
    return Expressions.list(List.of(texts).stream().map(Symja::toExpr).toList());
  }

  private static List<Integer> counts(Formula formula) {
    return List.of(formula.products(), formula.additions(), formula.constantMultiplications());
  }

  @Test
  void karatsubaCrossesBothWays() {
    IExpr typed = list("a0*b0 + beta*(a1*b1)/2*2", "(a0 + a1)*(b0 + b1) - a0*b0 - a1*b1");
    Formula formula = SymjaFormulas.formula(QUADRATIC, typed, A, B);
    assertEquals(List.of(3, 5, 1), counts(formula));
    IExpr crossed = SymjaFormulas.toExpr(formula, A, B);
    assertEquals(
        F.eval(F.Expand(list("a0*b0 + beta*a1*b1", "a0*b1 + a1*b0"))), F.eval(F.Expand(crossed)));
    assertEquals(counts(formula), counts(SymjaFormulas.formula(QUADRATIC, crossed, A, B)));
  }

  @Test
  void onlyArithmeticInTheOperandsCrosses() {
    for (IExpr wrong :
        List.of(
            list("a0*b0", "c0"),
            list("a0*b0"),
            list("a0", "1/a1"),
            F.List(F.C1, F.Sin(A.first())))) {
      assertThrows(
          InvalidInputException.class, () -> SymjaFormulas.formula(QUADRATIC, wrong, A, B));
    }
    assertThrows(InvalidInputException.class, () -> SymjaFormulas.formula(QUADRATIC, A, A, A));
    assertThrows(InvalidInputException.class, () -> SymjaFormulas.formula(QUADRATIC, A, A));
  }
}
