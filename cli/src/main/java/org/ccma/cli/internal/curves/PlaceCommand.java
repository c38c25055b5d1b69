package org.ccma.cli.internal.curves;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.cli.internal.options.CurveOptions;
import org.ccma.cli.internal.options.SeedOption;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.Place;
import org.ccma.curves.PlaceNotation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma place}. */
@Command(
    name = "place",
    description = "Show a place's ideal and residue map, and the gaps of a rational place.",
    footer = {
      "  ccma place --q 9 --curve \"y^3 + y = x^4\" --place infinity",
      "  ccma place --q 4 --curve \"y^2 + y = x^3\" --degree 13"
    })
public final class PlaceCommand extends Subcommand {
  @Mixin private CurveOptions options;

  @Option(
      names = "--place",
      paramLabel = "PLACE",
      description = "A point, place(f, g, ...) or infinity.")
  private @Nullable String text;

  @Option(
      names = "--degree",
      paramLabel = "N",
      description = "Draw a place of this degree at random instead.")
  private @Nullable Integer degree;

  @Mixin private SeedOption seed;

  @Override
  protected int run() {
    PlaceNotation values = chosen();
    Place place = values.map().place();
    Facts facts =
        new Facts(place.field())
            .place(values, text)
            .add("degree", place.degree())
            .add("ideal", place.ideal())
            .add("uniformizer", place.uniformizer())
            .residueMap(values);
    if (place.degree() == 1) {
      try {
        List<Integer> gaps = place.gaps();
        facts
            .json("gaps", gaps)
            .line(
                "gaps",
                new Facts.Words(
                    gaps.isEmpty()
                        ? "none"
                        : gaps.stream().map(String::valueOf).collect(Collectors.joining(", "))));
      } catch (LimitExceededException e) {
        note("ccma: the gaps are out of reach: " + e.getMessage());
      }
    }
    return facts.print(this);
  }

  private PlaceNotation chosen() {
    if (text != null && degree == null) {
      return options.notation().at(text);
    }
    if (text != null || degree == null) {
      throw new InvalidInputException("give either --place or --degree");
    }
    if (degree < 1) {
      throw new InvalidInputException("--degree must be 1 or more, not " + degree);
    }

    return options
        .notation()
        .at(
            options
                .curve()
                .randomPlace(degree, new Random(seed.seed()))
                .orElseThrow(
                    () ->
                        new NoConstructionException("the curve has no place of degree " + degree)));
  }
}
