package org.ccma.optimize.internal.candidates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.internal.basis.BasisRule;
import org.ccma.optimize.Freedom;
import org.ccma.program.Samples;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;

/** A candidate is skipped only if the freedoms of the search lead to it from an earlier one. */
class FingerprintTest {
  private static final FiniteField K = FiniteField.of(5);
  private static final ExtensionField FIELD = ExtensionField.of(K, 2);
  private static final Element T = FIELD.generator();

  /** The one symmetric algorithm with these forms, if they are independent products. */
  private static BilinearAlgorithm withForms(Matrix forms) {
    Matrix squares =
        Matrix.of(K, 3, 3, (i, j) -> K.multiply(forms.get(i, j / 2), forms.get(i, (j + 1) / 2)));
    return Verifier.require(
        BilinearAlgorithm.of(FIELD, forms, forms, T.powers(3).multiply(squares.inverse())));
  }

  private static boolean meet(
      BasisRule kind, Set<Freedom> freedoms, BilinearAlgorithm one, BilinearAlgorithm other) {
    Fingerprint fingerprint = new Fingerprint(one.extension(), kind, freedoms);
    return fingerprint.of(one).equals(fingerprint.of(other));
  }

  @Test
  void twoAlgorithmsMeetOnlyUnderTheFreedomThatJoinsThem() {
    Matrix forms = Matrix.of(K, 3, 2, K::pow);
    BilinearAlgorithm start = withForms(forms);
    Map<Freedom, BilinearAlgorithm> moved =
        Map.of(
            Freedom.TWIST, withForms(forms.multiply(T.multiplicationMatrix())),
            Freedom.SCALING,
                withForms(Matrix.of(K, 3, 2, (i, j) -> K.multiply(i + 1, forms.get(i, j)))),
            Freedom.BASIS, withForms(forms.multiply(T.pow(5).powers(2))));
    for (Freedom freedom : moved.keySet()) {
      moved.forEach(
          (needed, other) ->
              assertEquals(
                  freedom == needed,
                  meet(BasisRule.POLYNOMIAL, Set.of(freedom), start, other),
                  freedom + " " + needed));
    }
    Set<Freedom> all = Set.of(Freedom.values());
    assertFalse(
        meet(BasisRule.GIVEN_MODULUS, Set.of(Freedom.BASIS), start, moved.get(Freedom.BASIS)));
    assertTrue(
        meet(
            BasisRule.FREE,
            all,
            start,
            withForms(forms.selectRows(2, 0, 1)).inBasis(T.multiplicationMatrix())));
    for (BasisRule own : List.of(BasisRule.FREE, BasisRule.NORMAL)) {
      assertFalse(meet(own, Set.of(Freedom.TWIST), start, start.inBasis(T.multiplicationMatrix())));
    }
  }

  /** A product that is taken twice may be weighted in many ways, and one may be idle. */
  @Test
  void theSameFormsWithOtherOutputsDoNotMeet() {
    BilinearAlgorithm start = withForms(Matrix.of(K, 3, 2, K::pow));
    Matrix forms = start.left().selectRows(0, 1, 2, 2);
    Matrix idle = Matrix.stack(List.of(start.left(), Matrix.of(K, 1, 2, (i, j) -> 0)));
    List<BilinearAlgorithm> all =
        new ArrayList<>(List.of(Samples.schoolbook(5, 2), Samples.dense(5, 2)));
    for (int c = 1; c < 3; c++) {
      int[] weights = {1, 1, c, K.subtract(1, c)};
      Matrix output =
          Matrix.of(
              K, 2, 4, (i, j) -> K.multiply(weights[j], start.output().get(i, Math.min(2, j))));

      all.add(BilinearAlgorithm.of(FIELD, forms, forms, output));
      all.add(BilinearAlgorithm.of(FIELD, idle, idle, start.output().selectColumns(0, 1, 2, c)));
    }
    Fingerprint fingerprint = new Fingerprint(FIELD, BasisRule.FREE, Set.of(Freedom.values()));
    assertEquals(
        all.size(), all.stream().map(Verifier::require).map(fingerprint::of).distinct().count());
  }

  @Test
  void inALargeFieldOnlyTheSameMatricesMeet() {
    BilinearAlgorithm large = Samples.schoolbook(2, 11);
    assertTrue(meet(BasisRule.FREE, Set.of(Freedom.values()), large, Samples.schoolbook(2, 11)));
    assertFalse(meet(BasisRule.FREE, Set.of(Freedom.values()), large, Samples.dense(2, 11)));
  }
}
