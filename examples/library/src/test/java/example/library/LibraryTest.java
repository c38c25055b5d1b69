package example.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import org.ccma.Ccma;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.curves.FunctionField;
import org.ccma.optimize.Criterion;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;

class LibraryTest {
  @Test
  void buildsOnAGivenCurve() {
    var curve = FunctionField.parse(FiniteField.of(4), "y^2 + y = x^3 + 1");
    var space = curve.divisor("4*(0 : 1 : 0)").riemannRochSpace();
    var algorithm = Ccma.on(curve).degree(4).minimize(Criterion.SCALAR_MULTIPLICATIONS).build();

    assertEquals(4, space.dimension());
    assertEquals(8, algorithm.rank());
    assertTrue(Verifier.verify(algorithm).holds());
  }

  @Test
  void cancels() {
    var stop =
        new Progress() {
          @Override
          public void update(String stage, long done, long total) {}

          @Override
          public boolean cancelled() {
            return true;
          }
        };
    var request = Ccma.over(FiniteField.of(2)).degree(571).progress(stop);

    assertThrows(CancellationException.class, request::build);
  }
}
