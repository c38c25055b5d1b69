/**
 * Which curve, places, multiplicities and tower give the least rank, and the building of such a
 * plan. It touches constructions and blocks, and no search.
 */
@NullMarked
package org.ccma.internal.planning;

import org.jspecify.annotations.NullMarked;
