/**
 * Lowers the cost of algorithms: one scheduler, and an objective for each cost. It may touch every
 * floor below, but only its candidates know of curves.
 */
@NullMarked
package org.ccma.optimize;

import org.jspecify.annotations.NullMarked;
