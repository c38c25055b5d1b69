package org.ccma.cli.internal.curves;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.ccma.cli.internal.options.CurveOptions;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.CurveNotation;
import org.ccma.curves.Divisor;
import org.ccma.curves.Place;
import org.ccma.curves.codes.EvaluationCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma code}. */
@Command(
    name = "code",
    description = "Show the evaluation code of a divisor, with its matrices and its distance.",
    footer = {"  ccma code --q 4 --curve \"y^2 + y = x^3\" --divisor \"4*infinity\""})
public final class CodeCommand extends Subcommand {
  private static final int MAX_SHOWN = 128;

  @Mixin private CurveOptions options;

  @Option(
      names = "--divisor",
      required = true,
      paramLabel = "G",
      description = "The words are the values of the functions of L(G).")
  private String text;

  @Option(
      names = "--places",
      paramLabel = "LIST",
      description = "Rational places, as a list or as a divisor. Default: all outside G.")
  private @Nullable String places;

  @Override
  protected int run() {
    CurveNotation notation = options.notation();
    Divisor divisor = notation.divisor(text);
    EvaluationCode code =
        places == null
            ? EvaluationCode.of(divisor)
            : EvaluationCode.of(divisor, notation.places(places));
    Facts facts =
        new Facts(divisor.field())
            .add("divisor", divisor)
            .add("length", code.length())
            .add("dimension", code.dimension());
    OptionalInt distance = code.minimumDistance(progress());
    distance.ifPresent(least -> facts.json("minimum_distance", least));
    facts
        .json("designed_distance", code.designedDistance())
        .line(
            "distance",
            new Facts.Words(
                (distance.isPresent()
                        ? distance.getAsInt()
                        : code.dimension() == 0 ? "none" : "out of reach")
                    + " (designed distance "
                    + code.designedDistance()
                    + ")"));
    OptionalInt dual = code.dualDistance(progress());
    dual.ifPresentOrElse(
        least -> facts.add("dual_distance", least),
        () ->
            facts.line(
                "dual distance", code.dimension() == code.length() ? "none" : "out of reach"));
    facts
        .json("places", code.places())
        .json("generator", code.generator())
        .json("parity_check", code.parityCheck());
    if (code.length() > MAX_SHOWN) {
      return facts.line("matrices", "too large to show; --json holds them").print(this);
    }
    return facts
        .line(
            "places", code.places().stream().map(Place::toString).collect(Collectors.joining(", ")))
        .line("generator", code.generator())
        .line("parity check", code.parityCheck())
        .print(this);
  }
}
