package org.ccma.verification.internal.claims;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ccma.curves.Evaluation;
import org.ccma.curves.Place;

/**
 * Writes things as the user knows them.
 *
 * @param names the worksheet's names for places
 */
public record Labels(Map<Place, String> names) {
  private static final int LONGEST = 120;

  String of(Place place) {
    return names.containsKey(place) ? names.get(place) : place.toString();
  }

  String of(Evaluation evaluation) {
    return (evaluation.multiplicity() > 1 ? evaluation.multiplicity() + "*" : "")
        + of(evaluation.place());
  }

  String list(List<Evaluation> places) {
    return places.stream().map(this::of).collect(Collectors.joining(", "));
  }

  static String brief(Object value) {
    String text = value.toString();
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
