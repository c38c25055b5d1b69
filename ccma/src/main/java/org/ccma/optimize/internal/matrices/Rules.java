package org.ccma.optimize.internal.matrices;

import java.io.Serializable;
import java.util.Set;
import org.ccma.internal.basis.BasisRule;
import org.ccma.optimize.Freedom;

/**
 * What every unit of one search works under.
 *
 * @param prices the goals
 * @param kind of the basis
 * @param freedoms those of basis, twist and scaling that are allowed, and have something to vary
 */
public record Rules(EntryCosts prices, BasisRule kind, Set<Freedom> freedoms)
    implements Serializable {
  public Rules {
    freedoms = Set.copyOf(freedoms);
  }

  /** Whether any basis may be taken. */
  public boolean basis() {
    return kind == BasisRule.FREE && freedoms.contains(Freedom.BASIS);
  }

  /** Whether the basis is the powers or the conjugates of an element, and any such may be taken. */
  public boolean generator() {
    return kind != BasisRule.FREE && freedoms.contains(Freedom.BASIS);
  }

  public boolean normal() {
    return kind == BasisRule.NORMAL;
  }

  public boolean twist() {
    return freedoms.contains(Freedom.TWIST);
  }

  public boolean scaling() {
    return freedoms.contains(Freedom.SCALING);
  }
}
