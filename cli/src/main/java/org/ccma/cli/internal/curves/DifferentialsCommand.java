package org.ccma.cli.internal.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ccma.algebra.InvalidInputException;
import org.ccma.cli.internal.options.CurveOptions;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.CurveNotation;
import org.ccma.curves.Differential;
import org.ccma.curves.Divisor;
import org.ccma.curves.Place;
import org.ccma.curves.PlaceNotation;
import org.ccma.curves.ResidueMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma differentials}. */
@Command(
    name = "differentials",
    description = "Show the holomorphic differentials, or the divisor and the residues of one.",
    footer = {
      "  ccma differentials --q 8 --curve klein",
      "  ccma differentials --q 5 --curve \"y^2 = x^3 + 1\" --differential \"dx/(x*y)\""
    })
public final class DifferentialsCommand extends Subcommand {
  @Mixin private CurveOptions options;

  @Option(
      names = "--divisor",
      paramLabel = "DIV",
      description =
          "List a basis of those whose divisor is at least DIV. Default: 0, the holomorphic ones.")
  private @Nullable String bound;

  @Option(
      names = "--differential",
      paramLabel = "W",
      description =
          "One differential, such as dx/y or d(x/y): show its divisor, and its residue at each"
              + " pole.")
  private @Nullable String text;

  @Option(
      names = "--at",
      paramLabel = "PLACE",
      description = "Show its valuation and residue at this place instead.")
  private @Nullable String at;

  @Override
  protected int run() {
    if (text == null ? at != null : bound != null) {
      throw new InvalidInputException("--at goes with --differential, and --divisor without it");
    }
    CurveNotation notation = options.notation();
    Facts facts = new Facts(options.curve());
    if (text == null) {
      List<Differential> basis = Differential.basis(notation.divisor(bound == null ? "0" : bound));
      return facts.add("dimension", basis.size()).add("basis", basis).print(this);
    }
    Differential form = notation.differential(text);
    Divisor divisor = form.divisor();
    facts.add("differential", form).add("divisor", divisor);
    if (at == null) {
      residues(facts, notation, form, divisor);
    } else {
      PlaceNotation values = notation.at(at);
      ResidueMap map = values.map();
      facts.place(values, at);
      if (map.place().degree() > 1) {
        facts.residueMap(values).add("trace", trace(values, form));
      }
      facts
          .add("valuation", form.valuation(map.place()))
          .add("residue", values.format(map.embed(form.residue(map.place()))));
    }
    return facts.print(this);
  }

  private static String trace(PlaceNotation values, Differential form) {
    return values.format(values.map().field().element(form.residueTrace(values.map().place())));
  }

  private static void residues(
      Facts facts, CurveNotation notation, Differential form, Divisor divisor) {
    List<Map<String, Object>> residues = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (Place place : divisor.support()) {
      if (divisor.multiplicity(place) < 0) {
        PlaceNotation values = notation.at(place);
        String residue = values.format(form.residue(place));
        String modulus = values.modulus(place.residueField());
        residues.add(
            new TreeMap<>(
                Map.of(
                    "place",
                    place,
                    "residue",
                    residue,
                    "residue_field",
                    modulus,
                    "trace",
                    trace(values, form))));
        lines.add(
            residue
                + " at "
                + place
                + (place.degree() == 1
                    ? ""
                    : ", where " + modulus + " = 0; its trace is " + trace(values, form)));
      }
    }
    facts
        .json("residues", residues)
        .line("residues", lines.isEmpty() ? List.of("none: it has no pole") : lines);
  }
}
