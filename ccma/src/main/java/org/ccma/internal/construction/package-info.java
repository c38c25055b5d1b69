/**
 * From geometry to matrices on one curve: the choice of Q, D and the places, the hypotheses on
 * them, and the evaluation and interpolation maps. It touches curves and blocks.
 */
@NullMarked
package org.ccma.internal.construction;

import org.jspecify.annotations.NullMarked;
