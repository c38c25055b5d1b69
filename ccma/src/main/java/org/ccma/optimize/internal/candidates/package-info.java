/** The constructions from which searches start. It alone in this room touches curves and plans. */
@NullMarked
package org.ccma.optimize.internal.candidates;

import org.jspecify.annotations.NullMarked;
