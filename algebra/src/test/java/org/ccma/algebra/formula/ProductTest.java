package org.ccma.algebra.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductTest {
  private static Product modulo(String text, String... variables) {
    return Product.modulo(Scalars.rationals(), text, List.of(variables));
  }

  @Test
  void structureConstantsKeepTheParameters() {
    assertEquals("{1=beta}", modulo("t^3 - β").times(2, 2).toString());
    assertEquals("{0=b, 1=a}", modulo("t^2 = at + b").times(1, 1).toString());
    Product tower = modulo("i^2 + 1; v^3 - xi - i");
    assertEquals(List.of("xi"), tower.scalars().parameters());
    assertEquals("{0=-1, 1=xi}", tower.times(3, 4).toString());
    assertEquals(List.of("u"), modulo("u^2 - a^2", "u").generators());
  }

  @Test
  void structureConstantsAreThoseOfTheField() {
    FiniteField base = FiniteField.of(9);
    ExtensionField field = ExtensionField.of(base, 5);
    Product product = Product.modulo(Scalars.of(base), field.modulus().toString("t"), List.of());
    for (int i = 0; i < 25; i++) {
      int[] coordinates = field.generator().pow(i / 5 + i % 5).coordinates();
      product.times(i / 5, i % 5).forEach((k, c) -> coordinates[k] -= c.code());
      assertEquals(0, Arrays.stream(coordinates).filter(c -> c != 0).count());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2^64 - 2^32 + 1, 9223372034707292161*beta - 7, beta/2 - 7",
    "7, 6*beta + 1/2, -beta - 3",
    "4, w^2*beta + w + 1, w^2*beta + w^2",
    "0, (beta^2 - 1)/(2*beta + 2), beta/2 - 1/2",
    "0, 1/beta + 1/(beta - 1), (2*beta - 1)/(beta^2 - beta)",
    "5, (beta^2 - 1)/(beta + 1), beta - 1"
  })
  void constantsAreExactAndReadBack(String q, String typed, String printed) {
    Scalars ground = q.equals("0") ? Scalars.rationals() : Scalars.parse(q, null);
    Scalars scalars = Product.modulo(ground, "t^2 - beta", List.of()).scalars();
    assertEquals(printed, scalars.constant(typed).toString());
    assertEquals(scalars.constant(typed), scalars.constant(printed));
  }

  @ParameterizedTest
  @CsvSource({
    "2t^2 - 1, monic",
    "beta*t^2 - 1, monic",
    "t^2 - 1/beta, not a polynomial",
    "u^2 - a^2, variables",
    "t^2 + 1; t^3 - 2, no new name",
    "t^65 - beta, limit of 64",
    "t^(10^9), limit",
    "t^2 - x0, name of a coordinate"
  })
  void badModuliAreRefused(String text, String cause) {
    String message = assertThrows(CcmaException.class, () -> modulo(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void limitsOnScalarsAndTerms() {
    Scalars bits = Scalars.of(BigInteger.TWO);
    assertEquals(2047, Product.ofPolynomials(bits, 1024, 1024).resultSize());
    assertThrows(LimitExceededException.class, () -> Product.ofPolynomials(bits, 1025, 2));
    assertThrows(LimitExceededException.class, () -> Scalars.parse("2^4423 - 1", null));
    assertThrows(CcmaException.class, () -> Scalars.parse("2^64 + 1", null));
  }
}
