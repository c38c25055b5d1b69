package org.ccma.cli.internal.curves;

import java.util.List;
import java.util.StringJoiner;
import org.ccma.algebra.Element;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.cli.internal.options.CurveOptions;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.CurveNotation;
import org.ccma.curves.Place;
import org.ccma.curves.PlaceNotation;
import org.ccma.curves.ResidueMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma function}. */
@Command(
    name = "function",
    description = "Show a function's divisor, and its valuation, value and expansion at a place.",
    footer = {"  ccma function --q 4 --curve \"y^2 + y = x^3\" --function \"x/y\" --at \"(0, 0)\""})
public final class FunctionCommand extends Subcommand {
  private static final int TERMS = 6;
  private static final int MAX_COORDINATES = 64;

  @Mixin private CurveOptions options;

  @Option(
      names = "--function",
      required = true,
      paramLabel = "F",
      description = "A quotient of polynomials in the curve's variables.")
  private String text;

  @Option(
      names = "--at",
      paramLabel = "PLACE",
      description = "The place of the valuation, value and expansion.")
  private @Nullable String at;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description =
          "Terms of the expansion, from the first that is not 0. Default: 6, or fewer at a place of"
              + " degree above 10.")
  private @Nullable Integer terms;

  @Option(
      names = "--uniformizer",
      paramLabel = "U",
      description = "Expand in this function, of valuation 1 at the place. Default: our choice.")
  private @Nullable String uniformizer;

  @Override
  protected int run() {
    if (at == null && (terms != null || uniformizer != null)) {
      throw new InvalidInputException("--terms and --uniformizer need a place: give --at");
    }
    if (terms != null && terms < 1) {
      throw new InvalidInputException("--terms must be 1 or more, not " + terms);
    }
    CurveNotation notation = options.notation();
    AlgebraicFunction f = notation.function(text);
    Facts facts = new Facts(f.field()).add("function", f);
    try {
      facts.add("divisor", f.divisor());
    } catch (LimitExceededException e) {
      if (at == null) {
        throw e;
      }
      note("ccma: the divisor is out of reach: " + e.getMessage());
    }
    if (at != null) {
      local(facts, f, notation, notation.at(at));
    }
    return facts.print(this);
  }

  private void local(
      Facts facts, AlgebraicFunction f, CurveNotation notation, PlaceNotation values) {
    ResidueMap map = values.map();
    Place place = map.place();
    int valuation = place.valuation(f);
    facts.place(values, at);
    if (place.degree() > 1) {
      facts.residueMap(values);
    }
    facts.add("valuation", valuation);
    if (valuation >= 0) {
      facts.add("value", values.format(map.apply(f)));
    } else {
      facts.line("value", "none, at a pole");
    }
    AlgebraicFunction u =
        uniformizer == null ? place.uniformizer() : notation.function(uniformizer);
    int count =
        terms != null ? terms : Math.max(1, Math.min(TERMS, MAX_COORDINATES / place.degree()));
    List<String> coefficients =
        place.expansion(f, u, valuation, count).stream()
            .<Element>map(map::embed)
            .map(values::format)
            .toList();
    String name = values.uniformizerName();
    facts
        .json("uniformizer", u)
        .line("uniformizer", name + " = " + u)
        .add("expansion", series(coefficients, valuation, name))
        .json("coefficients", coefficients);
  }

  private static String series(List<String> coefficients, int from, String u) {
    StringJoiner sum = new StringJoiner(" + ");
    for (int j = 0; j < coefficients.size(); j++) {
      String c =
          coefficients.get(j).contains("+") ? "(" + coefficients.get(j) + ")" : coefficients.get(j);
      if (!c.equals("0")) {
        sum.add(from + j == 0 ? c : (c.equals("1") ? "" : c + "*") + power(u, from + j));
      }
    }
    return sum.add("O(" + power(u, from + coefficients.size()) + ")").toString();
  }

  private static String power(String u, int exponent) {
    return exponent == 0 ? "1" : exponent == 1 ? u : u + "^" + exponent;
  }
}
