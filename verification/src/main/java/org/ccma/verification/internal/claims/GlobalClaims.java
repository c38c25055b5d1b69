package org.ccma.verification.internal.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Differential;
import org.ccma.curves.Divisor;
import org.ccma.curves.Place;
import org.ccma.curves.RiemannRochSpace;
import org.ccma.curves.codes.EvaluationCode;
import org.ccma.verification.internal.toml.Entry;
import org.ccma.verification.internal.toml.Table;

/** Claims about Riemann-Roch spaces, codes and spaces of differentials. */
final class GlobalClaims {
  private GlobalClaims() {}

  static StatedClaims.Judge space(Table table) {
    Entry text =
        table
            .allowing("divisor", "degree", "dimension", "speciality", "basis", "differentials")
            .require("divisor");
    StatedClaims.requireAny(
        table, text, "dimension", "basis", "speciality", "degree", "differentials");
    Optional<Integer> degree = table.get("degree").map(Entry::smallInteger);
    Optional<Integer> dimension = table.get("dimension").map(Entry::smallInteger);
    Optional<Integer> speciality = table.get("speciality").map(Entry::smallInteger);
    Optional<List<String>> basis =
        table.get("basis").map(entry -> entry.items().stream().map(Entry::text).toList());
    return on -> {
      Divisor divisor = on.notation().divisor(text.text());
      RiemannRochSpace space = divisor.riemannRochSpace();
      Parts parts = new Parts();
      parts.holds(
          "the divisor has degree " + divisor.degree() + " and dimension " + space.dimension());
      degree
          .filter(claimed -> claimed != divisor.degree())
          .ifPresent(claimed -> parts.equal("the degree", divisor.degree(), claimed));
      dimension
          .filter(claimed -> claimed != space.dimension())
          .ifPresent(
              claimed ->
                  parts.fails(
                      "the dimension is "
                          + space.dimension()
                          + ", not "
                          + claimed
                          + (claimed == divisor.degree() + 1L - on.curve().genus()
                              ? ": the divisor is special, so degree + 1 - genus is only a lower"
                                  + " bound"
                              : "")));
      speciality.ifPresent(
          claimed -> parts.equal("the index of speciality", space.indexOfSpeciality(), claimed));
      basis.ifPresent(texts -> basis(on, divisor, texts, parts));
      table.get("differentials").ifPresent(entry -> differentials(on, divisor, entry, parts));
      return parts.judgement();
    };
  }

  private static void basis(CurveClaims on, Divisor divisor, List<String> texts, Parts parts) {
    List<AlgebraicFunction> functions = texts.stream().map(on.notation()::function).toList();
    List<String> strays = Spans.membership(divisor, "L(D)", functions, 0, on.labels());
    strays.forEach(parts::fails);
    Spans.dependence(functions).forEach(parts::fails);
    if (strays.isEmpty()) {
      Spans.shortfall(divisor, "L(D)", functions).forEach(parts::fails);
    }
    parts.holds("the functions are a basis");
  }

  static StatedClaims.Judge code(Table table) {
    Entry divisor =
        table
            .allowing(
                "divisor",
                "places",
                "length",
                "dimension",
                "designed_distance",
                "minimum_distance",
                "dual_distance",
                "generator",
                "parity_check")
            .require("divisor");
    StatedClaims.requireAny(
        table,
        divisor,
        "length",
        "dimension",
        "designed_distance",
        "minimum_distance",
        "dual_distance",
        "generator",
        "parity_check");
    return on -> {
      Divisor g = on.notation().divisor(divisor.text());
      EvaluationCode code =
          table
              .get("places")
              .map(
                  entry ->
                      EvaluationCode.of(
                          g,
                          entry.items().stream()
                              .flatMap(item -> on.notation().places(item.text()).stream())
                              .toList()))
              .orElseGet(() -> EvaluationCode.of(g));
      Parts parts = new Parts();
      table
          .get("length")
          .ifPresent(entry -> parts.equal("the length", code.length(), entry.smallInteger()));
      table
          .get("dimension")
          .ifPresent(entry -> parts.equal("the dimension", code.dimension(), entry.smallInteger()));
      table
          .get("designed_distance")
          .ifPresent(
              entry ->
                  parts.equal(
                      "the designed distance", code.designedDistance(), entry.smallInteger()));
      table
          .get("minimum_distance")
          .ifPresent(entry -> distance(on, code, entry.smallInteger(), parts));
      table
          .get("dual_distance")
          .ifPresent(entry -> dualDistance(on, code, entry.smallInteger(), parts));
      table
          .get("generator")
          .ifPresent(entry -> rows(entry, "generator", code.parityCheck(), "the code", parts));
      table
          .get("parity_check")
          .ifPresent(
              entry -> rows(entry, "parity_check", code.generator(), "the dual code", parts));
      return parts.judgement();
    };
  }

