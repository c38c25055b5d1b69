package org.ccma.verification.internal.worksheet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.CurveNotation;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.Place;
import org.ccma.verification.internal.claims.Construction;
import org.ccma.verification.internal.claims.Construction.Kind;
import org.ccma.verification.internal.claims.Construction.Products;
import org.ccma.verification.internal.toml.Entry;
import org.ccma.verification.internal.toml.Table;
import org.jspecify.annotations.Nullable;

/**
 * The table [algorithm] of a worksheet.
 *
 * @param extension GF(q^n) in the user's own modulus
 * @param construction all the rest
 */
public record StatedAlgorithm(Optional<ExtensionField> extension, Construction construction) {
  /** Reads the table, and judges no hypothesis. */
  public static StatedAlgorithm read(Table table, Setting setting) {
    Map<String, CurveNotation> readings = new TreeMap<>();
    Map<String, Construction> others = new LinkedHashMap<>();
    StatedAlgorithm stated =
        read(
            table,
            setting.with(names -> names.offeringTo(readings::putIfAbsent)),
            Collections.unmodifiableMap(others));
    readings.forEach(
        (reading, names) -> {
          try {
            others.put(
                reading, read(table, setting.with(unused -> names), Map.of()).construction());
          } catch (CcmaException expected) {
            // The table makes no sense in this reading, so it is not the one that was meant.
          }
        });
    return stated;
  }

  private static StatedAlgorithm read(
      Table table, Setting setting, Map<String, Construction> others) {
    Optional<ExtensionField> extension =
        table
            .get("extension")
            .map(
                entry ->
                    entry.read(
                        text ->
                            ExtensionField.of(
                                Notation.polynomial(setting.field(), text, "t", setting::note))));
    Optional<Place> q = table.get("Q").map(entry -> setting.read(entry, CurveNotation::place));
    Divisor d = divisor(table, "D", setting);
    Divisor d1 = divisor(table, "D1", setting);
    if (d != null && d1 != null && !d.equals(d1)) {
      throw table.require("D1").error("it is another name for D, and the two differ");
    }
    Divisor d2 = divisor(table, "D2", setting);
    Optional<List<Evaluation>> places =
        table.get("P").map(entry -> setting.list(entry, StatedAlgorithm::evaluation));
    Optional<List<AlgebraicFunction>> basis =
        table.get("basis").map(entry -> setting.list(entry, CurveNotation::function));
    Map<Place, Products> blocks = new LinkedHashMap<>();
    for (Table block : table.tables("block")) {
      readBlock(block, setting, places.orElse(List.of()), blocks);
    }
    Optional<Integer> degree =
        table
            .get("n")
            .map(entry -> degree(entry, extension))
            .or(() -> extension.map(ExtensionField::degree))
            .or(() -> q.map(Place::degree));
    boolean beyond =
        d2 != null || places.orElse(List.of()).stream().anyMatch(at -> at.degree() > 1);
    Kind kind =
        table
            .get("evaluation")
            .map(entry -> kind(entry, beyond))
            .orElse(beyond ? Kind.GENERAL : Kind.UNSTATED);
    return new StatedAlgorithm(
        extension,
        new Construction(
            degree.orElse(null),
            q.orElse(null),
            d != null ? d : d1,
            d2,
            places.orElse(null),
            basis.orElse(null),
            Collections.unmodifiableMap(blocks),
            kind,
            others));
  }

  private static @Nullable Divisor divisor(Table table, String key, Setting setting) {
    return table.get(key).map(entry -> setting.read(entry, CurveNotation::divisor)).orElse(null);
  }

  private static Evaluation evaluation(CurveNotation notation, String text) {
    Divisor divisor = notation.divisor(text);
    if (divisor.support().size() != 1) {
      throw new InvalidInputException(
          "a place, or a multiple of one, is needed; this divisor has "
              + divisor.support().size()
              + " places");
    }
    return new Evaluation(divisor.support().get(0), divisor.multiplicity(divisor.support().get(0)));
  }

  private static void readBlock(
      Table table, Setting setting, List<Evaluation> places, Map<Place, Products> blocks) {
    Entry where = table.allowing("place", "left", "right", "output").require("place");
    Place place = setting.read(where, StatedAlgorithm::evaluation).place();
    int size =
        places.stream()
            .filter(at -> at.place().equals(place))
            .findFirst()
            .orElseThrow(() -> where.error("this place is not in P"))
            .degree();
    Products block =
        new Products(
            matrix(table.require("left"), setting),
            matrix(table.get("right").orElse(table.require("left")), setting),
            matrix(table.require("output"), setting));
    int rank = block.left().rowCount();
    if (Stream.of(block.left(), block.right(), block.output().transpose())
        .anyMatch(m -> m.rowCount() != rank || m.columnCount() != size)) {
      throw where.error(
          "left and right must be " + rank + " x " + size + ", and output " + size + " x " + rank);
    }
    if (blocks.put(place, block) != null) {
      throw where.error("this place has two blocks");
    }
  }

  private static Matrix matrix(Entry entry, Setting setting) {
    return entry.inEitherReading(
        read -> {
          String rows = read.rows();
          return read.within(() -> Notation.matrix(setting.field(), rows, setting::note));
        });
  }

  private static int degree(Entry entry, Optional<ExtensionField> extension) {
    int n = entry.smallInteger();
    if (n < 1 || extension.filter(given -> given.degree() != n).isPresent()) {
      throw entry.error(n < 1 ? "it must be 1 or more" : "it is not the degree of extension");
    }
    return n;
  }

  private static Kind kind(Entry entry, boolean beyond) {
    String kind = entry.text().strip();
    if (!kind.equals("general") && (beyond || !kind.equals("rational"))) {
      throw entry.error(
          beyond
              ? "with D2, or with these places, it must be \"general\""
              : "it is \"rational\" or \"general\"");
    }
    return kind.equals("general") ? Kind.GENERAL : Kind.RATIONAL;
  }
}
