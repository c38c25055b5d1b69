package org.ccma.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.internal.blocks.BlockRanks;

/**
 * Blocks for {@code ExtensionField.of(k, degree)[u] / u^multiplicity} that need no curve: those of
 * {@link BlockSearch}, and a formula for short truncated products over any field.
 */
public final class StoredBlocks {
  private static final int MAX_FORMULA_MULTIPLICITY = 8;
  private static final int FIRST_FORM = 2;

  private StoredBlocks() {}

  /** The rank of the block on hand, if there is one. */
  public static OptionalInt rank(FiniteField field, int degree, int multiplicity) {
    Optional<List<int[]>> forms = forms(field, degree, multiplicity);
    return forms.isPresent() ? OptionalInt.of(forms.get().size()) : OptionalInt.empty();
  }

  /** The block on hand, verified. */
  public static Block load(FiniteField field, int degree, int multiplicity) {
    List<int[]> forms =
        forms(field, degree, multiplicity)
            .orElseThrow(
                () ->
                    new NoConstructionException(
                        "no block over "
                            + field
                            + " has degree "
                            + degree
                            + " and multiplicity "
                            + multiplicity));
    return block(field, degree, multiplicity, forms);
  }

  static Block block(FiniteField field, int degree, int multiplicity, List<int[]> forms) {
    int n = degree * multiplicity;
    return new LocalAlgebra(ExtensionField.of(field, degree), multiplicity)
        .block(
            Matrix.of(field, forms.size(), n, (i, j) -> forms.get(i)[j]),
            Matrix.of(field, forms.size(), n, (i, j) -> forms.get(i)[forms.get(i).length - n + j]));
  }

  /** For each product the form in x, and after it the form in y if that is another. */
  private static Optional<List<int[]>> forms(FiniteField field, int degree, int multiplicity) {
    Optional<List<int[]>> forms = stored(field.order(), degree, multiplicity);
    if (forms.isEmpty() && degree == 1 && field.degree() > 1) {
      // A truncated product over GF(p) serves its extensions, whose codes below p are GF(p).
      forms = stored(field.characteristic(), 1, multiplicity);
    }
    if (forms.isEmpty()
        && degree == 1
        && multiplicity > 1
        && multiplicity <= MAX_FORMULA_MULTIPLICITY) {
      return Optional.of(pairwiseSums(multiplicity));
    }
    return forms;
  }

  private static Optional<List<int[]>> stored(int q, int degree, int multiplicity) {
    return BlockRanks.stored(q, degree, multiplicity).map(StoredBlocks::parse);
  }

  /** The forms of a line, from its rank on. */
  static List<int[]> parse(String row) {
    List<int[]> forms = new ArrayList<>();
    String[] words = row.split(" ", -1);
    for (int i = FIRST_FORM; i < words.length; i++) {
      forms.add(words[i].replace("*", "").chars().map(digit -> digit - '0').toArray());
    }
    return forms;
  }

  /** Karatsuba's identity on each pair: the forms a_i, and a_i + a_j for i + j below the length. */
  private static List<int[]> pairwiseSums(int length) {
    List<int[]> forms = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      for (int j = i; j == i || i + j < length; j++) {
        int[] form = new int[length];
        form[i] = 1;
        form[j] = 1;
        forms.add(form);
      }
    }
    return forms;
  }
}