  private static void distance(CurveClaims on, EvaluationCode code, int claimed, Parts parts) {
    if (code.dimension() == 0) {
      parts.fails("the code is zero, so it has no minimum distance");
    } else if (claimed < code.designedDistance()) {
      parts.fails(
          "the minimum distance is at least the designed one, "
              + code.designedDistance()
              + ", not "
              + claimed);
    } else {
      parts.equal("the minimum distance", found(code.minimumDistance(on.progress())), claimed);
    }
  }

  private static void dualDistance(CurveClaims on, EvaluationCode code, int claimed, Parts parts) {
    if (code.dimension() == code.length()) {
      parts.fails("the dual code is zero, so it has no minimum distance");
    } else {
      parts.equal(
          "the distance of the dual code", found(code.dualDistance(on.progress())), claimed);
    }
  }

  private static int found(OptionalInt distance) {
    return distance.orElseThrow(
        () -> new LimitExceededException("the search for the minimum distance is past its limit"));
  }

  /** Nested lists of numbers below q are the codes of elements, as in JSON. */
  private static Matrix matrix(Entry entry, FiniteField field, int length) {
    String text = entry.rows();
    if (text.matches("[\\s\\[\\]]*+")) {
      return Matrix.of(field, length, List.of());
    }
    if (field.degree() > 1 && text.matches("\\s*+\\[[\\d\\s,\\[\\]]*+")) {
      int[][] codes = Notation.matrix(FiniteField.of(Integer.MAX_VALUE), text).toArray();
      if (Arrays.stream(codes)
          .flatMapToInt(Arrays::stream)
          .allMatch(code -> code < field.order())) {
        return Matrix.of(field, codes);
      }
    }
    return Notation.matrix(field, text);
  }

  /** Any rows that span the space will do; its dual has these rows. */
  private static void rows(Entry entry, String key, Matrix dual, String space, Parts parts) {
    Matrix rows = entry.within(() -> matrix(entry, dual.field(), dual.columnCount()));
    if (rows.columnCount() != dual.columnCount()) {
      parts.fails(
          key + " has " + rows.columnCount() + " columns, but the length is " + dual.columnCount());
      return;
    }
    for (int i = 0; i < rows.rowCount(); i++) {
      if (dual.multiply(rows.selectRows(i).transpose()).rank() > 0) {
        parts.fails(
            "row "
                + (i + 1)
                + " of "
                + key
                + " is not a word of "
                + space
                + ", with the places in this order");
        return;
      }
    }
    int dimension = dual.columnCount() - dual.rowCount();
    if (rows.rank() == dimension) {
      parts.holds("the rows of " + key + " span " + space);
    } else {
      parts.fails(
          "the rows of "
              + key
              + " have rank "
              + rows.rank()
              + ", but "
              + space
              + " has dimension "
              + dimension);
    }
  }

  static StatedClaims.Judge holomorphic(Entry entry) {
    return on -> {
      Parts parts = new Parts();
      differentials(on, on.curve().zeroDivisor(), entry, parts);
      return parts.judgement();
    };
  }

  /** A basis of the differentials whose divisor is at least the bound. */
  private static void differentials(CurveClaims on, Divisor bound, Entry entry, Parts parts) {
    List<Differential> forms =
        entry.items().stream().map(item -> on.notation().differential(item.text())).toList();
    boolean holomorphic = bound.support().isEmpty();
    for (int i = 0; i < forms.size(); i++) {
      if (forms.get(i).isZero()) {
        parts.fails("differential " + (i + 1) + " is zero on the curve");
        return;
      }
      Divisor excess = forms.get(i).divisor().subtract(bound);
      for (Place place : excess.support()) {
        if (excess.multiplicity(place) < 0) {
          int order = forms.get(i).valuation(place);
          parts.fails(
              "differential "
                  + (i + 1)
                  + (order < 0 ? " has a pole of order " + -order : " has the valuation " + order)
                  + " at "
                  + on.labels().of(place)
                  + (holomorphic ? "" : ", where the divisor has " + bound.multiplicity(place)));
          return;
        }
      }
    }
    int rank = Spans.rank(forms.stream().map(form -> form.divide(forms.get(0))).toList());
    int dimension = holomorphic ? on.curve().genus() : bound.riemannRochSpace().indexOfSpeciality();
    if (rank == forms.size() && rank == dimension) {
      parts.holds(
          "they are a basis of the "
              + (holomorphic
                  ? "holomorphic differentials"
                  : "differentials with at least this divisor"));
    } else {
      parts.fails(
          "these "
              + forms.size()
              + " span a space of dimension "
              + rank
              + ", and the "
              + (holomorphic ? "genus" : "index of speciality")
              + " is "
              + dimension);
    }
  }
}
