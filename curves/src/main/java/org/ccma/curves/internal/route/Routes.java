package org.ccma.curves.internal.route;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.UnaryOperator;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.internal.Lazy;
import org.ccma.curves.Engine;
import org.ccma.curves.internal.Lattice;
import org.ccma.curves.internal.Vector;

/** Sends each step on one curve to a route, by an estimate of its size, and records which ran. */
public final class Routes {
  /** In operations on terms, of which Symja's engine does some 10^7 in a second. */
  private static final double FEW_SECONDS = 3e7;

  private final Engine engine;
  private final Lazy<Route> symja;
  private final Set<Engine> used = ConcurrentHashMap.newKeySet();
  private final DoubleAdder spent = new DoubleAdder();

  public Routes(FiniteField field, Engine engine) {
    this.engine = engine;
    this.symja = new Lazy<>(() -> new SymjaRoute(field));
  }

  /** The routes that have run so far. */
  public Set<Engine> used() {
    Set<Engine> copy = EnumSet.noneOf(Engine.class);
    copy.addAll(used);
    return Collections.unmodifiableSet(copy);
  }

  /** The estimates of all steps so far, in operations on terms. */
  public double spent() {
    return spent.sum();
  }

  private Route choose(double work) {
    spent.add(work);
    boolean packed = engine == Engine.PACKED || (engine == Engine.AUTO && work > FEW_SECONDS);
    used.add(packed ? Engine.PACKED : Engine.SYMJA);
    return packed ? PackedRoute.create() : symja.get();
  }

  /** A module by its reduced basis for the order by position. */
  public Lattice span(Submodule module) {
    double s = module.rank();
    double d = module.modulus().degree();
    // Each position takes one elimination, with a multiplier of degree d, from the rows that fill
    // it.
    double filled =
        module.generators().isEmpty() ? 0 : module.generators().get(0).terms() / Math.max(1, d);
    return new Lattice(choose(2 * s * (s + filled * filled) * d * d).byPosition(module), this);
  }

  /** See {@link Route#byDegree}. */
  public List<Vector> byDegree(Submodule module, List<Vector> matrix) {
    double s = module.rank();
    double d = module.modulus().degree();
    // A leading term falls by one degree in s steps, and each takes the normal forms of s rows.
    double fall = s * d - module.leastDegree() + s;
    double length = s * (d + matrix.stream().mapToInt(Vector::terms).max().orElse(0));
    return choose(s * s * fall * length).byDegree(module, matrix);
  }

  /** See {@link Route#cancelLeadingTerms}. */
  public List<Vector> cancelLeadingTerms(List<Vector> rows) {
    double terms = rows.stream().mapToInt(Vector::terms).sum();
    return choose(terms * terms / rows.size()).cancelLeadingTerms(rows);
  }

  /** The normal form modulo an ideal, for about this many products of residues. */
  public UnaryOperator<Vector> normalForm(Lattice ideal, int count) {
    double d = ideal.rows().get(0).get(0).degree();
    return choose((double) count * ideal.rows().size() * d * ideal.degree())
        .normalForm(ideal.rows());
  }
}
