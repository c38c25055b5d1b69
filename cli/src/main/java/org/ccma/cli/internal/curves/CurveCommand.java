package org.ccma.cli.internal.curves;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.text.Notation;
import org.ccma.cli.internal.options.CurveOptions;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma curve}. */
@Command(
    name = "curve",
    description = "Show a curve's genus, places and L-polynomial.",
    footer = {
      "  ccma curve --q 4 --curve \"y^2 + y = x^3 + 1\" --degree 4",
      "  ccma curve --q 8 --curve \"X^3*Y + Y^3*Z + Z^3*X\" --list"
    })
public final class CurveCommand extends Subcommand {
  /** Rational places are listed unasked up to this many. */
  private static final int FEW = 32;

  private static final int MAX_LISTED = 100_000;

  @Mixin private CurveOptions options;

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "Count the places of degrees 1 to D. Default: 1.")
  private @Nullable Integer degree;

  @Option(names = "--list", description = "List the places that are counted.")
  private boolean list;

  private final Map<String, Object> document = new LinkedHashMap<>();

  @Override
  protected int run() {
    if (degree != null && degree < 1) {
      throw new InvalidInputException("--degree must be 1 or more, not " + degree);
    }
    FunctionField curve = options.curve();
    FiniteField field = curve.constantField();
    document.put("q", field.order());
    document.put("curve", String.join("; ", curve.equations()));
    document.put("genus", curve.genus());
    document.put("variables", curve.variables());
    line(
        "curve",
        Notation.display(field, String.join("; ", curve.equations()))
            + " over "
            + field
            + (field.degree() > 1
                ? ", where " + field.modulus().toString(curve.generatorName()) + " = 0"
                : ""));
    if (!curve.variables().equals(List.of("x", "y"))) {
      line("coordinates", coordinates(curve));
    }
    line("genus", curve.genus());
    if (degree != null || list) {
      places(curve);
    } else {
      ifWithinReach("places", () -> places(curve));
    }
    ifWithinReach("L-polynomial", () -> zeta(curve));
    if (json()) {
      printJson(document);
    }
    return Status.DONE;
  }

  private static String coordinates(FunctionField curve) {
    List<String> names = curve.variables();
    return names.stream()
        .filter(name -> !curve.coordinates().containsKey(name))
        .findFirst()
        .map(
            unit ->
                "(" + String.join(" : ", names) + "); functions are printed with " + unit + " = 1")
        .orElse("(" + String.join(", ", names) + ")");
  }

  /** What was not asked for by name does not keep the rest from being shown. */
  private void ifWithinReach(String label, Runnable part) {
    try {
      part.run();
    } catch (LimitExceededException e) {
      line(label, "out of reach: " + e.getMessage());
      if (json()) {
        note("ccma: " + label + " out of reach: " + e.getMessage());
      }
    }
  }

  private void places(FunctionField curve) {
    List<BigInteger> counts = curve.placeCounts(degree == null ? 1 : degree, progress());
    if (list
        && counts.stream()
                .reduce(BigInteger.ZERO, BigInteger::add)
                .compareTo(BigInteger.valueOf(MAX_LISTED))
            > 0) {
      throw new LimitExceededException(
          "the list is past the limit of "
              + MAX_LISTED
              + " places: lower --degree, or leave out --list");
    }
    List<List<Place>> listed = new ArrayList<>();
    for (int d = 1; d <= counts.size(); d++) {
      BigInteger count = counts.get(d - 1);
      line(d == 1 ? "places" : "", count + " of degree " + d);
      if (list || (d == 1 && !json() && count.compareTo(BigInteger.valueOf(FEW)) <= 0)) {
        List<Place> places = curve.places(d, count.intValueExact());
        listed.add(places);
        wrap(places);
      }
    }
    document.put("places", counts);
    if (list) {
      document.put("list", listed);
    }
  }

  private void wrap(List<Place> places) {
    StringBuilder row = new StringBuilder();
    for (Place place : places) {
      String name = Notation.display(place.field().constantField(), place);
      if (!row.isEmpty() && row.length() + name.length() > 62) {
        line("", row);
        row.setLength(0);
      }
      row.append("  ").append(name);
    }
    if (!row.isEmpty()) {
      line("", row);
    }
  }

  private void zeta(FunctionField curve) {
    List<BigInteger> coefficients = curve.lPolynomial(progress());
    String t =
        Stream.of("T", "S")
            .filter(name -> !curve.variables().contains(name))
            .findFirst()
            .orElse("L");
    StringBuilder text = new StringBuilder("1");
    for (int i = 1; i < coefficients.size(); i++) {
      BigInteger size = coefficients.get(i).abs();
      if (size.signum() > 0) {
        text.append(coefficients.get(i).signum() < 0 ? " - " : " + ");
        text.append(size.equals(BigInteger.ONE) ? "" : size + "*").append(i == 1 ? t : t + "^" + i);
      }
    }
    document.put("l_polynomial", coefficients);
    document.put("class_number", curve.classNumber());
    line("L-polynomial", text);
    line("class number", curve.classNumber());
  }

  /** Each line is shown at once, as the next may take long. */
  private void line(String label, Object value) {
    if (!json()) {
      out().println(labelled(label, value));
      out().flush();
    }
  }
}
