package org.ccma.optimize.internal.matrices;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.internal.basis.BasisRule;
import org.ccma.optimize.Freedom;

/** The names of the freedoms in an origin, where that of the basis says what kind it is. */
public final class FreedomNames {
  private FreedomNames() {}

  public static List<String> of(BasisRule kind, Set<Freedom> freedoms) {
    return freedoms.stream().sorted().map(freedom -> name(kind, freedom)).toList();
  }

  public static Set<Freedom> parse(BasisRule kind, List<?> names) {
    return Stream.of(Freedom.values())
        .filter(freedom -> names.contains(name(kind, freedom)))
        .collect(Collectors.toSet());
  }

  private static String name(BasisRule kind, Freedom freedom) {
    if (freedom != Freedom.BASIS || kind == BasisRule.FREE) {
      return freedom.toString();
    }
    return kind == BasisRule.NORMAL ? "normal element" : "modulus";
  }
}
