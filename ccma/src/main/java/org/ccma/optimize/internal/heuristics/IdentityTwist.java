package org.ccma.optimize.internal.heuristics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ccma.algebra.Matrix;
import org.ccma.optimize.internal.matrices.State;

/**
 * The twist that puts an identity into the output matrix of a symmetric algorithm.
 *
 * <p>If only n forms are nonzero on 1, then x = 1 x is a sum over those n products alone. So in the
 * basis that is dual to their forms, all three matrices hold a diagonal there. A twist gives 1 the
 * forms of any other operand. On a curve, such an operand shows that D is in the class of the
 * places where it vanishes.
 */
final class IdentityTwist {
  private IdentityTwist() {}

  /** Tries the operand on which the densest forms vanish, and keeps the result if it is cheaper. */
  static void improve(State state, boolean scaling) {
    if (!state.symmetric || state.n == 1) {
      return;
    }
    Matrix forms = state.matrix(state.forward);
    int[] zeros =
        IntStream.range(0, state.rank)
            .map(j -> (int) Arrays.stream(forms.column(j)).filter(c -> c == 0).count())
            .toArray();
    Matrix sorted = forms.selectColumns(sorted(zeros));
    int[] operand =
        sorted
            .selectColumns(Arrays.copyOf(sorted.pivotColumns(), state.n - 1))
            .transpose()
            .kernel()
            .row(0);
    int[] word = forms.transpose().apply(operand);
    State.Snapshot before = state.snapshot();
    state.twistWithBasis(
        state.field.element(state.matrix(state.basis).transpose().apply(operand)).reciprocal());
    // With blocks, the basis that the algorithm came with may be the better one.
    State.Snapshot best = state.better(before);
    for (int j = 0; scaling && j < word.length; j++) {
      state.scaleForm(j, word[j] == 0 ? 1 : state.k.inverse(word[j]));
    }
    Matrix supportFirst =
        state
            .matrix(state.forward)
            .selectColumns(sorted(Arrays.stream(word).map(c -> c == 0 ? 1 : 0).toArray()));
    state.changeBasis(supportFirst.selectColumns(supportFirst.pivotColumns()).inverse());
    state.restore(state.better(best));
  }

  /** The indices, by rising key. */
  private static int[] sorted(int[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingInt(j -> keys[j]))
        .mapToInt(j -> j)
        .toArray();
  }
}
