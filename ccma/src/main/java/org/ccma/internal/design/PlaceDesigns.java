package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.internal.blocks.Block;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.Interpolation;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.Plan;

/** Designs of least rank, from what the rank planner has built. */
final class PlaceDesigns {
  /** Past this many entries, the three matrices multiplied out never beat the tree. */
  private static final int FLAT_ENTRIES = 20_000;

  private PlaceDesigns() {}

  /** The construction in a basis: following its tree of places and blocks, and multiplied out. */
  static List<Design> designs(BuiltPlan built, Matrix basis, Sharing sharing, long seed) {
    Matrix in = built.basis().inverse().multiply(basis.transpose());
    Matrix out = in.inverse();
    List<Circuit> circuits = new ArrayList<>();
    Interpolation maps = built.maps();
    if (maps != null) {
      circuits.add(
          tree(
              maps.left().multiply(in),
              maps.right().multiply(in),
              built.local(),
              out.multiply(maps.output()),
              sharing,
              seed));
    }
    Block flat = built.block();
    if (maps == null
        || sharing.maxDepth() != CostModel.UNBOUNDED
        || flat.rank() * basis.rowCount() <= FLAT_ENTRIES) {
      circuits.add(
          sharing.circuit(
              flat.left().multiply(in),
              flat.right().multiply(in),
              out.multiply(flat.output()),
              seed));
    }
    return circuits.stream()
        .map(circuit -> new Design(built.field(), basis, circuit, origin(built)))
        .toList();
  }

  private static Origin origin(BuiltPlan built) {
    Geometry geometry = built.geometry();
    int genus = geometry == null ? 0 : geometry.curve().genus();
    String places = genus == 0 ? "places of the line" : "places of a curve of genus " + genus;
    String other = built.plan() instanceof Plan.Tower ? "a tower of least rank" : "a stored block";
    return built.origin().with("method", geometry == null ? other : places);
  }

  /** Evaluates at the places, multiplies in each residue algebra, and interpolates. */
  private static Circuit tree(
      Matrix left, Matrix right, List<Block> blocks, Matrix output, Sharing sharing, long seed) {
    int n = left.columnCount();
    Wiring wiring = new Wiring(left.field(), 2 * n);
    Circuit forms = sharing.circuit(left, seed);
    int[] x = wiring.apply(forms, wiring.inputs(0, n));
    int[] y =
        wiring.apply(
            left.equals(right) ? forms : sharing.circuit(right, seed), wiring.inputs(n, n));
    int[] values = new int[x.length];
    Map<Block, Circuit> circuits = new HashMap<>();
    int from = 0;
    for (Block block : blocks) {
      int to = from + block.left().columnCount();
      Circuit local =
          circuits.computeIfAbsent(
              block, b -> sharing.circuit(b.left(), b.right(), b.output(), seed));
      int[] product =
          wiring.apply(local, Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
      System.arraycopy(product, 0, values, from, product.length);
      from = to;
    }
    return wiring.finish(sharing.apply(wiring, output, values, seed)).balanced();
  }
}
