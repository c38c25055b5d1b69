package org.ccma.curves;

import java.util.Locale;
import java.util.Set;

/** The route to ideals, Riemann-Roch bases and residue maps. All give the same results. */
public enum Engine {
  /** Symja's route, but for a step that an estimate of its size puts at more than a few seconds. */
  AUTO,
  /** Groebner bases and normal forms on Symja's polynomial engine. */
  SYMJA,
  /** Hermite and Popov forms on arrays of coefficients. */
  PACKED;

  /** Names the routes that ran: {@code symja}, {@code packed}, {@code mixed} or {@code none}. */
  public static String describe(Set<Engine> used) {
    if (used.isEmpty()) {
      return "none";
    }
    return !used.contains(PACKED)
        ? SYMJA.toString()
        : used.contains(SYMJA) ? "mixed" : PACKED.toString();
  }

  /** The name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
