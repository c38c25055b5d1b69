package org.ccma.curves.internal.zeta;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZetaTest {
  private static List<BigInteger> list(long... numbers) {
    return Arrays.stream(numbers).mapToObj(BigInteger::valueOf).toList();
  }

  /**
   * Over GF(2), the Klein quartic has 1 + 5 T^3 + 8 T^6, and y^2 + x y = x^3 + 1 has 1 + T + 2 T^2.
   */
  @Test
  void eachOfTheThreeListsGivesTheOthers() {
    assertEquals(list(1, 0, 0, 5, 0, 0, 8), Zeta.lPolynomial(2, list(3, 5, 24)));
    assertEquals(
        list(3, 5, 24, 17, 33, 38, 129, 257), Zeta.points(2, list(1, 0, 0, 5, 0, 0, 8), 8));
    assertEquals(list(3, 1, 7, 3, 6, 2, 18, 30), Zeta.extend(2, list(3, 1, 7), 8));
    assertEquals(list(4, 8, 4, 16, 44, 56), Zeta.points(2, list(1, 1, 2), 6));
  }
}
