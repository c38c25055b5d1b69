package org.ccma.internal.planning;

import java.util.List;
import org.ccma.algebra.ExtensionField;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.SlotMaps;
import org.jspecify.annotations.Nullable;

/**
 * A plan for an embedding that was carried out.
 *
 * @param plan what was built
 * @param field the extension
 * @param maps the embedding, in powers of t
 * @param geometry for a plan on a curve
 * @param parts the embedding at each place; for a tower, the lower and the upper step
 */
public record Embedded(
    Plan plan,
    ExtensionField field,
    SlotMaps maps,
    @Nullable Geometry geometry,
    List<Embedded> parts)
    implements CarriedOut {
  @Override
  public int count() {
    return maps.slots();
  }
}
