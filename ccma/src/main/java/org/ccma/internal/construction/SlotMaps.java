package org.ccma.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.curves.Evaluation;

/**
 * An embedding of GF(q)^k into an algebra: decode(encode(x) encode(y)) is x y, entry by entry.
 *
 * @param encode a column for each slot
 * @param decode a row for each slot
 */
public record SlotMaps(Matrix encode, Matrix decode) {
  /** The number k. */
  public int slots() {
    return decode.rowCount();
  }

  /**
   * The construction of Cascudo, Cramer, Xing and Yuan (2018), with an embedding at each place in
   * its local coordinates. A function of L(D) takes the encoded values at the places; a product of
   * two lies in L(2D), where its value at Q tells it, and so its values at the places.
   */
  public static SlotMaps on(Geometry geometry, List<SlotMaps> blocks) {
    Matrix atPlaces = Interpolation.atPlaces(geometry, geometry.d());
    List<SlotMaps> local =
        geometry.hasSpecialDivisor()
            ? meeting(atPlaces.transpose().kernel(), geometry, blocks)
            : blocks;
    Matrix values = diagonal(local.stream().map(SlotMaps::encode).toList());
    Matrix functions = atPlaces.solve(values).orElseThrow();
    Matrix products =
        diagonal(local.stream().map(SlotMaps::decode).toList())
            .multiply(Interpolation.atPlaces(geometry, geometry.sum()));
    return new SlotMaps(
        Interpolation.atQ(geometry, geometry.d()).multiply(functions),
        Interpolation.atQ(geometry, geometry.sum())
            .transpose()
            .solve(products.transpose())
            .orElseThrow()
            .transpose());
  }

  /** Each block twisted so that all its encoded values meet its part of a linear condition. */
  private static List<SlotMaps> meeting(
      Matrix condition, Geometry geometry, List<SlotMaps> blocks) {
    List<SlotMaps> twisted = new ArrayList<>();
    int from = 0;
    for (Evaluation evaluation : geometry.places()) {
      Matrix form = condition.columnRange(from, from + evaluation.degree());
      twisted.add(blocks.get(twisted.size()).into(form, evaluation.place().residueField()));
      from += evaluation.degree();
    }
    return twisted;
  }

  /**
   * The twist by a unit c of K[u] / u^l that puts the image in the kernel of a form. That is one
   * equation in c for each slot, and there are fewer slots than coordinates. A unit solves them,
   * for the image holds no element whose square is 0, and the form is 0 or does not vanish on
   * u^(l-1) K.
   */
  private SlotMaps into(Matrix form, ExtensionField residues) {
    List<Matrix> equations =
        IntStream.range(0, slots())
            .mapToObj(i -> form.multiply(LocalMaps.multiplication(encode.column(i), residues)))
            .toList();
    int[] unit =
        Arrays.stream(Matrix.stack(equations).kernel().toArray())
            .filter(c -> Arrays.stream(c, 0, residues.degree()).anyMatch(entry -> entry != 0))
            .findFirst()
            .orElseThrow();
    Matrix c = LocalMaps.multiplication(unit, residues);
    return new SlotMaps(c.multiply(encode), decode.multiply(c.multiply(c).inverse()));
  }

  /** The same embedding after an isomorphism of the algebra. */
  public SlotMaps through(Matrix isomorphism) {
    return new SlotMaps(isomorphism.multiply(encode), decode.multiply(isomorphism.inverse()));
  }

  private static Matrix diagonal(List<Matrix> blocks) {
    FiniteField field = blocks.get(0).field();
    int width = blocks.stream().mapToInt(Matrix::columnCount).sum();
    List<int[]> rows = new ArrayList<>();
    int from = 0;
    for (Matrix block : blocks) {
      for (int[] entries : block.toArray()) {
        int[] row = new int[width];
        System.arraycopy(entries, 0, row, from, entries.length);
        rows.add(row);
      }
      from += block.columnCount();
    }
    return Matrix.of(field, width, rows);
  }
}
